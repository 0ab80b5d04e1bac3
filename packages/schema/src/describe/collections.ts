import { resolveType, type TypeLike, type TypeNode } from '@mapwright/core';
import { anyOf, compact, type JsonSchema } from '../document/json-schema.js';
import { mayBeAbsent } from './absence.js';
import { describeValues } from './scalars.js';
import { describeString } from './strings.js';
import type { View } from './view.js';

type Describe = (type: TypeLike) => JsonSchema;

export function describeList(
  type: TypeNode<'list' | 'set'>,
  describe: Describe,
  { io }: View,
): JsonSchema {
  const { min, max, unique } = type.kind === 'list' ? type : {};

  // A hidden field or a transformer may make two items alike in output. Under a property or a
  // function, two items that have no identity may be equal in input too.
  const uniqueItems = unique === true && io === 'input' ? true : undefined;

  return compact({
    type: 'array',
    items: describe(type.item),
    minItems: min,
    maxItems: max,
    uniqueItems,
  });
}

export function describeTuple(
  { items, rest }: TypeNode<'tuple'>,
  describe: Describe,
  view: View,
): JsonSchema {
  const further = rest ? { items: describe(rest) } : { maxItems: items.length };

  if (items.length === 0) return { type: 'array', ...further };

  const minItems = items.findLastIndex((item) => !mayBeAbsent(resolveType(item), view)) + 1;

  return { type: 'array', prefixItems: items.map(describe), minItems, ...further };
}

/** `declaredKeys` are those of a shape whose other keys the record holds. */
export function describeRecord(
  type: TypeNode<'record' | 'map'>,
  describe: Describe,
  declaredKeys: readonly string[] = [],
): JsonSchema {
  const keys = describeKey(type.key);
  const declared = declaredKeys.length > 0 ? [describeValues(declaredKeys)] : [];
  const isAnyKey = Object.keys(keys).length === 0;

  return compact({
    type: 'object',
    propertyNames: isAnyKey ? undefined : anyOf([...declared, keys]),
    additionalProperties: describe(type.value),
    minProperties: type.kind === 'record' ? type.min : undefined,
  });
}

/** Keys are text in JSON, whatever they are read as. */
function describeKey(like: TypeLike): JsonSchema {
  const type = resolveType(like);

  switch (type.kind) {
    case 'string': {
      const schema = describeString(type);

      return Object.keys(schema).length > 1 ? schema : {};
    }
    case 'int':
      return { type: 'string', pattern: String.raw`^(?:0|-?[1-9]\d*)$` };
    case 'literal':
    case 'enum':
      return describeValues([...new Set(type.values.map(String))]);
    case 'union':
      return anyOf(type.members.map((member) => describeKey(member)));
    case 'optional':
    case 'refine':
      return describeKey(type.type);
    case 'all':
      return { allOf: type.members.map((member) => describeKey(member)) };
    case 'number':
    case 'bigint':
    case 'boolean':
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
      return {};
  }
}
