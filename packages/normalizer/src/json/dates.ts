import { putString } from './strings.js';

/** As in `"+275760-09-13T00:00:00.000Z"`. */
export const MAX_DATE_BYTES = 29;

const DAY = 86_400_000;
const YEAR_1 = -62_135_596_800_000;
const YEAR_10000 = 253_402_300_800_000;

const DAYS_IN_400_YEARS = 146_097;
const DAYS_FROM_MARCH_0000_TO_1970 = 719_468;

const QUOTE = 0x22;
const DASH = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const COLON = 0x3a;
const T = 0x54;
const Z = 0x5a;

/** Writes a valid time in quotes, as `toISOString` does, without making a string. */
export function putDate(bytes: Uint8Array, start: number, time: number): number {
  if (time < YEAR_1 || time >= YEAR_10000) {
    return putString(bytes, start, new Date(time).toISOString());
  }

  const days = Math.floor(time / DAY);

  bytes[start] = QUOTE;
  putDay(bytes, start + 1, days | 0);
  bytes[start + 11] = T;
  putTimeOfDay(bytes, start + 12, (time - days * DAY) | 0);
  bytes[start + 24] = Z;
  bytes[start + 25] = QUOTE;

  return start + 26;
}

/** Howard Hinnant's `civil_from_days`. Its years start in March, so that a leap day comes last. */
function putDay(bytes: Uint8Array, at: number, daysSince1970: number): void {
  const days = daysSince1970 + DAYS_FROM_MARCH_0000_TO_1970;
  const era = (days / DAYS_IN_400_YEARS) | 0;
  const dayOfEra = days - era * DAYS_IN_400_YEARS;

  const leapDays = ((dayOfEra / 1460) | 0) - ((dayOfEra / 36_524) | 0) + ((dayOfEra / 146_096) | 0);
  const yearOfEra = ((dayOfEra - leapDays) / 365) | 0;
  const dayOfYear = dayOfEra - (365 * yearOfEra + (yearOfEra >> 2) - ((yearOfEra / 100) | 0));

  const monthFromMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const day = dayOfYear - (((153 * monthFromMarch + 2) / 5) | 0) + 1;
  const month = monthFromMarch < 10 ? monthFromMarch + 3 : monthFromMarch - 9;
  const year = era * 400 + yearOfEra + (month <= 2 ? 1 : 0);

  putPair(bytes, at, (year / 100) | 0);
  putPair(bytes, at + 2, year % 100);
  bytes[at + 4] = DASH;
  putPair(bytes, at + 5, month);
  bytes[at + 7] = DASH;
  putPair(bytes, at + 8, day);
}

function putTimeOfDay(bytes: Uint8Array, at: number, milliseconds: number): void {
  const seconds = (milliseconds / 1000) | 0;
  const minutes = (seconds / 60) | 0;
  const fraction = milliseconds - seconds * 1000;

  putPair(bytes, at, (minutes / 60) | 0);
  bytes[at + 2] = COLON;
  putPair(bytes, at + 3, minutes % 60);
  bytes[at + 5] = COLON;
  putPair(bytes, at + 6, seconds % 60);
  bytes[at + 8] = POINT;
  bytes[at + 9] = ZERO + ((fraction / 100) | 0);
  putPair(bytes, at + 10, fraction % 100);
}

function putPair(bytes: Uint8Array, at: number, value: number): void {
  const tens = (value / 10) | 0;

  bytes[at] = ZERO + tens;
  bytes[at + 1] = ZERO + value - tens * 10;
}
