// How a value that a database returns becomes the scalar that its place declares. Each conversion
// keeps the value exactly, or refuses it. They are tried only on a value that fits nothing as it is.
import { dayOf } from '@mapwright/core/kit';
import { digitsOf, exactBigintOf, exactNumberOf } from '../values/exact-numbers.js';
import { builtInKindOf, timeOf } from '../values/kinds.js';
import { dayOfText, instantOf } from '../values/timestamps.js';
import type { Alternative, Conversion, Plan } from './plan.js';

/** In the order that a union tries them. Each returns `undefined` for a value that it refuses. */
const CONVERTERS: Readonly<Record<Conversion, (value: unknown) => unknown>> = {
  decimal: digitsOf,
  int(value) {
    const number = exactNumberOf(value);

    return Number.isSafeInteger(number) ? number : undefined;
  },
  number: exactNumberOf,
  bigint: exactBigintOf,
  date: (value) => (typeof value === 'string' ? instantOf(value) : undefined),
  day(value) {
    if (typeof value === 'string') return dayOfText(value);

    const time = builtInKindOf(value) === 'date' ? timeOf(value) : NaN;

    return Number.isNaN(time) ? undefined : dayOf(new Date(time));
  },
  boolean(value) {
    if (value === 1 || value === 1n) return true;

    return value === 0 || value === 0n ? false : undefined;
  },
};

/**
 * The conversions of a place. With no projection a field is written as what it holds, except for a
 * day and a decimal: the ISO text of a `Date` may name another day, and a Decimal's has an exponent.
 */
export function conversionsOf(
  alternatives: readonly Alternative[],
  isProjection: boolean,
): Conversion[] {
  const declared = isProjection
    ? alternatives.flatMap(withBareValue).flatMap(namesOf)
    : alternatives.flatMap(namesOf).filter(isTextConversion);

  return (Object.keys(CONVERTERS) as Conversion[]).filter((name) => declared.includes(name));
}

/** Whether a conversion's result is text, which other text could be mistaken for. */
export function isTextConversion(name: string | undefined): boolean {
  return name === 'day' || name === 'decimal';
}

function withBareValue(alternative: Alternative): readonly Alternative[] {
  const bare = alternative.kind === 'object' ? alternative.layout().bare : undefined;

  return bare?.plan.alternatives ?? [alternative];
}

function namesOf(alternative: Alternative): string[] {
  return alternative.kind === 'scalar' ? [alternative.text ?? alternative.scalar] : [];
}

/** A scalar or a `Date` as one of the scalars that a place declares, or `undefined` if none holds it. */
export function convert(plan: Plan, value: unknown): unknown {
  for (const name of plan.conversions()) {
    const converted = CONVERTERS[name](value);

    if (converted !== undefined) return converted;
  }

  return undefined;
}
