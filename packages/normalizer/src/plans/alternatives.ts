import {
  describeObject,
  resolveType,
  t,
  type ClassLike,
  type LiteralValue,
  type ResolvedType,
  type TypeLike,
  type TypeNode,
} from '@mapwright/core';
import { membersOf, rulesForItems } from '@mapwright/core/kit';
import { keyTestOf } from '../schemas/kept-keys.js';
import { projectorOf } from '../schemas/projector.js';
import {
  lazily,
  type Alternative,
  type FieldRules,
  type Plan,
  type Plans,
  type RecordAlternative,
  type Scalar,
  type TupleAlternative,
} from './plan.js';

/** Where a type stands, with the rules of the field that holds it. */
export interface PlanningContext extends FieldRules {
  readonly planner: Plans;
  readonly isProjection: boolean;
}

/** The values of a type that is only literals and enums. */
export function literalsOf(like: TypeLike): LiteralValue[] | undefined {
  const members = membersOf(like);
  const literals = members.filter((type) => type.kind === 'literal' || type.kind === 'enum');

  return literals.length === members.length ? literals.flatMap(({ values }) => values) : undefined;
}

export function alternativesOf(like: TypeLike, planning: PlanningContext): Alternative[] {
  const members = membersOf(like);
  const lists = members.filter((type) => type.kind === 'list' || type.kind === 'set');
  const records = members.filter((type) => type.kind === 'record' || type.kind === 'map');
  const alternatives = members.flatMap((type) => alternativesOfMember(type, planning));

  // A cursor can't be read twice to find which list it is, so each item is told apart by itself.
  if (lists.length > 0) {
    const items = lists.map(({ item }) => item);

    alternatives.push({ kind: 'list', item: planOfItems(items, lists, planning) });
  }

  if (records.length > 0) alternatives.push(recordAlternative(records, planning));

  return alternatives;
}

export function recordAlternative(
  records: readonly TypeNode<'record' | 'map'>[],
  planning: PlanningContext,
): RecordAlternative {
  const values = records.map(({ value }) => value);
  const keys = planning.isProjection
    ? literalsOf(t.union(...records.map(({ key }) => key)))
    : undefined;

  return {
    kind: 'record',
    value: planOfItems(values, records, planning),
    keys: keys && new Set(keys.map(String)),
  };
}

/** The plan of what some collections hold, which is any one of `types`. */
function planOfItems(
  types: readonly TypeNode[],
  collections: readonly TypeNode[],
  planning: PlanningContext,
): () => Plan {
  const { planner, isProjection } = planning;

  return lazily(() => {
    const rules = rulesForItems(planning, eitherOf(collections), planner.builder);

    return planner.plan(eitherOf(types), isProjection, rules);
  });
}

function eitherOf([first, ...others]: readonly TypeNode[]): TypeLike {
  return first !== undefined && others.length === 0 ? first : t.union(first as TypeNode, ...others);
}

function mayBeAbsent(item: TypeNode): boolean {
  return (
    resolveType(item).kind === 'optional' || membersOf(item).some(({ kind }) => kind === 'standard')
  );
}

function tupleAlternative(type: TypeNode<'tuple'>, planning: PlanningContext): TupleAlternative {
  const { items, rest } = type;

  return {
    kind: 'tuple',
    items: [...items, ...(rest ? [rest] : [])].map((item) => planOfItems([item], [type], planning)),
    minLength: items.findLastIndex((item) => !mayBeAbsent(item)) + 1,
    maxLength: rest ? Infinity : items.length,
  };
}

