import { DefinitionError, type ClassLike, type TypeLike } from '@mapwright/core';

/** What holds for every call of one normalizer. */
export interface NormalizerOptions {
  /**
   * Called before an instance is written by its own class: as its fields, or as its own properties if
   * the class has neither fields nor `toJSON()`. Throw to refuse the class, and the caller gets that
   * error. A class that passes is not checked again. A row that `as` projects is not checked.
   *
   * @example
   * createNormalizer(builder, {
   *   checkClass(target) {
   *     if (target === Connection) throw new Error('A connection must not be sent.');
   *   },
   * });
   */
  readonly checkClass?: ((target: ClassLike) => void) | undefined;
}

/** What is written. */
export interface NormalizeOptions {
  /** A type to project through, so that only what it declares goes out, at every depth. */
  readonly as?: TypeLike | undefined;
  /** A field with `outputGroups` is written only when one of them is named here. */
  readonly groups?: readonly string[] | undefined;
  /** Handed to transformers. */
  readonly context?: unknown;
  /** Stops a stream and closes its sources. `normalize` and `toJson` look at it as they start. */
  readonly signal?: AbortSignal | undefined;
}

/** What is written, and how it is spelled as JSON. */
export interface JsonOptions extends NormalizeOptions {
  /** A number of spaces, or the white space itself, up to 10. NDJSON is never indented. */
  readonly indent?: number | string | undefined;
  /** `'html'` is safe inside a script element. `'ascii'` escapes all that is not ASCII. */
  readonly escape?: 'html' | 'ascii' | undefined;
  /** `'number'` writes bare digits, which `JSON.parse` rounds past 2⁵³. `'string'` by default. */
  readonly bigint?: 'string' | 'number' | undefined;
  /** Writes a `float` field's `12` as `12.0`. */
  readonly preserveZeroFraction?: boolean | undefined;
  /** `'ndjson'` puts each item of a list on a line of its own. `'json'` by default. */
  readonly format?: 'json' | 'ndjson' | undefined;
}

const MAX_INDENT = 10;

/** A mistyped `escape` must not give unescaped text, nor a string of `groups` match by substring. */
export function checkOptions({ groups, escape, bigint, format }: JsonOptions): void {
  if (groups !== undefined && !Array.isArray(groups)) {
    throw new DefinitionError('The option "groups" must be an array of names.');
  }

  checkChoice('escape', escape, 'html', 'ascii');
  checkChoice('bigint', bigint, 'string', 'number');
  checkChoice('format', format, 'json', 'ndjson');
}

function checkChoice(name: string, given: unknown, first: string, second: string): void {
  if (given !== undefined && given !== first && given !== second) {
    throw new DefinitionError(`The option "${name}" must be '${first}' or '${second}'.`);
  }
}

/** The white space of one level, or `''` for none. */
export function indentOf({ indent, format }: JsonOptions): string {
  if (indent === undefined || format === 'ndjson') return '';
  if (typeof indent === 'number' && indent >= 0) return ' '.repeat(Math.min(indent, MAX_INDENT));
  if (typeof indent === 'string' && /^[ \t]*$/.test(indent)) return indent.slice(0, MAX_INDENT);

  throw new DefinitionError('The option "indent" must be a number of spaces, or spaces and tabs.');
}
