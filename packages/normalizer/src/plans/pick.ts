import { isRow, kindOf, type Kind } from '../values/kinds.js';
import { readMember, type Layout } from './layout.js';
import type { Alternative, ObjectAlternative, Plan, Scalar } from './plan.js';

// As database drivers give a 64-bit column.
const DECIMAL_INTEGER = /^-?\d{1,1000}$/;

/** The alternative of a plan that a value is, going by its outermost layer alone. */
export function pick(plan: Plan, value: unknown, kind: Kind): Alternative | undefined {
  const { alternatives } = plan;

  if (alternatives.length === 1) {
    const only = alternatives[0] as Alternative;

    return fits(only, value, kind) || fitsLoosely(only, value, kind) ? only : undefined;
  }

  const fitting = alternatives.filter((each) => fits(each, value, kind));
  const objects = fitting.filter((each) => each.kind === 'object');
  const other = fitting.find((each) => each.kind !== 'object');

  if (objects.length === 1 && other === undefined) return objects[0];

  return (
    pickByClass(objects, value) ??
    pickByFields(objects, value as object, other === undefined) ??
    other ??
    alternatives.find((each) => fitsLoosely(each, value, kind))
  );
}

function fits(alternative: Alternative, value: unknown, kind: Kind): boolean {
  switch (alternative.kind) {
    case 'scalar':
      return isScalar(alternative.scalar, value, kind);
    case 'list':
      return kind === 'list' || kind === 'async list';
    case 'tuple':
      return Array.isArray(value) && value.length === alternative.items.length;
    case 'record':
      return kind === 'object' || kind === 'map';
    case 'object':
      return isRow(value, kind) || isInstance(alternative, value);
    default:
      return true;
  }
}

function isScalar(scalar: Scalar, value: unknown, kind: Kind): boolean {
  return scalar === 'int' ? Number.isInteger(value) : scalar === kind;
}

export function isInstance(of: Pick<Layout, 'class'>, value: unknown): boolean {
  return of.class !== undefined && value instanceof of.class;
}

/** The other forms in which a row may hold a value. */
function fitsLoosely(alternative: Alternative, value: unknown, kind: Kind): boolean {
  if (alternative.kind === 'object') {
    const bare = alternative.layout().bare?.plan.alternatives ?? [];

    return bare.some((each) => each.kind !== 'object' && fits(each, value, kind));
  }

  if (alternative.kind !== 'scalar' || alternative.scalar !== 'bigint') return false;

  return typeof value === 'string' ? DECIMAL_INTEGER.test(value) : Number.isSafeInteger(value);
}

/** The nearest of the value's classes. */
function pickByClass(objects: ObjectAlternative[], value: unknown): Alternative | undefined {
  let nearest: ObjectAlternative | undefined;

  for (const each of objects) {
    if (!isInstance(each, value)) continue;
    if (nearest === undefined || isInstance(nearest, each.class?.prototype)) nearest = each;
  }

  return nearest;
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

  const scores = tagged.map((each) => scoreOf(each.layout(), row));
  const best = Math.max(0, ...scores);

  return tagged[scores.indexOf(best)];
}

function hasTags({ members }: Layout, row: object): boolean {
  return members.every((member) => {
    if (member.literals === undefined) return true;

    const tag = readMember(row, member);

    return tag === undefined ? member.mayBeAbsent : member.literals.some((each) => each === tag);
  });
}

/** How many of the members the row has, or -1 if it lacks one or has one of the wrong kind. */
function scoreOf({ members }: Layout, row: object): number {
  let score = 0;

  for (const member of members) {
    const value = readMember(row, member);

    if (value === undefined ? !member.mayBeAbsent : !mayFit(member.plan, value)) return -1;
    if (value !== undefined) score++;
  }

  return score;
}

function mayFit({ alternatives }: Plan, value: unknown): boolean {
  const kind = kindOf(value);

  if (kind === 'promise' || kind === 'serializable') return true;

  return alternatives.some((each) => fits(each, value, kind) || fitsLoosely(each, value, kind));
}
