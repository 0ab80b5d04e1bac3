// What `allowScalarValueCasting` allows. Each gives `undefined` for a value that it can't cast.
import { DIGITS_ALWAYS_KEPT, POINT } from '../../values/decimals.js';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;

const MINUS = 0x2d;
const ZERO = 0x30;
const NINE = 0x39;

const BOOLEANS = new Map<unknown, boolean>([
  ['true', true],
  ['false', false],
  ['1', true],
  ['0', false],
  [1, true],
  [0, false],
]);

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

/** The number nearest to decimal text. */
export function parseDecimal(value: unknown): number | undefined {
  if (typeof value !== 'string') return undefined;

  // Adding zero turns -0 into 0.
  return parseShortDecimal(value) ?? (isDecimal(value) ? Number(value) + 0 : undefined);
}

/**
 * Parses text such as `42` or `-9.99`, if it is too short to lose a digit. The digits and the power
 * of ten are then both exact, so that one division rounds just as `Number()` does.
 */
export function parseShortDecimal(text: string): number | undefined {
  const start = text.length > 0 && text.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  /** Zero until the decimal point. */
  let divisor = 0;

  if (text.length === start || text.length > DIGITS_ALWAYS_KEPT) return undefined;

  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);

    if (code >= ZERO && code <= NINE) {
      digits = digits * 10 + (code - ZERO);
      divisor *= 10;
    } else if (code === POINT && divisor === 0 && index < text.length - 1) {
      divisor = 1;
    } else {
      return undefined;
    }
  }

  const magnitude = divisor === 0 ? digits : digits / divisor;

  return start === 0 ? magnitude : 0 - magnitude;
}

export function castToNumber(value: unknown): number | undefined {
  const number = parseDecimal(value);

  return number === undefined || losesDigits(value as string, number) ? undefined : number;
}

/**
 * Whether the number nearest to decimal text differs from it as an id or an amount would. A small
 * number keeps at least six decimals, and a longer fraction is rounded as it is in JSON.
 */
export function losesDigits(text: string, number: number): boolean {
  if (number !== 0 && Math.abs(number) < 1e9) return false;

  const digits = significantDigits(text);

  if (number === 0) return digits !== '';
  if (digits.length <= DIGITS_ALWAYS_KEPT) return false;

  // A program may print a number in its shortest form, or to a fixed precision.
  const spellings = [String(number), number.toPrecision(Math.min(digits.length, 100))];

  return !spellings.some((spelling) => significantDigits(spelling) === digits);
}

export function significantDigits(text: string): string {
  const [mantissa = ''] = text.split(/e/i);

  return /[1-9](?:\d*[1-9])?/.exec(mantissa.replace('.', ''))?.[0] ?? '';
}

/** Whether decimal text is whole as it is written, and not only once it has been rounded. */
export function isWholeText(text: string): boolean {
  const [mantissa = '', exponent = '0'] = text.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');

  return !/[1-9]/.test((whole + fraction).slice(Math.max(0, whole.length + Number(exponent))));
}

export function castToBoolean(value: unknown): boolean | undefined {
  if (value === 'true' || value === 'false') return value === 'true';

  const isShortText = typeof value === 'string' && value.length <= 'false'.length;

  return BOOLEANS.get(isShortText ? value.toLowerCase() : value);
}

/** A number past 2⁵³ has been rounded by whatever parsed it, so its text would be another id. */
export function castToString(value: unknown): string | undefined {
  const isExact = typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER;

  return isExact || typeof value === 'bigint' ? String(value) : undefined;
}
