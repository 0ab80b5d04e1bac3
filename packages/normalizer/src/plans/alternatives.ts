import {
  describeObject,
  resolveType,
  t,
  type KeyConverter,
  type LiteralValue,
  type ResolvedType,
  type TypeLike,
  type TypeNode,
} from '@mapwright/core';
import { lazily, type Alternative, type RecordAlternative, type Scalar } from './plan.js';
import type { Planner } from './planner.js';

/** Where a type stands. */
export interface Place {
  readonly planner: Planner;
  readonly isProjection: boolean;
  readonly keyConverters: readonly KeyConverter[];
}

/** What lies under unions, refinements and `optional`. */
export function membersOf(like: TypeLike): ResolvedType[] {
  const type = resolveType(like);

  if (type.kind === 'optional' || type.kind === 'refine') return membersOf(type.type);

  return type.kind === 'union' ? type.members.flatMap(membersOf) : [type];
}

/** The values of a type that is only literals and enums. */
export function literalsOf(like: TypeLike): LiteralValue[] | undefined {
  const members = membersOf(like);
  const literals = members.filter((type) => type.kind === 'literal' || type.kind === 'enum');

  return literals.length === members.length ? literals.flatMap(({ values }) => values) : undefined;
}

export function alternativesOf(like: TypeLike, place: Place): Alternative[] {
  const members = membersOf(like);
  const lists = members.filter((type) => type.kind === 'list' || type.kind === 'set');
  const records = members.filter((type) => type.kind === 'record' || type.kind === 'map');
  const alternatives = members.flatMap((type) => alternativesOfMember(type, place));

  // A cursor can't be read twice to find which list it is, so each item is told apart by itself.
  if (lists.length > 0) {
    const items = lists.map(({ item }) => item);

    alternatives.push({ kind: 'list', item: planOfEither(items, place) });
  }

  if (records.length > 0) alternatives.push(recordAlternative(records, place));

  return alternatives;
}

export function recordAlternative(
  records: readonly TypeNode<'record' | 'map'>[],
  place: Place,
): RecordAlternative {
  const values = records.map(({ value }) => value);
  const keys = place.isProjection
    ? literalsOf(t.union(...records.map(({ key }) => key)))
    : undefined;

  return {
    kind: 'record',
    value: planOfEither(values, place),
    keys: keys && new Set(keys.map(String)),
  };
}

function planOfEither(
  types: readonly TypeNode[],
  { planner, isProjection }: Place,
): RecordAlternative['value'] {
  const only = types.length === 1 ? types[0] : undefined;

  return lazily(() => planner.plan(only ?? t.union(...types), isProjection));
}

function alternativesOfMember(type: ResolvedType, place: Place): Alternative[] {
  switch (type.kind) {
    case 'string':
    case 'int':
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'date':
    case 'url':
      return [{ kind: 'scalar', scalar: type.kind }];
    case 'literal':
    case 'enum':
      return [...new Set(type.values.map(scalarOf))].map((scalar) => ({ kind: 'scalar', scalar }));
    case 'tuple':
      return [{ kind: 'tuple', items: type.items.map((item) => planOfEither([item], place)) }];
    case 'shape':
      return [objectAlternative(type, place)];
    case 'class':
    case 'token':
      return classAlternatives(type, place);
    case 'all':
      return intersectionAlternatives(type, place);
    case 'standard':
      return [place.isProjection ? { kind: 'schema', schema: type.schema } : { kind: 'any' }];
    case 'json':
    case 'unknown':
    case 'param':
      return [{ kind: 'any' }];
    default:
      return [];
  }
}

function scalarOf(value: LiteralValue): Scalar {
  if (value === null) return 'null';

  return Number.isInteger(value) ? 'int' : (typeof value as Scalar);
}

function objectAlternative(type: ResolvedType, place: Place): Alternative {
  return {
    kind: 'object',
    class: type.kind === 'class' ? type.class : undefined,
    layout: lazily(() => place.planner.layout(type, place.isProjection, place.keyConverters)),
  };
}

/** What `infer` picks among is a union of those classes. */
function classAlternatives(type: TypeNode<'class' | 'token'>, place: Place): Alternative[] {
  const classes = describeObject(type, place.planner.builder).inference?.classes;

  if (classes) return classes.map((each) => objectAlternative(resolveType(each), place));

  return [type.kind === 'token' ? { kind: 'any' } : objectAlternative(type, place)];
}

/** Objects give the fields of them all. Of other types, the first that says anything serves. */
function intersectionAlternatives(type: TypeNode<'all'>, place: Place): Alternative[] {
  const each = type.members.map((member) => alternativesOf(member, place));
  const isObject = each.every(([first, second]) => first?.kind === 'object' && !second);

  if (isObject) return [objectAlternative(type, place)];

  return each.find((some) => some.every(({ kind }) => kind !== 'any')) ?? [{ kind: 'any' }];
}
