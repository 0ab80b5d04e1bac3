import type { Kind } from '../values/kinds.js';
import { isFalseRow } from './false-rows.js';
import { fitOf, fits, fitsLoosely, hasTags, isInstance } from './fit.js';
import { peekMember } from './peek.js';
import type { Alternative, ObjectAlternative, Plan, Visibility } from './plan.js';

/** The alternative of a plan that a value is. It looks inside the value only where several fit. */
export function pick(
  plan: Plan,
  value: unknown,
  kind: Kind,
  visibility: Visibility,
): Alternative | undefined {
  const { alternatives } = plan;

  if (alternatives.length === 1) {
    const only = alternatives[0] as Alternative;

    if (!fits(only, value, kind)) return fitsLoosely(only, value, kind) ? only : undefined;

    return isFalseRow(plan, only, value, kind, visibility) ? undefined : only;
  }

  const fitting = alternatives.filter(
    (each) => fits(each, value, kind) && !isFalseRow(plan, each, value, kind, visibility),
  );

  if (fitting.length === 1) return fitting[0];
  if (fitting.length === 0) return alternatives.find((each) => fitsLoosely(each, value, kind));

  const objects = fitting.filter((each) => each.kind === 'object');
  const others = fitting.filter((each) => each.kind !== 'object');

  return (
    pickByClass(objects, value, visibility) ??
    pickByFields(objects, others, value as object, visibility) ??
    others.find((each) => fitOf(each, value, visibility) === 'exact') ??
    others.find((each) => fitOf(each, value, visibility) === 'loose') ??
    others[0]
  );
}

/** The nearest of the value's classes. */
function pickByClass(
  objects: ObjectAlternative[],
  value: unknown,
  visibility: Visibility,
): Alternative | undefined {
  let nearest: ObjectAlternative | undefined;

  for (const each of objects) {
    if (!isInstance(each, value)) continue;
    if (nearest === undefined || isInstance(nearest, each.class?.prototype)) nearest = each;
  }

  if (nearest === undefined) return undefined;

  // Intersections may share their class, and differ in the rest.
  const alike = objects.filter((each) => each.class === nearest.class);

  return alike.length > 1
    ? (pickByFields(alike, [], value as object, visibility) ?? nearest)
    : nearest;
}

/**
 * Filters by tag. Of the members that the row satisfies, picks the one with the most fields present,
 * and of those one that needs no conversion.
 *
 * @param others The union's members of other kinds that the row fits, such as a record.
 */
function pickByFields(
  objects: ObjectAlternative[],
  others: Alternative[],
  row: object,
  visibility: Visibility,
): Alternative | undefined {
  const tagged = objects.filter((each) => hasTags(each.layout(), row));

  // Its own error says more than that no member fits.
  if (tagged.length === 1 && others.length === 0) return tagged[0];

  let best: ObjectAlternative | undefined;
  let bestScore = -1;
  let isAnyExact = false;

  for (const each of tagged) {
    const fit = fitOf(each, row, visibility);

    if (fit === 'none') continue;

    const { members } = each.layout();
    const present = members.filter((member) => peekMember(row, member, visibility) !== undefined);
    const score = present.length + (fit === 'exact' ? 0.5 : 0);

    if (score > bestScore) [best, bestScore] = [each, score];

    isAnyExact ||= fit === 'exact';
  }

  if (best === undefined || isAnyExact) return best;

  // A record that holds the row as it is loses none of its keys.
  return others.some((each) => fitOf(each, row, visibility) === 'exact') ? undefined : best;
}
