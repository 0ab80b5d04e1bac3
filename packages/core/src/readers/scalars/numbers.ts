import { fault } from '../../messages/fault.js';
import type { TypeNode } from '../../types/model.js';
import { DIGITS_ALWAYS_KEPT, MOST_DIGITS, multipleTest } from '../../values/decimals.js';
import { invalidType } from '../kinds.js';
import type { Reader } from '../reader.js';
import { isWholeText, losesDigits, parseDecimal, parseShortDecimal } from './casts.js';

const SAFE = Number.MAX_SAFE_INTEGER;
const NOT_WHOLE = invalidType('int');
const ABOVE_SAFE = fault('too_big', { max: SAFE, inclusive: true });
const BELOW_SAFE = fault('too_small', { min: -SAFE, inclusive: true });

// The digits, and the decimal point.
const TOO_PRECISE = fault('too_long', { max: DIGITS_ALWAYS_KEPT + 1, unit: 'characters' });

const WHOLE = /^[+-]?\d+$/;
const TOO_MANY_DIGITS = fault('too_long', { max: MOST_DIGITS, unit: 'characters' });

export function numberReader(type: TypeNode<'int' | 'number'>, casting: boolean): Reader {
  const isInt = type.kind === 'int';
  const widest = isInt ? SAFE : Number.MAX_VALUE;
  const min = Math.max(type.min ?? -widest, -widest);
  const max = Math.min(type.max ?? widest, widest);
  const { gt = -Infinity, lt = Infinity } = isInt ? {} : type;

  const wrongKind = invalidType(type.kind);
  const belowMin = fault('too_small', { min, inclusive: true });
  const aboveMax = fault('too_big', { max, inclusive: true });
  const notAbove = fault('too_small', { min: gt, inclusive: false });
  const notBelow = fault('too_big', { max: lt, inclusive: false });
  const { multipleOf } = type;
  const isMultiple = multipleOf === undefined ? undefined : multipleTest(multipleOf);
  const notMultiple = fault('not_multiple_of', { divisor: multipleOf ?? 1 });

  return {
    fastPath: { kind: 'scalar', type, coerce: casting ? parseShortDecimal : undefined },
    read(value, run) {
      const number = typeof value === 'number' ? value : toNumber(value, casting);

      if (!(isInt ? Number.isInteger(number) : Number.isFinite(number))) return run.fail(wrongKind);
      if (number < min) return run.fail(belowMin);
      if (number > max) return run.fail(aboveMax);
      if (number <= gt) return run.fail(notAbove);
      if (number >= lt) return run.fail(notBelow);
      if (isMultiple?.(number) === false) return run.fail(notMultiple);
      if (number === value) return number;
      if (isInt && typeof value === 'string' && isRounded(value)) return run.fail(wrongKind);

      if (
        typeof value === 'bigint' ? BigInt(number) !== value : losesDigits(value as string, number)
      ) {
        return run.fail(number > SAFE ? ABOVE_SAFE : number < -SAFE ? BELOW_SAFE : TOO_PRECISE);
      }

      run.casts++;

      return number;
    },
  };
}

function isRounded(text: string): boolean {
  return !WHOLE.test(text) && !isWholeText(text);
}

/** A parser that loses no digit gives a long integer as a bigint, which is no cast of the user's. */
function toNumber(value: unknown, casting: boolean): number {
  if (typeof value === 'bigint') {
    return casting || value > SAFE || value < -SAFE ? Number(value) : NaN;
  }

  return casting ? (parseDecimal(value) ?? NaN) : NaN;
}

export const bigintReader: Reader = {
  read(value, run) {
    if (typeof value === 'bigint') return value;

    if (typeof value === 'string' && WHOLE.test(value)) {
      // Parsing takes more than linear time.
      if (value.replace(/^[+-]/, '').length > MOST_DIGITS) return run.fail(TOO_MANY_DIGITS);
    } else if (typeof value !== 'number' || !Number.isInteger(value)) {
      return run.fail(NOT_WHOLE);
    } else if (!Number.isSafeInteger(value)) {
      return run.fail(value < 0 ? BELOW_SAFE : ABOVE_SAFE);
    }

    run.casts++;

    return BigInt(value);
  },
};
