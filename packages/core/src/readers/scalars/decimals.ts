import { fault, type Fault } from '../../messages/fault.js';
import type { TypeNode } from '../../types/model.js';
import {
  compareDecimals,
  decimalOf,
  DIGITS_ALWAYS_KEPT,
  isPlainDecimal,
  MOST_DIGITS,
} from '../../values/decimals.js';
import { invalidType } from '../kinds.js';
import type { Reader } from '../reader.js';
import { parseShortDecimal, significantDigits } from './casts.js';
import { FORMAT_TESTS } from './formats.js';
import { rangeReader } from './ranges.js';

const NOT_A_NUMBER = invalidType('number');
const NOT_TEXT = invalidType('string');
const NOT_DECIMAL = fault('invalid_format', { format: 'decimal' });
const TOO_LONG = fault('too_long', { max: MOST_DIGITS, unit: 'characters' });

export function decimalReader(type: TypeNode<'string'>): Reader {
  const { scale = Infinity } = type;
  const tooManyDecimals = fault('too_many_decimals', { scale });

  function faultOf(text: string): Fault | undefined {
    if (FORMAT_TESTS.decimal(text, type)) return undefined;
    if (text.length > MOST_DIGITS) return TOO_LONG;

    return isPlainDecimal(text) ? tooManyDecimals : NOT_DECIMAL;
  }

  const reader: Reader = {
    fastPath: { kind: 'scalar', type },
    read(value, run) {
      const text = textOf(value);

      if (text === undefined) return run.fail(NOT_A_NUMBER);

      const reason = faultOf(text) ?? (mayBeRounded(value, text) ? NOT_TEXT : undefined);

      if (reason !== undefined) return run.fail(reason);
      if (text !== value) run.casts++;

      return text;
    },
  };

  return rangeReader(reader, type.range, 'decimal', comparingWith);
}

/** Rounding keeps the order of two values, so the exact comparison is only for a tie or a long text. */
function comparingWith(bound: string): (text: string) => number {
  const rounded = Number(bound);

  return (text) => (parseShortDecimal(text) ?? rounded) - rounded || compareDecimals(text, bound);
}

function textOf(value: unknown): string | undefined {
  if (typeof value === 'string' || typeof value === 'bigint') return String(value);

  return Number.isFinite(value) ? decimalOf(value as number) : undefined;
}

/** Whatever parsed a number this long may have rounded it, so the caller has to send it as text. */
function mayBeRounded(value: unknown, text: string): boolean {
  if (typeof value !== 'number' || text.length <= DIGITS_ALWAYS_KEPT) return false;

  return Number.isInteger(value)
    ? !Number.isSafeInteger(value)
    : significantDigits(text).length > DIGITS_ALWAYS_KEPT;
}
