// `String(number)` calls into V8's runtime and allocates, at several times the cost of this arithmetic.

const ZERO = 0x30;
const POINT = 0x2e;

/** In this range a number has no exponent, and an exact power of ten scales it to 17 digits. */
const SMALLEST = 1e-5;
const LARGEST = 1e15;

const DIGITS = 17;
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Veltkamp's constant, which splits a double into halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

/** Far more than the rounding error of a distance. A closer call is left to the engine. */
const DOUBT = 1e-6;

const bits = new DataView(new ArrayBuffer(8));

/**
 * Writes the shortest decimal that reads back as a positive number, and of those the nearest, as
 * `String` does. Returns the position after it, or `undefined` if the engine has to decide.
 */
export function putDouble(bytes: Uint8Array, start: number, value: number): number | undefined {
  if (value < SMALLEST || value >= LARGEST) return undefined;

  bits.setFloat64(0, value);

  // 1233 / 4096 is log10(2), so this is the right power or one too many.
  const exponent = bits.getUint16(0) >> 4;
  let power = DIGITS - 1 - (((exponent - 1023) * 1233) >> 12);

  if (value * (POWERS_OF_TEN[power] as number) >= 1e17) power--;

  // The scaled value is `upper * 1e8 + lower`, since one double can't hold 17 digits.
  const scale = POWERS_OF_TEN[power] as number;
  const scaled = value * scale;
  const upper = Math.floor(scaled / 1e8);
  const lower = scaled - upper * 1e8 + productError(value, scale, scaled);

  // Half the gap to the next double: a decimal that is nearer than this reads back as the value.
  bits.setUint32(0, (exponent - 53) << 20);
  bits.setUint32(4, 0);

  const reach = bits.getFloat64(0) * scale;

  // The reach is from 0.55 to 11.1, so it holds a whole number, and at most one multiple of 100.
  for (let unit = 100; unit >= 1; unit = (unit / 10) | 0) {
    const rounded = Math.floor(lower / unit + 0.5) * unit;
    const distance = Math.abs(rounded - lower);

    if (distance > reach + DOUBT) continue;
    if (distance > reach - DOUBT || distance > unit / 2 - DOUBT) break;

    const carry = Math.floor(rounded / 1e8);

    if (upper + carry < 1e8 || upper + carry >= 1e9) break;

    return putDecimal(
      bytes,
      start,
      (upper + carry) | 0,
      (rounded - carry * 1e8) | 0,
      DIGITS - power,
    );
  }

  return undefined;
}

/** Dekker's product: exactly what rounding took from `first * second`. */
function productError(first: number, second: number, product: number): number {
  const firstHigh = first * SPLITTER - (first * SPLITTER - first);
  const secondHigh = second * SPLITTER - (second * SPLITTER - second);
  const firstLow = first - firstHigh;
  const secondLow = second - secondHigh;

  return (
    firstHigh * secondHigh -
    product +
    firstHigh * secondLow +
    firstLow * secondHigh +
    firstLow * secondLow
  );
}

/** Writes nine upper and eight lower digits, `wholeDigits` of them before the point. */
function putDecimal(
  bytes: Uint8Array,
  start: number,
  upper: number,
  lower: number,
  wholeDigits: number,
): number {
  const first = wholeDigits > 0 ? start + 1 : start + 2 - wholeDigits;
  const point = start + Math.max(wholeDigits, 1);
  let end = first + DIGITS;

  putPadded(bytes, first, first + 9, upper);
  putPadded(bytes, first + 9, end, lower);

  if (wholeDigits > 0) {
    for (let at = start; at < point; at++) bytes[at] = bytes[at + 1] as number;
  } else {
    putPadded(bytes, start, first, 0);
  }

  bytes[point] = POINT;

  while (bytes[end - 1] === ZERO) end--;

  return end === point + 1 ? point : end;
}

/** Fills a range with the digits of a 31-bit integer, and zeros before them. */
export function putPadded(bytes: Uint8Array, start: number, end: number, value: number): void {
  for (let at = end - 1, rest = value; at >= start; at--) {
    const tens = (rest / 10) | 0;

    bytes[at] = ZERO + rest - tens * 10;
    rest = tens;
  }
}
