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

  const numbers = cells.slice(1).filter((cell) => kindOf(cell) === 'number');
  const hasNumbersAsNames = couldNameColumns(numbers) || differsInKind(cells, body[0]?.cells ?? []);

  return cells.some((cell, index) => {
    const kind = kindOf(cell);

    if (kind === 'text' || (kind === 'number' && index > 0 && hasNumbersAsNames)) return false;

    return body.filter((row) => kindOf(row.cells[index]) === kind).length * 2 >= body.length;
  });
}

/** Whether any column holds one kind of value in a row, and another in the next. */
function differsInKind(cells: readonly string[], below: readonly string[]): boolean {
  return cells.some((cell, index) => cell && below[index] && kindOf(cell) !== kindOf(below[index]));
}

/** Numbers name the later columns of many a table: years, or a scale of sizes or wavelengths. */
function couldNameColumns(cells: readonly string[]): boolean {
  const numbers = cells.map((cell) => Number(cell.replace(',', '.')));
  if (numbers.every(isYearOrZero)) return true;

  const steps = numbers.slice(1).map((number, index) => number - (numbers[index] ?? 0));
  const rises = steps.length > 0 && steps.every((step) => step > 0);

  return rises || (steps.length > 1 && steps.every((step) => step < 0));
}

/** Whether a number is a year, or the 0 from which programs count columns. */
function isYearOrZero(number: number): boolean {
  return number === 0 || (Number.isInteger(number) && number >= 1900 && number <= 2100);
}

/** Years, or the 0, 1, 2 that pandas gives to columns with no name. */
function countsUp(cells: readonly string[]): boolean {
  const first = Number(cells[0]);

  return isYearOrZero(first) && cells.every((cell, index) => cell === String(first + index));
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
