import type { ResolvedType, TypeLike, TypeNode } from './model.js';
import { classType, node } from './nodes.js';
import { resolveType } from './resolve.js';
import { runtimeOf } from './runtime.js';

/** Copies a type with each child replaced. The search for secrets relies on it to miss none. */
export function mapChildren(type: ResolvedType, replace: (child: TypeNode) => TypeNode): TypeNode {
  switch (type.kind) {
    case 'list':
    case 'set':
      return node({ ...type, item: replace(type.item) });
    case 'tuple':
      return node({
        ...type,
        items: type.items.map(replace),
        ...(type.rest && { rest: replace(type.rest) }),
      });
    case 'record':
    case 'map':
      return node({ ...type, key: replace(type.key), value: replace(type.value) });
    case 'shape':
      return node({
        ...type,
        fields: type.fields.map((field) => ({ name: field.name, type: replace(field.type) })),
        rest: type.rest && replace(type.rest),
      });
    case 'union':
    case 'all':
      return node({ ...type, members: type.members.map(replace) });
    case 'optional':
    case 'refine':
      return node({ ...type, type: replace(type.type) });
    case 'class': {
      const entries = Object.entries(type.typeArguments);

      return classType(
        type.class,
        Object.fromEntries(entries.map(([name, argument]) => [name, replace(argument)])),
      );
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
    case 'instance':
    case 'json':
    case 'unknown':
    case 'standard':
    case 'token':
    case 'param':
      return type;
  }
}

/** The children of a type as they were written: neither it nor they are simplified. */
export function writtenChildrenOf(type: TypeNode): TypeNode[] {
  if (type.kind === 'lazy') return [type.resolve()];

  const children: TypeNode[] = [];

  mapChildren(type, (child) => {
    children.push(child);

    return child;
  });

  return children;
}

/**
 * Returns the types that are directly inside a type, each resolved. The children of a class are its
 * type arguments: its fields depend on the builder, so get those from `describeObject`.
 *
 * @example
 * childrenOf('record<string, int>').map(({ kind }) => kind); // ['string', 'int']
 */
export function childrenOf(type: TypeLike): ResolvedType[] {
  return writtenChildrenOf(resolveType(type)).map(resolveType);
}

/** The types of a collection's items, or of its values if it has keys. Any other type has none. */
export function itemTypesOf(type: ResolvedType): ResolvedType[] {
  if (type.kind === 'record' || type.kind === 'map') return [resolveType(type.value)];

  const runtime = runtimeOf(type);

  return type.kind !== 'class' && (runtime === Array || runtime === Set) ? childrenOf(type) : [];
}
