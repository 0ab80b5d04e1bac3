import { putDouble, putPadded } from './doubles.js';
import { putAscii } from './strings.js';

const ZERO = 0x30;
const MINUS = 0x2d;
const POINT = 0x2e;

/** As in `-0.0000012345678901234567`, or 21 digits with a sign and `.0`. */
export const MAX_NUMBER_BYTES = 25;

/** From here on, a number is written with an exponent. */
const EXPONENT_FROM = 1e21;

/** Hundredths of anything less fit 31 bits. */
const SMALL = 2e7;

/** Writes a finite number, as `JSON.stringify` does. */
export function putNumber(bytes: Uint8Array, start: number, value: number): number {
  if ((value | 0) === value && value >= 0) return putDigits(bytes, start, value | 0);

  const size = Math.abs(value);
  const hundredths = Math.round(size * 100);

  let at = start;

  if (value < 0) bytes[at++] = MINUS;

  // A decimal of so few digits that gives this very number is its shortest form.
  if (size < SMALL && hundredths / 100 === size) return putHundredths(bytes, at, hundredths | 0);

  return putDouble(bytes, at, size) ?? putAscii(bytes, at, String(size));
}

/** Writes a finite number so that it reads as a float: `12.0`. */
export function putFloat(bytes: Uint8Array, start: number, value: number): number {
  const end = putNumber(bytes, start, value);
  const looksWhole = Number.isInteger(value) && Math.abs(value) < EXPONENT_FROM;

  return looksWhole ? putAscii(bytes, end, '.0') : end;
}

function putHundredths(bytes: Uint8Array, start: number, hundredths: number): number {
  const whole = (hundredths / 100) | 0;
  const fraction = hundredths - whole * 100;
  const tenths = (fraction / 10) | 0;
  const last = fraction - tenths * 10;
  let at = putDigits(bytes, start, whole);

  if (fraction === 0) return at;

  bytes[at++] = POINT;
  bytes[at++] = ZERO + tenths;

  if (last !== 0) bytes[at++] = ZERO + last;

  return at;
}

function putDigits(bytes: Uint8Array, start: number, value: number): number {
  let end = start + 1;

  for (let rest = value; rest >= 10; rest = (rest / 10) | 0) end++;

  putPadded(bytes, start, end, value);

  return end;
}
