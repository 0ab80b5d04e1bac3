import { multipleTest } from '../values/decimals.js';
import type { Bounds, ClassLike, LiteralValue, ResolvedType, TypeNode } from './model.js';
import { DATES, DAYS, DECIMALS, isInsideRange } from './ranges.js';
import { flatMembersOf, resolveType } from './resolve.js';
import { isSubclass, runtimeOf } from './runtime.js';

/** What only a mapper can say of a type, since the rules and the settings are its own. */
export interface TypeJudge {
  /** Whether a value already is of a type, with no cast or conversion. */
  matcher(type: TypeNode): (value: unknown) => boolean;
  /** The classes that `infer` picks among for a type. */
  classesOf(type: ResolvedType): readonly ClassLike[];
}

/** Whether a literal value is of a type. The mapper isn't asked of types that it can't compile. */
export function holdsLiteral(type: ResolvedType, value: LiteralValue, judge: TypeJudge): boolean {
  const mayHoldScalars = (each: ResolvedType): boolean =>
    each.kind !== 'token' && each.kind !== 'param' && typeof runtimeOf(each) !== 'function';

  return (type.kind === 'union' ? type.members : [type]).some(
    (member) => flatMembersOf(member).every(mayHoldScalars) && judge.matcher(member)(value),
  );
}

/** Whether every value of `type` is one of `parent`. Where that can't be known, it is not. */
export function isSubtype(type: TypeNode, parent: TypeNode, judge: TypeJudge): boolean {
  const comparing: [TypeNode, TypeNode][] = [];

  function within(innerType: TypeNode, outerType: TypeNode): boolean {
    const [inner, outer] = [resolveType(innerType), resolveType(outerType)];

    // Recursive types come back to a pair that is still open, and nothing has told them apart.
    if (inner === outer || comparing.some(([a, b]) => a === inner && b === outer)) return true;

    comparing.push([inner, outer]);
    const result = compare(inner, outer);
    comparing.pop();

    return result;
  }

  function compare(inner: ResolvedType, outer: ResolvedType): boolean {
    if (inner.kind === 'optional') return within(inner.type, outer);
    if (outer.kind === 'optional') return within(inner, outer.type);
    if (inner.kind === 'union') return inner.members.every((member) => within(member, outer));
    if (outer.kind === 'all') return outer.members.every((member) => within(inner, member));
    if (inner.kind === 'literal' || inner.kind === 'enum') {
      return inner.values.every((value) => holdsLiteral(outer, value, judge));
    }
    if (outer.kind === 'union' && outer.members.some((member) => within(inner, member)))
      return true;
    if (inner.kind === 'refine') return within(inner.type, outer);
    if (inner.kind === 'all') return inner.members.some((member) => within(member, outer));

    return compareKinds(inner, outer, within);
  }

  return within(type, parent);
}

