import { DefinitionError } from '../messages/definition-error.js';
import { copyData } from '../values/objects.js';
import type { LiteralValue, ResolvedType, TypeLike, TypeNode } from './model.js';
import { node, NULL, unionOf } from './nodes.js';
import { toType } from './to-type.js';

const resolved = new WeakMap<TypeNode, ResolvedType>();
const resolving = new Set<TypeNode>();

/**
 * Gives a type as plain data in its simplest form, for a plugin to walk. Call it again on each child.
 *
 * Arrow functions are called, nested unions are flattened, intersected shapes are merged, and
 * `optional` is moved outermost. The same type always gives the same object.
 *
 * @example
 * resolveType('?list<int>').kind; // 'union'
 */
export function resolveType(like: TypeLike): ResolvedType {
  const type = toType(like);
  const known = resolved.get(type);

  if (known !== undefined) return known;

  if (resolving.has(type)) {
    throw new DefinitionError('A type is a member of itself. Recur inside an object or a list.');
  }

  resolving.add(type);

  try {
    const simplest = simplify(type);
    resolved.set(type, simplest).set(simplest, simplest);

    return simplest;
  } finally {
    resolving.delete(type);
  }
}

function simplify(type: TypeNode): ResolvedType {
  switch (type.kind) {
    case 'lazy':
      return resolveType(type.resolve());
    case 'optional': {
      const inner = resolveType(type.type);

      return inner.kind === 'optional' ? node({ ...inner, ...type, type: inner.type }) : type;
    }
    case 'refine': {
      const inner = resolveType(type.type);

      return inner.kind === 'optional'
        ? node({ ...inner, type: node({ ...type, type: inner.type }) })
        : type;
    }
    case 'union': {
      const members = type.members.map(resolveType);

      return keepOptional(members.filter(isOptional), flattenUnion(members.map(presentType)));
    }
    case 'all': {
      const members = type.members.map(resolveType);
      const optionals = members.every(isOptional) ? members : [];

      return keepOptional(optionals, mergeAll(members.map(presentType)));
    }
    case 'string':
    case 'int':
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'literal':
    case 'enum':
    case 'date':
    case 'url':
    case 'list':
    case 'set':
    case 'tuple':
    case 'record':
    case 'map':
    case 'shape':
    case 'class':
    case 'instance':
    case 'json':
    case 'unknown':
    case 'standard':
    case 'token':
    case 'param':
      return type;
  }
}

function isOptional(type: ResolvedType): type is TypeNode<'optional'> {
  return type.kind === 'optional';
}

/** The first member that has a default gives it to the whole. */
function keepOptional(
  optionals: readonly TypeNode<'optional'>[],
  type: ResolvedType,
): ResolvedType {
  const optional = optionals.find((each) => each.default !== undefined) ?? optionals[0];

  return optional === undefined ? type : node({ ...optional, type });
}

/** A fresh default, or `undefined` where there is none. */
export function defaultOf({ default: fallback }: TypeNode<'optional'>): unknown {
  return typeof fallback === 'function' ? (fallback as () => unknown)() : copyData(fallback);
}

/** The type of the value when there is one. */
export function presentType(like: TypeLike): ResolvedType {
  const type = resolveType(like);

  return type.kind === 'optional' ? resolveType(type.type) : type;
}

/** Gathers the literals in one member, in the place of the first, and puts `null` last. */
function flattenUnion(nested: readonly ResolvedType[]): ResolvedType {
  const flat = nested.flatMap((type) => (type.kind === 'union' ? type.members : type));
  const values = new Set<LiteralValue>(
    flat.flatMap((type) => (type.kind === 'literal' ? type.values : [])),
  );

  const isNullable = values.delete(null);
  const literals = values.size > 0 ? [node({ kind: 'literal', values: [...values] })] : [];
  const members = new Set(
    flat.flatMap<TypeNode>((type) => (type.kind === 'literal' ? literals : type)),
  );

  if (isNullable) members.add(NULL);

  return members.size === 1 ? resolveType([...members][0] as TypeNode) : unionOf([...members]);
}

function mergeAll(nested: readonly ResolvedType[]): ResolvedType {
  const flat = nested.flatMap((type) => (type.kind === 'all' ? type.members : type));
  const shapes = flat.filter((type) => type.kind === 'shape');
  const merged = shapes.length > 0 ? [shapes.reduce(mergeShapes)] : [];
  const members = [
    ...new Set(flat.flatMap<TypeNode>((type) => (type.kind === 'shape' ? merged : type))),
  ];

  return members.length === 1
    ? resolveType(members[0] as TypeNode)
    : node({ kind: 'all', members });
}

function mergeShapes(first: TypeNode<'shape'>, second: TypeNode<'shape'>): TypeNode<'shape'> {
  const types = new Map(first.fields.map(({ name, type }) => [name, type]));

  for (const { name, type } of second.fields) types.set(name, both(types.get(name), type));

  return node({
    kind: 'shape',
    fields: [...types].map(([name, type]) => ({ name, type })),
    rest: second.rest === undefined ? first.rest : mergeRest(first.rest, second.rest),
  });
}

function mergeRest(first: TypeNode | undefined, second: TypeNode): TypeNode {
  if (first === undefined) return second;

  const [left, right] = [restType(first), restType(second)];

  return node({
    kind: 'record',
    key: both(left.key, right.key),
    value: both(left.value, right.value),
  });
}

function both(first: TypeNode | undefined, second: TypeNode): TypeNode {
  return first === undefined ? second : node({ kind: 'all', members: [first, second] });
}

/** The record type of a shape's other keys. `array<V>` serves too, by its record form. */
export function restType(rest: TypeNode): TypeNode<'record'> {
  const record = flatMembersOf(rest).find((type) => type.kind === 'record');

  if (record === undefined) {
    throw new DefinitionError('The rest of a shape must be a record, such as t.record(K, V).');
  }

  return record;
}

/**
 * Returns the types that a value may be: what lies under `optional`, `refine` and unions. An
 * intersection counts as one member.
 *
 * @example
 * membersOf(t.optional('int|list<int>')).map(({ kind }) => kind); // ['int', 'list']
 */
export function membersOf(like: TypeLike): ResolvedType[] {
  const type = resolveType(like);

  switch (type.kind) {
    case 'optional':
    case 'refine':
      return membersOf(type.type);
    case 'union':
      return type.members.flatMap(membersOf);
    case 'string':
    case 'int':
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'literal':
    case 'enum':
    case 'date':
    case 'url':
    case 'list':
    case 'set':
    case 'tuple':
    case 'record':
    case 'map':
    case 'shape':
    case 'class':
    case 'instance':
    case 'all':
    case 'json':
    case 'unknown':
    case 'standard':
    case 'token':
    case 'param':
      return [type];
  }
}

/** Like `membersOf`, with each intersection opened too: every type that may read a value. */
export function flatMembersOf(like: TypeLike): ResolvedType[] {
  return membersOf(like).flatMap((type) =>
    type.kind === 'all' ? type.members.flatMap(flatMembersOf) : type,
  );
}
