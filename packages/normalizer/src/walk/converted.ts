import { convert, isTextConversion } from '../plans/conversions.js';
import { fits, takesAsItIs } from '../plans/fit.js';
import { pick } from '../plans/pick.js';
import type { Plan } from '../plans/plan.js';
import { builtInKindOf, kindOf } from '../values/kinds.js';
import { isReference } from '../values/relations.js';
import { isInvalidDate, scalarInside } from '../values/wrappers.js';
import { standInOf, type Subject } from './own-form.js';
import { holdsObjects } from './relations.js';
import type { Walk } from './walk.js';
import { wrongKind } from './wrong-kind.js';

/**
 * For a value that fits nothing that its place declares: the scalar that a database means by it, or
 * `undefined` if it means none. Under a projection, it throws for a wrapper whose scalar is refused.
 */
export function convertedSubject(subject: Subject, walk: Walk): Subject | undefined {
  const value = convertedValue(subject, walk);

  if (value === undefined) return undefined;

  const { plan } = subject;
  const kind = kindOf(value);

  return { plan, value, kind, alternative: pick(plan, value, kind, walk) };
}

function convertedValue(subject: Subject, walk: Walk): unknown {
  const { plan, value, kind } = subject;
  const conversions = plan.conversions();

  if (conversions.length === 0 && !plan.isProjection) return undefined;
  if (typeof value !== 'object') return convert(plan, value);
  if (value === null || (isReference(value, kind) && holdsObjects(plan))) return undefined;

  // Where a list or a record is declared, `standInForm` calls `toJSON()`, and once is enough.
  if (!plan.hasScalars && !holdsObjects(plan)) return undefined;

  if (conversions.some((name) => name === 'date' || name === 'day') && isInvalidDate(value, kind)) {
    throw walk.error('unsupported_value', 'it is an invalid date.');
  }

  if (builtInKindOf(value) === 'date') return convertedDate(subject, walk);

  const scalar = scalarInside(value, kind, walk.currentKey);

  return scalar === undefined ? undefined : unwrapped(subject, scalar, walk);
}

/** A subclass may write itself as a day, or as midnight in a zone of its own. */
function convertedDate(subject: Subject, walk: Walk): unknown {
  const { plan, value, kind } = subject;

  if (!plan.conversions().includes('day')) return undefined;
  if (kind === 'date') return convert(plan, value);

  return unwrapped(subject, standInOf(subject, walk), walk);
}

function unwrapped(subject: Subject, scalar: unknown, walk: Walk): unknown {
  const { plan, value } = subject;
  const kind = kindOf(scalar);

  if (takesAsItIs(plan, scalar, kind)) return scalar;

  // A field's transformer may be aimed at the wrapper's text, to convert it in its own way.
  const isTransformed =
    !plan.conversions().some(isTextConversion) &&
    plan.rules.some((rule) => rule.takes(scalar) && !rule.takes(value));

  const converted = isTransformed ? scalar : convert(plan, scalar);

  if (converted !== undefined || !plan.isProjection) return converted;
  if (scalar === null || fitsListed(plan, scalar)) return scalar;

  throw wrongKind(subject, walk, scalar);
}

/** The values of a literal or an enum are not checked, so any text fits. */
function fitsListed({ alternatives }: Plan, scalar: unknown): boolean {
  return alternatives.some(
    (each) =>
      each.kind === 'scalar' && each.text === 'listed' && fits(each, scalar, kindOf(scalar)),
  );
}
