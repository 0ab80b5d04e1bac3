import type { NodeMessage } from '@mapwright/core';
import { quoteList } from '../report/text.js';
import type { Keys } from '../types/type-keys.js';
import { nearest } from './columns.js';
import { isRecord } from './records.js';
import { outgrowsFloat, ROUNDED_INTEGER } from './numbers.js';

const NUMBER_WITH_MARKS = /^[-+]?\d[\d'’\s]*[.,][\d.,]+$/;
const FRACTION = /^[-+]?\d+\.(?:\d{1,2}|\d{4,})$/;
const BARE_NUMBER = /^\d+(?:[.,]\d+)?$/;
const TIME = / \d\d?:\d\d(:\d\d)?( [AP]M)?$/i;
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;

const DECIMAL_MARK =
  'Say how numbers are written: --decimal-comma for 1.234,5, or --decimal-point for 1,234.5.';
const LOST_DIGITS =
  'A spreadsheet has rounded this number. Format its column as text, and export it again.';
const TOO_MANY_DIGITS = 'A float would lose its last digits. Map it to bigint, or keep it as text.';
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

/** Points to where a record does have a key that is missing: under another name, or further in. */
export function keyHint(
  { code, keys }: NodeMessage,
  record: unknown,
  wanted: Keys,
): string | undefined {
  const [name] = keys;
  if (code !== 'missing_value' || keys.length > 1 || !isRecord(record)) return undefined;

  const spare = Object.keys(record).filter((key) => !wanted.names.includes(key));
  const match = nearest(String(name), spare);

  if (match !== undefined) {
    return `The nearest key to ${quoteList([String(name)])} is ${quoteList([match])}.`;
  }

  const envelope = spare.find((key) => {
    const items: unknown = record[key];

    return Array.isArray(items) && isRecord(items[0]) && Object.hasOwn(items[0], String(name));
  });

  return (
    envelope &&
    `The records seem to be inside ${quoteList([envelope])}. Give the command that list alone.`
  );
}

function dateHint(value: string): string | undefined {
  if (BARE_NUMBER.test(value)) return NUMBER_AS_DATE;
  if (!/\d/.test(value) || ISO_DAY.test(value)) return undefined;

  const time = TIME.exec(value);
  const [, seconds, halfDay] = time ?? [];
  const clock = `${halfDay ? 'h' : 'H'}:mm${seconds ? ':ss' : ''}${halfDay ? ' a' : ''}`;
  const patterns = dayPatterns(value).map((day) => (time ? `"${day} ${clock}"` : day));

  return `Say how dates are written, as with --date-format ${patterns.join(' or ')}.`;
}

function dayPatterns(value: string): string[] {
  const [, first = '', separator = '/'] = /^(\d+)([-/.])\d/.exec(value) ?? [];
  const orders = first.length === 4 ? ['yyyy/M/d'] : ['d/M/yyyy', 'M/d/yyyy'];

  return orders.map((order) => order.replaceAll('/', separator));
}
