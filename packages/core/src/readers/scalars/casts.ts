// What `allowScalarValueCasting` allows. Each gives `undefined` for a value that it can't cast.

const DECIMAL = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;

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

export function castToNumber(value: unknown): number | undefined {
  // Adding zero turns -0 into 0.
  return typeof value === 'string' && isDecimal(value) ? Number(value) + 0 : undefined;
}

/** Whether decimal text is whole as it is written, and not only once it has been rounded. */
export function isWholeText(text: string): boolean {
  const [mantissa = '', exponent = '0'] = text.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');

  return !/[1-9]/.test((whole + fraction).slice(Math.max(0, whole.length + Number(exponent))));
}

export function castToBoolean(value: unknown): boolean | undefined {
  const isShortText = typeof value === 'string' && value.length <= 'false'.length;

  return BOOLEANS.get(isShortText ? value.toLowerCase() : value);
}

export function castToString(value: unknown): string | undefined {
  return Number.isFinite(value) || typeof value === 'bigint' ? String(value) : undefined;
}
