import { signatureOf } from '@mapwright/core';
import type { NormalizationError } from '../normalization-error.js';
import type { Conversion } from '../plans/plan.js';
import { digitsOf } from '../values/exact-numbers.js';
import { builtInKindOf, nameOfKind } from '../values/kinds.js';
import { instantOf, lacksOffset } from '../values/timestamps.js';
import type { Subject } from './own-form.js';
import { holdsObjects } from './relations.js';
import type { Walk } from './walk.js';

/**
 * The error for a value that doesn't fit its projection.
 *
 * @param scalar What the value stands for, if it is a wrapper such as a Decimal.
 */
export function wrongKind(
  { plan, value, kind }: Subject,
  walk: Walk,
  scalar = value,
): NormalizationError {
  const reason = `expected ${signatureOf(plan.type)}, but got ${nameOfKind(value, kind)}.`;
  const isId = scalar !== value && holdsObjects(plan) && !plan.hasScalars;

  const advice = isId
    ? 'If it is an id, populate the relation, or declare a union with t.string().'
    : adviceFor(scalar, plan.conversions());

  return walk.error('invalid_type', advice === undefined ? reason : `${reason} ${advice}`);
}

function adviceFor(value: unknown, conversions: readonly Conversion[]): string | undefined {
  // A database gives NULL for a column that was left out, and `optional` admits only `undefined`.
  if (value === null) return 'If it may be null, declare it with t.nullable.';

  const isText = typeof value === 'string';
  const isInstant = isText ? instantOf(value) !== undefined : builtInKindOf(value) === 'date';

  if (conversions.includes('day') && isInstant) {
    return 'It is not at midnight, in UTC or in local time, so its day depends on the time zone.';
  }

  if (conversions.includes('date') && isText && lacksOffset(value)) {
    return 'It has no offset, so its time zone is unknown.';
  }

  const wantsNumber = conversions.includes('int') || conversions.includes('number');

  return wantsNumber && typeof value !== 'number' && digitsOf(value) !== undefined
    ? "That type can't hold it exactly. Declare it with t.decimal() or t.bigint()."
    : undefined;
}