function alternativesOfMember(type: ResolvedType, planning: PlanningContext): Alternative[] {
  switch (type.kind) {
    case 'string': {
      const text = type.format === 'day' || type.format === 'decimal' ? type.format : undefined;

      return [{ kind: 'scalar', scalar: 'string', text }];
    }
    case 'int':
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'date':
    case 'url':
      return [{ kind: 'scalar', scalar: type.kind }];
    case 'literal':
    case 'enum':
      return [...new Set(type.values.map(scalarOf))].map((scalar) => ({
        kind: 'scalar',
        scalar,
        text: scalar === 'string' ? 'listed' : undefined,
      }));
    case 'tuple':
      return [tupleAlternative(type, planning)];
    case 'shape':
      return [objectAlternative(type, planning)];
    case 'class':
    case 'token':
      return classAlternatives(type, planning);
    case 'all':
      return intersectionAlternatives(type, planning);
    case 'standard':
      return [
        planning.isProjection
          ? { kind: 'schema', project: projectorOf(type), namesKey: keyTestOf(type.schema) }
          : { kind: 'any' },
      ];
    case 'instance':
      return [planning.isProjection ? { kind: 'instance', class: type.class } : { kind: 'any' }];
    case 'json':
    case 'unknown':
    case 'param':
      return [{ kind: 'any' }];
    // `alternativesOf` gathers the collections, and `membersOf` has opened the others.
    case 'list':
    case 'set':
    case 'record':
    case 'map':
    case 'union':
    case 'optional':
    case 'refine':
      return [];
  }
}

function scalarOf(value: LiteralValue): Scalar {
  if (value === null) return 'null';

  return Number.isInteger(value) ? 'int' : (typeof value as Scalar);
}

function objectAlternative(type: ResolvedType, planning: PlanningContext): Alternative {
  return {
    kind: 'object',
    class: classOfType(type),
    layout: lazily(() =>
      planning.planner.layout(type, planning.isProjection, planning.keyConverters),
    ),
  };
}

function classAlternatives(
  type: TypeNode<'class' | 'token'>,
  planning: PlanningContext,
): Alternative[] {
  const objects = objectsOfMember(type, planning).map((each) => objectAlternative(each, planning));

  return objects.length > 0 ? objects : [{ kind: 'any' }];
}

/** Objects give the fields of them all. Of other types, the first that says anything serves. */
function intersectionAlternatives(type: TypeNode<'all'>, planning: PlanningContext): Alternative[] {
  const each = type.members.map((member) => alternativesOf(member, planning));
  const telling = each.find((some) => some.every(({ kind }) => kind !== 'any'));
  const objects = objectsOf(type, planning).map((object) => objectAlternative(object, planning));

  if (objects.length === 0) return telling ?? [{ kind: 'any' }];

  return [...objects, ...(telling ?? []).filter(({ kind }) => kind !== 'object')];
}

/** Each object that a type may be, with no choice left in it: `(A|B)&C` gives `A&C` and `B&C`. */
function objectsOf(like: TypeLike, planning: PlanningContext): ResolvedType[] {
  return membersOf(like).flatMap((type) => {
    if (type.kind !== 'all') return objectsOfMember(type, planning);

    return type.members
      .map((member) => objectsOf(member, planning))
      .reduce((firsts, seconds) =>
        firsts.flatMap((first) => seconds.map((second) => resolveType(t.all(first, second)))),
      );
  });
}

function objectsOfMember(type: ResolvedType, planning: PlanningContext): ResolvedType[] {
  if (type.kind === 'shape') return [type];
  if (type.kind !== 'class' && type.kind !== 'token') return [];

  // What `infer` picks among is a union of those classes.
  const classes = describeObject(type, planning.planner.builder).inference?.classes;

  return classes?.map((each) => resolveType(each)) ?? (type.kind === 'class' ? [type] : []);
}

/** The members of an intersection, or else the type itself. */
export function partsOf(type: ResolvedType): ResolvedType[] {
  return type.kind === 'all' ? type.members.flatMap(membersOf) : [type];
}

/** The class of a type's values. The mapper puts all of an intersection into its first instance. */
export function classOfType(type: ResolvedType): ClassLike | undefined {
  return partsOf(type).find((part) => part.kind === 'class')?.class;
}
