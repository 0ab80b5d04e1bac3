import { plainDecimal } from '@mapwright/core/kit';

/** The plain digits of decimal text, a bigint or a finite number. Any other value has none. */
export function digitsOf(value: unknown): string | undefined {
  const isNumeric = ['string', 'number', 'bigint'].includes(typeof value);

  return isNumeric ? plainDecimal(String(value)) : undefined;
}

/** The number whose JSON has the same value as some decimal, if there is one: 19.9 for `'19.90'`. */
export function exactNumberOf(value: unknown): number | undefined {
  const digits = digitsOf(value);

  if (digits === undefined) return undefined;

  const number = Number(digits);

  // Text such as `-0.00` is plain zero.
  if (number === 0) return /[1-9]/.test(digits) ? undefined : 0;

  return digitsOf(number) === withoutTrailingZeros(digits) ? number : undefined;
}

/** The bigint of a decimal that has no fraction. A number past 2⁵³ has lost digits already. */
export function exactBigintOf(value: unknown): bigint | undefined {
  const digits = typeof value === 'number' ? undefined : digitsOf(value);
  const shortest = digits && withoutTrailingZeros(digits);

  return shortest === undefined || shortest.includes('.') ? undefined : BigInt(shortest);
}

function withoutTrailingZeros(digits: string): string {
  if (!digits.includes('.')) return digits;

  let end = digits.length;

  while (digits[end - 1] === '0') end--;

  return digits.slice(0, digits[end - 1] === '.' ? end - 1 : end);
}
