// Any object can be read by property name, so an ObjectId or a Decimal fits a class at first sight.
// Projected as a row, it would be written as `{}`.
import { isPlainObject } from '@mapwright/core/kit';
import type { Kind } from '../values/kinds.js';
import { isReference } from '../values/relations.js';
import { isBsonValue, scalarInside } from '../values/wrappers.js';
import { fitOf, isInstance } from './fit.js';
import type { Alternative, Layout, Plan, Visibility } from './plan.js';

/** Whether a value that fits a class, a shape or a record by its kind is no row of it after all. */
export function isFalseRow(
  plan: Plan,
  alternative: Alternative,
  value: unknown,
  kind: Kind,
  visibility: Visibility,
): boolean {
  if (!plan.isProjection || typeof value !== 'object' || value === null) return false;

  if (alternative.kind === 'record') {
    return plan.hasScalars && kind === 'object' && isBsonValue(value);
  }

  if (alternative.kind !== 'object') return false;

  const layout = alternative.layout();

  // Elsewhere a false row fails for the fields that it lacks. An id gets a clearer error than that.
  if (!mayMistakeRows(plan, layout) && (kind !== 'serializable' || isPlainObject(value))) {
    return false;
  }

  if (layout.bare !== undefined || isInstance(layout, value)) return false;

  // Mongoose gives an ObjectId an `_id`, so a ref that isn't populated is a row with that one field.
  if (isBsonValue(value)) {
    return plan.hasScalars || !(layout.membersByName.has('_id') && '_id' in value);
  }

  const matches = hasMatchingField(layout, value);

  if (kind !== 'serializable') {
    if (matches || !plan.hasScalars) return false;

    const isEmpty = isPlainObject(value) && Object.keys(value).length === 0;

    return scalarInside(value, kind) !== undefined || (!isEmpty && refusesUnmatched(plan, layout));
  }

  if (isReference(value, kind)) return false;
  if (!matches && refusesUnmatched(plan, layout)) return true;

  const isDoubtful =
    !matches || (plan.hasScalars && fitOf(alternative, value, visibility) !== 'exact');

  return isDoubtful && scalarInside(value, kind) !== undefined;
}

/** Whether a false row could be written with no error, or be meant for a scalar of the same union. */
export function mayMistakeRows({ hasScalars }: Plan, { mayBeEmpty }: Layout): boolean {
  return hasScalars || mayBeEmpty;
}

/**
 * Whether an object that has none of a layout's fields is refused. In a union with a string, it is
 * more likely an id of an unknown class than a row whose every field is absent.
 */
export function refusesUnmatched({ alternatives }: Plan, layout: Layout): boolean {
  return (
    layout.mayBeEmpty &&
    layout.rest === undefined &&
    layout.members.every(({ getterClass }) => getterClass === undefined) &&
    alternatives.some((each) => each.kind === 'scalar' && each.scalar === 'string' && !each.text)
  );
}

function hasMatchingField({ membersByName }: Layout, object: object): boolean {
  for (const { name, isShadowing } of membersByName.values()) {
    if (isShadowing ? Object.hasOwn(object, name) : name in object) return true;
  }

  return false;
}
