// A record that is taken for the header, or for a title above it, would be lost without a word.
import type { SampleRow } from './header.js';

type Kind = 'number' | 'date' | 'email' | 'text';

function kindOf(cell = ''): Kind {
  if (/^[-+]?\d+(?:[.,]\d+)?$/.test(cell)) return 'number';
  if (/^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}(?:$|[ T])/.test(cell)) return 'date';

  return /^[^\s@]+@[\w-]+\.[\w.-]+$/.test(cell) ? 'email' : 'text';
}

/** Whether the supposed header has a value like those below it, where no name would be one. */
export function passesForRecord({ cells }: SampleRow, body: readonly SampleRow[]): boolean {
  if (countsUp(cells)) return false;

  return cells.some((cell, index) => {
    const kind = kindOf(cell);

    // Numbers name the later columns of many a table: years, sizes, wavelengths.
    if (kind === 'text' || (kind === 'number' && index > 0)) return false;

    return body.filter((row) => kindOf(row.cells[index]) === kind).length * 2 >= body.length;
  });
}

/** Years, or the 0, 1, 2 that pandas gives to columns with no name. */
function countsUp(cells: readonly string[]): boolean {
  const first = Number(cells[0]);
  const isStart = first === 0 || (first >= 1900 && first <= 2100);

  return isStart && cells.every((cell, index) => cell === String(first + index));
}

/** The first of several rows above the header that are built like the first one below it. */
export function findRecordAbove(
  header: SampleRow,
  above: readonly SampleRow[],
  [sample]: readonly SampleRow[],
): SampleRow | undefined {
  if (!sample || sample.cells.every((cell) => kindOf(cell) === 'text')) return undefined;

  // Details such as `Exported,2024-03-01` start with a label, and a blank line sets them apart.
  if (header.afterBlank && kindOf(sample.cells[0]) === 'text') return undefined;

  const shapeOf = ({ cells }: SampleRow): string =>
    cells.map((cell) => cell && kindOf(cell)).join();
  const shape = shapeOf(sample);
  const alike = above.filter((row) => shapeOf(row) === shape);

  return alike.length > 1 ? alike[0] : undefined;
}
