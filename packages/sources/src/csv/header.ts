import { foldName } from './column-names.js';

/** One of the first rows that aren't blank. */
export interface SampleRow {
  readonly cells: readonly string[];
  readonly line: number;
  readonly afterBlank: boolean;
  readonly broken: boolean;
}

export interface HeaderChoice {
  readonly row: SampleRow;
  /** How many of the expected names it has. */
  readonly matches: number;
  /** False if the first row could be the header too. */
  readonly certain: boolean;
}

/** How many rows may stand above a header that is found without expected names. */
const MAX_TITLE_ROWS = 20;

/** Finds the header by the expected names (folded), and failing that by the shape of the rows. */
export function findHeader(
  rows: readonly SampleRow[],
  expected: ReadonlySet<string>,
): HeaderChoice | undefined {
  const [first] = rows;
  if (!first) return undefined;

  const fitting = rows
    .slice(0, MAX_TITLE_ROWS + 1)
    .find((row, index) => fitsMost(row, rows.slice(index + 1)));
  const below = fitting === first ? findBelowDetails(first, rows) : fitting;
  const byShape = (below && judgeAgainstFirst(below, first, rows)) ?? {
    row: first,
    matches: 0,
    certain: true,
  };

  return findByNames(rows, [byShape.row, first], expected) ?? byShape;
}

/** One name could be a mere value, so it counts only in a row that is a likely header anyway. */
function findByNames(
  rows: readonly SampleRow[],
  likely: readonly SampleRow[],
  expected: ReadonlySet<string>,
): HeaderChoice | undefined {
  if (expected.size === 0) return undefined;

  const judge = (row: SampleRow): HeaderChoice => {
    const names = new Set(row.cells.map(foldName).filter((name) => expected.has(name)));

    return { row, matches: names.size, certain: true };
  };

  const best = rows.map(judge).reduce((most, next) => (next.matches > most.matches ? next : most));

  return best.matches > 1 ? best : likely.map(judge).find(({ matches }) => matches === 1);
}

/** Export details, such as `Exported,2024-03-01`, can be as wide as the table below them. */
function findBelowDetails(first: SampleRow, rows: readonly SampleRow[]): SampleRow | undefined {
  const holdsDetail = first.cells.some((cell) => /:$|\d[-/.:]\d/.test(cell));
  const [, second, third] = rows;

  if (holdsDetail && second && third && looksLikeNames(second) && !looksLikeNames(third))
    return second;

  const next = rows.slice(1, MAX_TITLE_ROWS + 1).find((row) => row.afterBlank);
  if (!next || !looksLikeNames(next)) return undefined;

  const isNarrower = rows.slice(0, rows.indexOf(next)).every((row) => !fits(row, next));

  return holdsDetail || isNarrower ? next : undefined;
}

/** Gives nothing if the first row is the header after all, and `row` only has too many cells. */
function judgeAgainstFirst(
  row: SampleRow,
  first: SampleRow,
  rows: readonly SampleRow[],
): HeaderChoice | undefined {
  const index = rows.indexOf(row);
  const above = rows.slice(0, index);
  const below = rows.slice(index + 1);

  if (!looksLikeNames(row)) {
    return filled(first) === 1 && below.length > 0
      ? { row, matches: 0, certain: false }
      : undefined;
  }

  const overflowsAlone = !fits(first, row) && below.every((other) => fits(first, other));
  const isTitle = (title: SampleRow): boolean =>
    filled(title) === 1 &&
    (row.afterBlank || title.cells.length >= row.cells.length || /^#/.test(title.cells[0] ?? ''));
  const certain = filled(row) > 1 && above.every(isTitle) && !(overflowsAlone && below.length > 0);

  return overflowsAlone && !certain && !row.afterBlank ? undefined : { row, matches: 0, certain };
}

function fitsMost(header: SampleRow, rows: readonly SampleRow[]): boolean {
  return rows.length === 0 || rows.filter((row) => fits(header, row)).length * 2 > rows.length;
}

/** Whether every value of a row has a name above it. The first column may go without. */
export function fits(header: SampleRow, row: SampleRow): boolean {
  return row.cells.every(
    (cell, index) => index === 0 || cell === '' || Boolean(header.cells[index]),
  );
}

function looksLikeNames({ cells }: SampleRow): boolean {
  return cells.every((cell) => cell === '' || (/\p{L}|[#%]/u.test(cell) && !cell.includes('@')));
}

function filled({ cells }: SampleRow): number {
  return cells.filter((cell) => cell !== '').length;
}
