import type { NodeMessage } from '@mapwright/core';
import { ROUNDED_INTEGER } from './numbers.js';

const NUMBER_WITH_MARKS = /^[-+]?\d[\d'’\s]*[.,][\d.,]+$/;
const FRACTION = /^[-+]?\d+\.(?:\d{1,2}|\d{4,})$/;
const BARE_NUMBER = /^\d+(?:[.,]\d+)?$/;
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;

const DECIMAL_MARK =
  'Say how numbers are written: --decimal-comma for 1.234,5, or --decimal-point for 1,234.5.';
const LOST_DIGITS =
  'A spreadsheet has rounded this number. Format its column as text, and export it again.';
const DATE_FORMAT = 'Say how dates are written, as with --date-format dd/MM/yyyy or MM/dd/yyyy.';
const NUMBER_AS_DATE =
  'A number is not taken for a date. Name its format, as with --date-format unix or yyyyMMdd.';

/** Names the flag that would settle a fault, if the value looks as if one might. */
export function hintFor(message: NodeMessage, readsText: boolean): string | undefined {
  const { code, sourceValue: value, parameters } = message;
  if (typeof value !== 'string') return undefined;

  if (code === 'invalid_date') return dateHint(value);
  if (code !== 'invalid_type' || !readsText) return undefined;
  if (parameters.expected !== 'int' && parameters.expected !== 'number') return undefined;
  if (ROUNDED_INTEGER.test(value)) return LOST_DIGITS;

  // No flag makes 2.5 a whole number.
  if (parameters.expected === 'int' && FRACTION.test(value)) return undefined;

  return NUMBER_WITH_MARKS.test(value) ? DECIMAL_MARK : undefined;
}

function dateHint(value: string): string | undefined {
  if (BARE_NUMBER.test(value)) return NUMBER_AS_DATE;

  return /\d/.test(value) && !ISO_DAY.test(value) ? DATE_FORMAT : undefined;
}
