import type { Kind } from '../values/kinds.js';
import { fits, fitsLoosely, fitsThroughout, hasTags, isInstance } from './fit.js';
import { readMember } from './layout.js';
import type { Alternative, ObjectAlternative, Plan } from './plan.js';

/** The alternative of a plan that a value is. It looks inside the value only where several fit. */
export function pick(plan: Plan, value: unknown, kind: Kind): Alternative | undefined {
  const { alternatives } = plan;

  if (alternatives.length === 1) {
    const only = alternatives[0] as Alternative;

    return fits(only, value, kind) || fitsLoosely(only, value, kind) ? only : undefined;
  }

  const fitting = alternatives.filter((each) => fits(each, value, kind));

  if (fitting.length === 1) return fitting[0];
  if (fitting.length === 0) return alternatives.find((each) => fitsLoosely(each, value, kind));

  const objects = fitting.filter((each) => each.kind === 'object');
  const others = fitting.filter((each) => each.kind !== 'object');

  return (
    pickByClass(objects, value) ??
    pickByFields(objects, value as object, others.length === 0) ??
    others.find((each) => fitsThroughout(each, value)) ??
    others[0]
  );
}

/** The nearest of the value's classes. */
function pickByClass(objects: ObjectAlternative[], value: unknown): Alternative | undefined {
  let nearest: ObjectAlternative | undefined;

  for (const each of objects) {
    if (!isInstance(each, value)) continue;
    if (nearest === undefined || isInstance(nearest, each.class?.prototype)) nearest = each;
  }

  if (nearest === undefined) return undefined;

  // Intersections may share their class, and differ in the rest.
  const alike = objects.filter((each) => each.class === nearest.class);

  return alike.length > 1 ? (pickByFields(alike, value as object, true) ?? nearest) : nearest;
}

/** By tag, and then the one that the row has all of, and the most of. */
function pickByFields(
  objects: ObjectAlternative[],
  row: object,
  isLastResort: boolean,
): Alternative | undefined {
  const tagged = objects.filter((each) => hasTags(each.layout(), row));

  // Its own error says more than that no member fits.
  if (tagged.length === 1 && isLastResort) return tagged[0];

  const whole = tagged.filter((each) => fitsThroughout(each, row));
  const counts = whole.map(
    (each) =>
      each.layout().members.filter((member) => readMember(row, member) !== undefined).length,
  );

  return whole[counts.indexOf(Math.max(...counts))];
}
