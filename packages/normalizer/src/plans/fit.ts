import { builtInKindOf, isLeaf, isRow, kindOf, type Kind } from '../values/kinds.js';
import { isCollection } from '../values/relations.js';
import { readMember } from './layout.js';
import type { Alternative, Layout, Plan, Scalar, TupleAlternative } from './plan.js';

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

/** Whether what is inside a value fits too, as far as can be told without using a source up. */
export function fitsThroughout(alternative: Alternative, value: unknown): boolean {
  let budget = MAX_VALUES_INSPECTED;

  function fitsPlan(plan: Plan, inner: unknown): boolean {
    const kind = kindOf(inner);

    if (kind === 'undefined') return plan.isOptional;
    if (--budget < 0 || kind === 'promise' || kind === 'serializable') return true;

    return plan.alternatives.some((each) =>
      fits(each, inner, kind) ? fitsInside(each, inner) : fitsLoosely(each, inner, kind),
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
      case 'any':
        return true;
    }
  }

  function fitsMembers(layout: Layout, row: object): boolean {
    return (
      hasTags(layout, row) &&
      layout.members.every((member) => {
        const inner = readMember(row, member);

        return (inner === undefined && member.mayBeAbsent) || fitsPlan(member.plan, inner);
      })
    );
  }

  return fitsInside(alternative, value);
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
    if (member.literals === undefined) return true;

    const tag = readMember(row, member);

    return tag === undefined ? member.mayBeAbsent : member.literals.some((each) => each === tag);
  });
}
