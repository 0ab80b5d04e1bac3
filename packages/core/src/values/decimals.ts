// Exact arithmetic on decimal text, which binary floating point would round.

/** Parsing a longer number to a bigint takes more than linear time. */
export const MOST_DIGITS = 1000;

/** A double holds any decimal of this many digits. */
export const DIGITS_ALWAYS_KEPT = 15;

export const POINT = 0x2e;

const PLAIN = /^-?\d+(?:\.\d+)?$/;
const SCIENTIFIC = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d+))?(?:e([+-]?\d+))?$/i;

/** The largest power of ten that a double holds exactly. */
const LARGEST_EXACT_POWER = 22;

/** Whether text is digits, with an optional minus sign and an optional fraction. */
export function isPlainDecimal(text: string): boolean {
  return PLAIN.test(text);
}

/**
 * Rewrites decimal text without its exponent or plus sign, as `t.decimal()` holds it. No digit is lost.
 * Returns `undefined` for other text, and where the result would have more than 1,000 digits.
 *
 * @example
 * plainDecimal('1.50e-7'); // '0.000000150'
 */
export function plainDecimal(text: string): string | undefined {
  const [match, sign, whole = '', fraction = '', exponent = '0'] = SCIENTIFIC.exec(text) ?? [];
  const digits = whole + fraction;
  const point = whole.length + Number(exponent);

  if (match === undefined) return undefined;
  if (Math.max(point, 1) + Math.max(digits.length - point, 0) > MOST_DIGITS) return undefined;

  const before = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const after = point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits;

  return (sign === '-' ? '-' : '') + before.replace(/^0+(?=\d)/, '') + (after && `.${after}`);
}

/** The shortest plain decimal that reads back as a finite number. */
export function decimalOf(number: number): string {
  const text = String(number);

  return text.includes('e') ? (plainDecimal(text) as string) : text;
}

/** How many digits a plain decimal has after its point. */
export function scaleOf(decimal: string): number {
  // On text this short, a loop is faster than a call of `indexOf`.
  for (let index = decimal.length - 1; index > 0; index--) {
    if (decimal.charCodeAt(index) === POINT) return decimal.length - 1 - index;
  }

  return 0;
}

/** A plain decimal as a whole number of units of 10^-scale. `scale` is at least its own. */
function unitsOf(decimal: string, scale: number): bigint {
  return BigInt(decimal.replace('.', '') + '0'.repeat(scale - scaleOf(decimal)));
}

/** Negative if the first plain decimal is the smaller, and zero if they are equal. */
export function compareDecimals(first: string, second: string): number {
  const [left, right] = [Number(first), Number(second)];

  // Rounding keeps the order of two values, unless it makes them equal.
  if (left !== right) return left < right ? -1 : 1;

  const scale = Math.max(scaleOf(first), scaleOf(second));

  return Math.sign(Number(unitsOf(first, scale) - unitsOf(second, scale)));
}

/** Returns a test that takes both numbers as they are written, so 19.99 is a multiple of 0.01. */
export function multipleTest(divisor: number): (number: number) => boolean {
  const written = decimalOf(divisor);
  const scale = scaleOf(written);
  const step = unitsOf(written, scale);
  const [factor, smallStep] = [Number(`1e${scale}`), Number(step)];
  const isSmall = scale <= LARGEST_EXACT_POWER && Number.isSafeInteger(smallStep);
  const mostUnits = isSmall ? 10 ** DIGITS_ALWAYS_KEPT : 0;

  return (number) => {
    const units = Math.round(number * factor);

    if (Math.abs(units) < mostUnits) return units / factor === number && units % smallStep === 0;

    const decimal = decimalOf(number);

    return scaleOf(decimal) <= scale && unitsOf(decimal, scale) % step === 0n;
  };
}
