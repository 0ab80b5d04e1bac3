/** What a spreadsheet would run, even after white space. */
const FORMULA = /^(?:[\t\r]|\s*[=+@-])/;
const PLAIN_NUMBER = /^[-+]\d+(?:[.,]\d+)?(?:e[-+]?\d+)?$/i;

/** Besides RFC 4180's cases: any other usual separator, and spaces that a reader would trim. */
const NEEDS_QUOTES = /[",;|\t\r\n]|^\s|\s$/;

type Cell = string | number | bigint | boolean | null | undefined;

/**
 * Writes one row of CSV, with its CRLF. Text that a spreadsheet would run as a formula gets a `'`
 * before it; numbers stay numbers.
 *
 * @example
 * csvLine(['Acme, Inc.', -5, null, '=1+1']); // `"Acme, Inc.",-5,,'=1+1\r\n`
 */
export function csvLine(cells: readonly Cell[]): string {
  // A lone empty cell would pass for a blank line.
  return `${cells.map(writeCell).join(',') || '""'}\r\n`;
}

function writeCell(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');

  const text = FORMULA.test(cell) && !PLAIN_NUMBER.test(cell) ? `'${cell}` : cell;

  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
