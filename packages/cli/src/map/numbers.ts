import { InputError, t, type MapperPlugin } from '@mapwright/core';

/** What is known of how a file writes numbers. */
export interface NumberStyle {
  /** As the flags state it. */
  readonly decimalMark: ',' | '.' | undefined;
  /** Where the decimal mark is a comma, and a point groups thousands, cells get another separator. */
  readonly avoidsCommas: boolean;
}

const SAFE_DIGITS = 15;
const MINUS_SIGN = '\u2212';
const WHOLE = /^-?\d+$/;
const TWO_READINGS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = {
  '.': /^([-+]?[1-9]\d{0,2}([,'’\s])\d{3}(?:\2\d{3})*)(\.\d+)?$/,
  ',': /^([-+]?[1-9]\d{0,2}([.'’\s])\d{3}(?:\2\d{3})*)(,\d+)?$/,
};

/** How a spreadsheet shows an identifier of twelve digits or more, having dropped the last of them. */
export const ROUNDED_INTEGER = /^\d(?:[.,]\d+)?E\+(?:1[1-9]|[2-9]\d)$/;

/** Whether a float would lose some of the digits of this whole number. */
export function outgrowsFloat(text: string): boolean {
  return text.length > SAFE_DIGITS && WHOLE.test(text) && !Number.isSafeInteger(Number(text));
}

/** Brings numbers as people write them to the plain decimal text that the mapper casts. */
export function writtenNumbers(style: NumberStyle): MapperPlugin {
  function rewrite(text: string, isWhole: boolean): string {
    return (
      (WHOLE.test(text) ? text : toPlain(text.replace(MINUS_SIGN, '-'), isWhole, style)) ??
      refuse(isWhole)
    );
  }

  return (builder) =>
    builder
      .registerConverter({
        from: t.string(),
        to: t.union(t.number(), t.bigint()),
        convert(text, _next, { type }) {
          const isFloat = type.kind === 'number';
          const plain = rewrite(text, !isFloat);

          return isFloat && outgrowsFloat(plain) ? refuse(false) : plain;
        },
      })
      .registerConverter({
        from: t.string(),
        to: 'numeric-string',
        // A literal such as the version '1.000' is a numeric string too, and must stay as it is.
        convert: (text, _next, { type }) => (type.kind === 'string' ? rewrite(text, false) : text),
      });
}

function refuse(isWhole: boolean): never {
  throw InputError.builtIn('invalid_type', { expected: isWhole ? 'int' : 'number' });
}

/** Gives nothing for text that the mapper might take for a number that wasn't meant. */
function toPlain(text: string, isWhole: boolean, style: NumberStyle): string | undefined {
  const { decimalMark, avoidsCommas } = style;

  if (isWhole && ROUNDED_INTEGER.test(text)) return undefined;

  if (decimalMark === undefined && TWO_READINGS.test(text)) {
    return isWhole || avoidsCommas || text.includes(',') ? undefined : text;
  }

  const [, digits, separator = '', fraction = ''] = GROUPED[decimalMark ?? '.'].exec(text) ?? [];
  if (digits !== undefined) return digits.replaceAll(separator, '') + fraction.replace(',', '.');
  if (text.includes(decimalMark === ',' ? '.' : ',')) return undefined;

  return decimalMark === ',' ? toPoint(text) : text;
}

/** Other text is left as it is, for the fault to quote. */
function toPoint(text: string): string {
  return /^[-+]?\d*,\d+(?:e[-+]?\d+)?$/i.test(text) ? text.replace(',', '.') : text;
}
