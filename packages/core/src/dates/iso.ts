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

/**
 * Reads `yyyy-MM-dd`, as midnight UTC, or an RFC 3339 time with its offset. NaN if neither.
 * In smaller parts it is inlined into its callers, which then have no room to inline constructors.
 */
export function isoTime(text: string): number {
  if (text.length < DATE_LENGTH) return NaN;
  if (text.charCodeAt(4) !== DASH || text.charCodeAt(7) !== DASH) return NaN;

  const y1 = digitAt(text, 0);
  const y2 = digitAt(text, 1);
  const y3 = digitAt(text, 2);
  const y4 = digitAt(text, 3);
  const mo1 = digitAt(text, 5);
  const mo2 = digitAt(text, 6);
  const d1 = digitAt(text, 8);
  const d2 = digitAt(text, 9);

  if (Math.max(y1, y2, y3, y4, mo1, mo2, d1, d2) > 9) return NaN;

  const day = startOfDay(y1 * 1000 + y2 * 100 + y3 * 10 + y4, mo1 * 10 + mo2, d1 * 10 + d2);

  if (text.length === DATE_LENGTH) return day;
  if (text.length <= SECONDS_END) return NaN;

  const separator = text.charCodeAt(DATE_LENGTH);

  if ((separator | LOWER_CASE_BIT) !== LOWER_T && separator !== SPACE) return NaN;
  if (text.charCodeAt(13) !== COLON || text.charCodeAt(16) !== COLON) return NaN;

  const h1 = digitAt(text, 11);
  const h2 = digitAt(text, 12);
  const m1 = digitAt(text, 14);
  const m2 = digitAt(text, 15);
  const s1 = digitAt(text, 17);
  const s2 = digitAt(text, 18);

  if (Math.max(h1, h2, m1, m2, s1, s2) > 9) return NaN;

  const time = day + timeOfDay(h1 * 10 + h2, m1 * 10 + m2, s1 * 10 + s2);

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
    const digit = digitAt(text, index);

    if (digit > 9) return NaN;

    milliseconds += digit * weight;
    weight = (weight / 10) | 0;
  }

  return milliseconds;
}

function readOffset(text: string, start: number): number {
  const sign = text.charCodeAt(start);

  if ((sign !== PLUS && sign !== DASH) || text.charCodeAt(start + 3) !== COLON) return NaN;

  const h1 = digitAt(text, start + 1);
  const h2 = digitAt(text, start + 2);
  const m1 = digitAt(text, start + 4);
  const m2 = digitAt(text, start + 5);
  const offset = Math.max(h1, h2, m1, m2) > 9 ? NaN : timeOfDay(h1 * 10 + h2, m1 * 10 + m2, 0);

  return sign === PLUS ? offset : -offset;
}

/** More than 9 for any other character. */
function digitAt(text: string, index: number): number {
  return text.charCodeAt(index) ^ ZERO;
}
