import { builtInKindOf, isLeaf, isRow, kindOf, type Kind } from '../values/kinds.js';
import { isCollection } from '../values/relations.js';
import { scalarInside } from '../values/wrappers.js';
import { convert } from './conversions.js';
import { readMember } from './layout.js';
import { peekMember } from './peek.js';
import type { Alternative, Layout, Plan, Scalar, TupleAlternative, Visibility } from './plan.js';

// As database drivers give a 64-bit column.
const DECIMAL_INTEGER = /^-?\d{1,1000}$/;

// Nested unions would otherwise take exponential time, and a cycle forever.
const MAX_VALUES_INSPECTED = 256;

/** Whether a value is an alternative, going by its outermost layer alone. */
export function fits(alternative: Alternative, value: unknown, kind: Kind): boolean {
  switch (alternative.kind) {
    case 'scalar':
      return isScalar(alternative.scalar, value, kind);
    case 'list':
      return kind === 'list' || kind === 'async list' || isCollection(value, kind);
    case 'tuple':
      return (
        Array.isArray(value) &&
        kind !== 'serializable' &&
        value.length >= alternative.minLength &&
        value.length <= alternative.maxLength
      );
    case 'record':
      return kind === 'object' || kind === 'map';
    case 'object':
      return isRow(value, kind) || isInstance(alternative, value);
    case 'instance':
      return isInstance(alternative, value);
    case 'schema':
    case 'any':
      return true;
  }
}

function isScalar(scalar: Scalar, value: unknown, kind: Kind): boolean {
  if (scalar === 'date' || scalar === 'url') return scalar === builtInKindOf(value);

  return scalar === 'int' ? Number.isInteger(value) : scalar === kind;
}

export function isInstance(of: Pick<Layout, 'class'>, value: unknown): boolean {
  return of.class !== undefined && value instanceof of.class;
}

/** The other forms in which a row may hold a value. */
export function fitsLoosely(alternative: Alternative, value: unknown, kind: Kind): boolean {
  if (alternative.kind === 'object') {
    const bare = alternative.layout().bare?.plan.alternatives ?? [];

    return bare.some((each) => each.kind !== 'object' && fits(each, value, kind));
  }

  if (alternative.kind !== 'scalar' || alternative.scalar !== 'bigint') return false;

  return typeof value === 'string' ? DECIMAL_INTEGER.test(value) : Number.isSafeInteger(value);
}

/** Whether the scalar inside a wrapper fits a place with no conversion. */
export function takesAsItIs({ alternatives }: Plan, scalar: unknown, kind: Kind): boolean {
  return alternatives.some(
    (each) =>
      (each.kind !== 'scalar' || each.text === undefined) &&
      (fits(each, scalar, kind) || fitsLoosely(each, scalar, kind)),
  );
}

/** A `'loose'` fit needs a conversion or a getter, or has a wrapper that only a transformer could take. */
export type Fit = 'exact' | 'loose' | 'none';

/** How well what is inside a value fits, as far as can be told without using a source up. */
export function fitOf(alternative: Alternative, value: unknown, visibility: Visibility): Fit {
  const fit = inspect(alternative, value, visibility, true);

  // An inner union may have taken a member loosely, ahead of one that fits exactly.
  return fit === 'loose' && inspect(alternative, value, visibility, false) === 'exact'
    ? 'exact'
    : fit;
}

function inspect(
  alternative: Alternative,
  value: unknown,
  visibility: Visibility,
  mayBeLoose: boolean,
): Fit {
  let budget = MAX_VALUES_INSPECTED;
  let fit: Fit = 'exact';

  function loosely(): boolean {
    if (mayBeLoose) fit = 'loose';

    return mayBeLoose;
  }

  function fitsPlan(plan: Plan, inner: unknown): boolean {
    const kind = kindOf(inner);

    if (kind === 'undefined') return plan.isOptional;
    if (--budget < 0 || kind === 'promise') return true;
    if (kind === 'serializable') return !isRefusedWrapper(plan, inner) || loosely();

    return (
      plan.alternatives.some((each) =>
        fits(each, inner, kind) ? fitsInside(each, inner) : fitsLoosely(each, inner, kind),
      ) ||
      (plan.isProjection &&
        convert(plan, scalarInside(inner, kind) ?? inner) !== undefined &&
        loosely())
    );
  }

  function fitsAll(plan: Plan, items: readonly unknown[]): boolean {
    return items.slice(0, Math.max(budget, 0)).every((item) => fitsPlan(plan, item));
  }

  function fitsInside(outer: Alternative, holder: unknown): boolean {
    switch (outer.kind) {
      case 'list':
        return !Array.isArray(holder) || fitsAll(outer.item(), holder);
      case 'tuple':
        return (holder as unknown[])
          .slice(0, Math.max(budget, 0))
          .every((item, index) => fitsPlan(itemPlanOf(outer, index), item));
      case 'record':
        return fitsAll(outer.value(), valuesOf(holder as object));
      case 'object':
        return isInstance(outer, holder) || fitsMembers(outer.layout(), holder as object);
      case 'schema':
        return isLeaf(holder, kindOf(holder)) || !outer.project(holder as object, true).issues;
      case 'scalar':
      case 'instance':
      case 'any':
        return true;
    }
  }

  function fitsMembers(layout: Layout, row: object): boolean {
    return (
      hasTags(layout, row) &&
      layout.members.every((member) => {
        const inner = peekMember(row, member, visibility);

        if (inner === undefined && member.mayBeAbsent) return true;
        if (inner === undefined && member.getterClass !== undefined) return loosely();

        const isConvertedTag =
          inner !== undefined && member.literals?.every((each) => each !== inner);

        return fitsPlan(member.plan, inner) && (isConvertedTag !== true || loosely());
      })
    );
  }

  return fitsInside(alternative, value) ? fit : 'none';
}

/** Whether a place declares only scalars, and none of them holds what an object's `toJSON()` returns. */
function isRefusedWrapper(plan: Plan, value: unknown): boolean {
  if (!plan.isProjection || plan.alternatives.some(({ kind }) => kind !== 'scalar')) return false;

  const scalar = scalarInside(value, 'serializable');

  if (scalar === undefined || takesAsItIs(plan, scalar, kindOf(scalar))) return false;

  return convert(plan, scalar) === undefined;
}

export function itemPlanOf({ items }: TupleAlternative, index: number): Plan {
  return (items[Math.min(index, items.length - 1)] as () => Plan)();
}

function valuesOf(record: object): unknown[] {
  const values: unknown[] = record instanceof Map ? [...record.values()] : Object.values(record);

  return values.filter((value) => value !== undefined);
}

export function hasTags({ members }: Layout, row: object): boolean {
  return members.every((member) => {
    const { literals, plan } = member;

    if (literals === undefined) return true;

    const tag = readMember(row, member);

    if (tag === undefined) return member.mayBeAbsent || member.getterClass !== undefined;
    if (literals.some((each) => each === tag)) return true;
    if (literals.some((each) => typeof each === typeof tag)) return false;

    // Such as 1 for `true`.
    const converted = convert(plan, tag);

    return literals.some((each) => each === converted);
  });
}
