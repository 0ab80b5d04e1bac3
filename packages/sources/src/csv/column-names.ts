import { quote, SourceError, type SourceErrorDetails } from '../source-error.js';

/** A name without its case, spacing, invisible marks, `_` and `-`. */
export function foldName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cf}_-]/gu, '');
}

/**
 * The key for each cell of a header, or nothing for a column with no name. Only the first
 * column may have the empty key, since pandas and R write their row labels that way.
 */
export function nameColumns(
  header: readonly string[],
  expected: readonly string[],
  place: SourceErrorDetails,
): (string | undefined)[] {
  const spellings = new Map(expected.map((name) => [foldName(name), name]));
  const seen = new Map<string, number>();

  return header.map((cell, index) => {
    const written = cell.trim();
    if (written === '') return undefined;

    const name = expected.includes(written)
      ? written
      : (spellings.get(foldName(written)) ?? written);
    const earlier = seen.get(name);

    if (earlier !== undefined) {
      const reason = `The header names ${quote(name)} twice, in columns ${earlier + 1} and ${index + 1}.`;

      throw new SourceError('duplicate_column', reason, place);
    }

    seen.set(name, index);

    return name;
  });
}
