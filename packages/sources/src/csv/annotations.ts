import type { SampleRow } from './header.js';

const NUMBER = /^[-+(]?\p{Sc}? ?\d[\d.,'\s]*[\p{Sc}%)]?$/u;
const UNIT =
  /^(?:\([^)]+\)|\[[^\]]+\]|\p{Sc}|%|°[CF]?|[km]?g|[ckm]?m|ml|ms|lbs?|pcs|USD|EUR|GBP)$/u;
const RULE = /^:?--[-+: ]*$/;
const TOTAL = /^(?:grand )?totals?:?$/i;

/** Says what the row below the header is, if it is meant for the eye. */
export function describeSubheading(
  row: SampleRow,
  below: readonly SampleRow[],
): string | undefined {
  if (row.cells.every((cell) => cell === '' || RULE.test(cell))) {
    return 'This row only underlines the header.';
  }

  return isUnitsRow(row, below) ? 'This row holds the units of the columns.' : undefined;
}

/** Whether a row has nothing but units, each above a column of numbers. */
function isUnitsRow({ cells }: SampleRow, below: readonly SampleRow[]): boolean {
  const standsAboveNumbers = (index: number): boolean => {
    const values = below.map((row) => row.cells[index] ?? '').filter((value) => value !== '');

    return values.length > 0 && values.every((value) => NUMBER.test(value));
  };

  return cells.every(
    (cell, index) => cell === '' || (UNIT.test(cell) && standsAboveNumbers(index)),
  );
}

/** Whether a row is `Total` followed by sums and gaps. Without a gap, it is as good a record as any. */
export function isTotalsRow(cells: readonly string[]): boolean {
  const label = cells[0] ?? '';
  if (label.length < 'total'.length || !TOTAL.test(label) || !cells.includes('')) return false;

  const sums = cells.slice(1).filter((cell) => cell !== '');

  return sums.length > 0 && sums.every((cell) => NUMBER.test(cell));
}