function compareKinds(
  inner: ResolvedType,
  outer: ResolvedType,
  within: (inner: TypeNode, outer: TypeNode) => boolean,
): boolean {
  switch (outer.kind) {
    case 'unknown':
      return !outer.objectsOnly || ['class', 'shape', 'token'].includes(inner.kind);
    case 'string':
      return inner.kind === 'string' && isNarrowerString(inner, outer);
    case 'int':
      return inner.kind === 'int' && isNarrowerNumber(inner, outer);
    case 'number':
      return (inner.kind === 'int' || inner.kind === 'number') && isNarrowerNumber(inner, outer);
    case 'list':
      return (
        inner.kind === 'list' &&
        isInside(inner, outer) &&
        isKept(inner.unique, outer.unique) &&
        within(inner.item, outer.item)
      );
    case 'set':
      return inner.kind === 'set' && within(inner.item, outer.item);
    case 'tuple':
      return (
        inner.kind === 'tuple' &&
        inner.items.length === outer.items.length &&
        outer.items.every((item, index) => within(inner.items[index] as TypeNode, item)) &&
        (inner.rest === undefined || (outer.rest !== undefined && within(inner.rest, outer.rest)))
      );
    case 'record':
    case 'map':
      return (
        inner.kind === outer.kind &&
        within(inner.key, outer.key) &&
        within(inner.value, outer.value)
      );
    case 'shape':
      return (
        inner.kind === 'shape' &&
        outer.fields.every(({ name, type }) => {
          const field = inner.fields.find((candidate) => candidate.name === name);

          return field ? within(field.type, type) : resolveType(type).kind === 'optional';
        })
      );
    case 'class':
      return (
        inner.kind === 'class' &&
        isSubclass(inner.class, outer.class) &&
        Object.entries(outer.typeArguments).every(([name, argument]) =>
          within(inner.typeArguments[name] ?? argument, argument),
        )
      );
    case 'instance':
      return 'class' in inner && isSubclass(inner.class, outer.class);
    case 'date':
      return inner.kind === 'date' && isInsideRange(inner.range, outer.range, DATES);
    case 'json':
      return ['string', 'int', 'number', 'boolean'].includes(inner.kind);
    case 'bigint':
    case 'boolean':
    case 'url':
      return inner.kind === outer.kind;
    // Either `compare` has opened these, or nothing but the very same type is within them.
    case 'literal':
    case 'enum':
    case 'union':
    case 'all':
    case 'optional':
    case 'refine':
    case 'standard':
    case 'token':
    case 'param':
      return false;
  }
}

function isInside(inner: Bounds, outer: Bounds): boolean {
  return (
    (inner.min ?? -Infinity) >= (outer.min ?? -Infinity) &&
    (inner.max ?? Infinity) <= (outer.max ?? Infinity)
  );
}

/** Whether the inner type has the outer one's rule, if that has one. */
function isKept(inner: unknown, outer: unknown): boolean {
  return outer === undefined || inner === outer;
}

function isNarrowerString(inner: TypeNode<'string'>, outer: TypeNode<'string'>): boolean {
  // No format admits empty text.
  const min = inner.min ?? (inner.format === undefined ? 0 : 1);

  return (
    isInside({ min, max: inner.max }, outer) &&
    isKept(inner.format, outer.format) &&
    isKept(inner.customFormat?.test, outer.customFormat?.test) &&
    (outer.format === undefined || hasNarrowerFormatOptions(inner, outer)) &&
    (outer.protocols === undefined ||
      inner.protocols?.every((name) => outer.protocols?.includes(name)) === true) &&
    (outer.pattern === undefined || String(outer.pattern) === String(inner.pattern))
  );
}

function hasNarrowerFormatOptions(inner: TypeNode<'string'>, outer: TypeNode<'string'>): boolean {
  return (
    // These two options admit more, so it is the outer type that must have the inner one's.
    isKept(outer.international, inner.international) &&
    isKept(outer.requireProtocol, inner.requireProtocol) &&
    isKept(inner.version, outer.version) &&
    isInside({ max: inner.scale }, { max: outer.scale }) &&
    isInsideRange(inner.range, outer.range, outer.format === 'day' ? DAYS : DECIMALS)
  );
}

function isNarrowerNumber(
  inner: Omit<TypeNode<'number'>, 'kind'>,
  outer: Omit<TypeNode<'number'>, 'kind'>,
): boolean {
  const { min = -Infinity, max = Infinity, gt = -Infinity, lt = Infinity } = inner;

  return (
    isInside({ min: Math.max(min, gt), max: Math.min(max, lt) }, outer) &&
    (outer.multipleOf === undefined ||
      (inner.multipleOf !== undefined && multipleTest(outer.multipleOf)(inner.multipleOf))) &&
    (outer.gt === undefined || min > outer.gt || gt >= outer.gt) &&
    (outer.lt === undefined || max < outer.lt || lt <= outer.lt)
  );
}
