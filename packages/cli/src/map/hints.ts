import type { NodeMessage } from '@mapwright/core';
import { quoteList } from '../report/text.js';
import type { Keys } from '../types/type-keys.js';
import { nearest } from './columns.js';
import { isRecord } from './records.js';
import { outgrowsFloat, ROUNDED_INTEGER } from './numbers.js';

const NUMBER_WITH_MARKS = /^[-+]?\d[\d'’\s]*[.,][\d.,]+$/;
const FRACTION = /^[-+]?\d+\.(?:\d{1,2}|\d{4,})$/;
const BARE_NUMBER = /^\d+(?:[.,]\d+)?$/;
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;

const DECIMAL_MARK =
  'Say how numbers are written: --decimal-comma for 1.234,5, or --decimal-point for 1,234.5.';
const LOST_DIGITS =
  'A spreadsheet has rounded this number. Format its column as text, and export it again.';
const TOO_MANY_DIGITS = 'A float would lose its last digits. Map it to bigint, or keep it as text.';
const DATE_FORMAT = 'Say how dates are written, as with --date-format d/M/yyyy or M/d/yyyy.';
const TIME_FORMAT =
  'Say how dates are written, as with --date-format "yyyy-MM-dd HH:mm:ss". With no offset, they are UTC.';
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
  if (outgrowsFloat(value)) return TOO_MANY_DIGITS;

  // No flag makes 2.5 a whole number.
  if (parameters.expected === 'int' && FRACTION.test(value)) return undefined;

  return NUMBER_WITH_MARKS.test(value) ? DECIMAL_MARK : undefined;
}

/** Points to the key that a record has in place of a missing one. */
export function keyHint(
  { code, keys }: NodeMessage,
  record: unknown,
  wanted: Keys,
): string | undefined {
  const [name] = keys;
  if (code !== 'missing_value' || keys.length > 1 || !isRecord(record)) return undefined;

  const spare = Object.keys(record).filter((key) => !wanted.names.includes(key));
  const match = nearest(String(name), spare);

  return match && `The nearest key to ${quoteList([String(name)])} is ${quoteList([match])}.`;
}

function dateHint(value: string): string | undefined {
  if (BARE_NUMBER.test(value)) return NUMBER_AS_DATE;
  if (/\d:\d/.test(value)) return TIME_FORMAT;

  return /\d/.test(value) && !ISO_DAY.test(value) ? DATE_FORMAT : undefined;
}
