// Reads by character codes: it is faster than `new Date(text)`, which also takes 30 February.
import { startOfDay, timeOfDay } from './calendar.js';

const SPACE = 32;
const PLUS = 43;
const DASH = 45;
const DOT = 46;
const ZERO = 48;
const COLON = 58;
const LOWER_T = 116;
const LOWER_Z = 122;
const LOWER_CASE_BIT = 32;

const DATE_LENGTH = 'yyyy-MM-dd'.length;
const SECONDS_END = 'yyyy-MM-ddTHH:mm:ss'.length;
const OFFSET_LENGTH = '+HH:mm'.length;

/** Makes any number that it is part of negative, and keeps the arithmetic in small integers. */
const NOT_DIGITS = -10_000;

/** Reads `yyyy-MM-dd`, as midnight UTC, or an RFC 3339 time with its offset. NaN if neither. */
export function isoTime(text: string): number {
  if (text.length < DATE_LENGTH) return NaN;
  if (text.charCodeAt(4) !== DASH || text.charCodeAt(7) !== DASH) return NaN;

  const century = twoDigits(text, 0);
  const years = twoDigits(text, 2);

  if (century < 0 || years < 0) return NaN;

  const day = startOfDay(century * 100 + years, twoDigits(text, 5), twoDigits(text, 8));

  return text.length === DATE_LENGTH ? day : day + readTime(text);
}

function readTime(text: string): number {
  if (text.length <= SECONDS_END) return NaN;

  const separator = text.charCodeAt(DATE_LENGTH);

  if ((separator | LOWER_CASE_BIT) !== LOWER_T && separator !== SPACE) return NaN;
  if (text.charCodeAt(13) !== COLON || text.charCodeAt(16) !== COLON) return NaN;

  const time = timeOfDay(twoDigits(text, 11), twoDigits(text, 14), twoDigits(text, 17));

  if ((text.charCodeAt(text.length - 1) | LOWER_CASE_BIT) === LOWER_Z) {
    return time + readFraction(text, text.length - 1);
  }

  const offsetStart = text.length - OFFSET_LENGTH;

  return time + readFraction(text, offsetStart) - readOffset(text, offsetStart);
}

/** The milliseconds between the seconds and `end`. Finer digits are dropped. */
function readFraction(text: string, end: number): number {
  if (end === SECONDS_END) return 0;
  if (end < SECONDS_END + 2 || text.charCodeAt(SECONDS_END) !== DOT) return NaN;

  let milliseconds = 0;
  let weight = 100;

  for (let index = SECONDS_END + 1; index < end; index++) {
    const digit = text.charCodeAt(index) - ZERO;

    if (digit < 0 || digit > 9) return NaN;

    milliseconds += digit * weight;
    weight = (weight / 10) | 0;
  }

  return milliseconds;
}

function readOffset(text: string, start: number): number {
  const sign = text.charCodeAt(start);

  if ((sign !== PLUS && sign !== DASH) || text.charCodeAt(start + 3) !== COLON) return NaN;

  const offset = timeOfDay(twoDigits(text, start + 1), twoDigits(text, start + 4), 0);

  return sign === PLUS ? offset : -offset;
}

function twoDigits(text: string, index: number): number {
  const tens = text.charCodeAt(index) - ZERO;
  const ones = text.charCodeAt(index + 1) - ZERO;

  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NOT_DIGITS;
}
