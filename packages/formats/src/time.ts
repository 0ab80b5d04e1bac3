import type { Type } from '@mapwright/core';
import isRFC3339 from 'validator/lib/isRFC3339.js';
import { fixedFormatType } from './format.js';
import { unwrap } from './interop.js';

// RFC 3339 also allows a space, `t`, `z` and a leap second, which `new Date` need not parse.
const PORTABLE_DATE_TIME = /^.{10}T.{6}[0-5][^z]+$/;

const DURATION =
  /^P(?!$)(?:\d+W|(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?!$)(?:\d+H)?(?:\d+M)?(?:\d+S)?)?)$/;

/** `Date` turns 30 February into a day in March. */
function startsWithRealDay(text: string): boolean {
  return new Date(text.slice(0, 10)).getUTCDate() === Number(text.slice(8, 10));
}

/**
 * A date and a time with seconds, and `Z` or an offset. It stays text, so the offset and every digit
 * are kept. For a `Date`, use `t.date()`.
 *
 * @example
 * isoDateTime(); // takes '2025-03-01T09:30:00+01:00'
 */
export const isoDateTime: () => Type<string> = (options?: unknown) =>
  fixedFormatType('isoDateTime', options, {
    name: 'date-time',
    maxLength: 64,
    test: (text) =>
      unwrap(isRFC3339)(text) && PORTABLE_DATE_TIME.test(text) && startsWithRealDay(text),
  });

/**
 * An ISO 8601 duration as JSON Schema has it: whole numbers, no sign, and weeks only on their own.
 *
 * @example
 * duration(); // takes 'P1DT12H' and 'P2W'
 */
export const duration: () => Type<string> = (options?: unknown) =>
  fixedFormatType('duration', options, { name: 'duration', maxLength: 64, pattern: DURATION });
