// The bounds of dates, days and decimals. Each is held as text, in the form that messages show.
import { isInCalendar } from '../dates/calendar.js';
import { dayOf, isDay, utcDayAt } from '../dates/days.js';
import { isoTime } from '../dates/iso.js';
import { DefinitionError } from '../messages/definition-error.js';
import { showValue } from '../messages/display.js';
import { compareDecimals, plainDecimal } from '../values/decimals.js';
import { isDate } from '../values/objects.js';
import type { Range } from './model.js';

/** How the bounds of one kind of value are written and ordered. */
export interface BoundKind {
  readonly builder: string;
  readonly expected: string;
  readonly takesFunctions: boolean;
  readonly toText: (bound: unknown) => string | undefined;
  readonly compare: (first: string, second: string) => number;
}

function compareTexts(first: string, second: string): number {
  return first < second ? -1 : Number(first > second);
}

export const DATES: BoundKind = {
  builder: 't.date()',
  expected: "a valid Date or ISO text such as '2025-03-01T00:00:00Z'",
  takesFunctions: true,
  toText(bound) {
    const time = typeof bound === 'string' ? isoTime(bound) : isDate(bound) ? bound.getTime() : NaN;

    return isInCalendar(time) ? new Date(time).toISOString() : undefined;
  },
  compare: compareTexts,
};

export const DAYS: BoundKind = {
  builder: 't.day()',
  expected: "a valid Date or a day such as '2025-03-01'",
  takesFunctions: true,
  toText(bound) {
    if (isDate(bound)) return dayOf(bound) ?? utcDayAt(bound.getTime());

    return typeof bound === 'string' && isDay(bound) ? bound : undefined;
  },
  compare: compareTexts,
};

export const DECIMALS: BoundKind = {
  builder: 't.decimal()',
  expected: "a finite number or decimal text such as '0.01'",
  takesFunctions: false,
  toText: (bound) =>
    ['string', 'number', 'bigint'].includes(typeof bound) ? plainDecimal(String(bound)) : undefined,
  compare: compareDecimals,
};

/** Returns `undefined` if there is no bound. A function's result is checked on each call. */
export function rangeOf(
  bounds: { readonly min?: unknown; readonly max?: unknown },
  kind: BoundKind,
): Range | undefined {
  const [min, max] = [bounds.min, bounds.max].map((bound) => {
    if (bound === undefined) return undefined;

    return typeof bound === 'function' && kind.takesFunctions
      ? (): string => boundText((bound as () => unknown)(), kind)
      : boundText(bound, kind);
  });

  if (typeof min === 'string' && typeof max === 'string' && kind.compare(min, max) > 0) {
    throw new DefinitionError(`The minimum ${min} is above the maximum ${max}. Swap them.`);
  }

  return (min ?? max) === undefined ? undefined : Object.freeze({ min, max });
}

function boundText(bound: unknown, { builder, expected, toText }: BoundKind): string {
  const text = toText(bound);

  if (text !== undefined) return text;

  throw new DefinitionError(`A bound of ${builder} must be ${expected}, not ${showValue(bound)}.`);
}

/** Whether one range lies inside another. A function's bound is only known to equal itself. */
export function isInsideRange(
  inner: Range = {},
  outer: Range = {},
  { compare }: BoundKind,
): boolean {
  const keeps = (side: keyof Range, sign: number): boolean => {
    const [bound, limit] = [inner[side], outer[side]];

    if (limit === undefined || bound === limit) return true;

    return (
      typeof bound === 'string' && typeof limit === 'string' && compare(bound, limit) * sign >= 0
    );
  };

  return keeps('min', 1) && keeps('max', -1);
}
