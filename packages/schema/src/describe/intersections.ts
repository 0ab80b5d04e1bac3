// An intersection holds the keys of all its members, so none may refuse those of another.
import {
  describeObject,
  resolveType,
  t,
  type ResolvedType,
  type TypeLike,
  type TypeNode,
} from '@mapwright/core';
import { childrenOf, inputFields, membersOf, outputFields } from '@mapwright/core/kit';
import { anyOf, compact, type JsonSchema } from '../document/json-schema.js';
import { describeMerged } from './objects.js';
import { classTransformersOf, describeWithClassRules } from './rules.js';
import type { FieldRules, Walk } from './view.js';

export function describeIntersection(
  type: TypeNode<'all'>,
  rules: FieldRules,
  walk: Walk,
): JsonSchema {
  if (walk.io !== 'input') return describeResult(type, rules, walk);

  const members = type.members.map((member) => walk.describe(member, rules));

  const keys = type.members.map((member) => inputKeysOf(member, rules, walk));

  return {
    allOf: members.map((member, index) => admitting(member, keys.toSpliced(index, 1).flat(), walk)),
  };
}

/** One member may hide, rename or transform a field of another, and they then make one object. */
function describeResult(type: TypeNode<'all'>, rules: FieldRules, walk: Walk): JsonSchema {
  const combinations = type.members
    .map((member) => objectsOf(member, walk))
    .reduce<ResolvedType[][]>(
      (firsts, objects) => firsts.flatMap((first) => objects.map((next) => [...first, next])),
      [[]],
    );

  if (!combinations.some((objects) => affectEachOther(objects, walk))) {
    return { allOf: type.members.map((member) => opened(walk.describe(member, rules), walk)) };
  }

  const parts = childrenOf(type);

  if (combinations.length === 1 && combinations[0]?.every((each, index) => each === parts[index])) {
    return describeMerged(
      parts.map((part) => describeWithClassRules(part, rules, walk, type)),
      { ...walk, owners: parts },
    );
  }

  return anyOf(combinations.map((objects) => walk.describe(t.all(...objects), rules)));
}

/** What a member may be, with the classes that `infer` picks among in place of their parent. */
function objectsOf(member: TypeLike, { builder }: Walk): ResolvedType[] {
  return membersOf(member).flatMap(
    (type) => describeObject(type, builder).inference?.classes.map(resolveType) ?? type,
  );
}

function affectEachOther(objects: readonly ResolvedType[], { builder }: Walk): boolean {
  const names = objects.flatMap((each) =>
    outputFields(describeObject(each, builder)).map(({ name }) => name),
  );

  return new Set(names).size < names.length || objects.flatMap(classTransformersOf).length > 0;
}

function opened(member: JsonSchema, walk: Walk): JsonSchema {
  const schema = walk.definitions.inline(member);

  return compact({
    ...schema,
    anyOf: schema.anyOf?.map((each) => opened(each, walk)),
    additionalProperties: schema.properties ? undefined : schema.additionalProperties,
  });
}

/** Lets a closed object have some more keys, and leaves their values to whoever declares them. */
function admitting(member: JsonSchema, keys: readonly string[], walk: Walk): JsonSchema {
  if (keys.length === 0 || walk.builder.settings.superfluousKeys) return member;

  const schema = walk.definitions.inline(member);
  const { properties = {}, additionalProperties } = schema;
  const others = keys.filter((key) => !Object.hasOwn(properties, key));

  return compact({
    ...schema,
    anyOf: schema.anyOf?.map((each) => admitting(each, keys, walk)),
    allOf: schema.allOf?.map((each) => admitting(each, keys, walk)),
    properties:
      additionalProperties === false
        ? { ...properties, ...Object.fromEntries(others.map((key) => [key, {}])) }
        : schema.properties,
  });
}

function inputKeysOf(like: TypeLike, rules: FieldRules, walk: Walk): string[] {
  return membersOf(like).flatMap((type) =>
    type.kind === 'all'
      ? type.members.flatMap((member) => inputKeysOf(member, rules, walk))
      : inputFields(describeObject(type, walk.builder, rules.keyConverters)).map(
          ({ inputKey }) => inputKey,
        ),
  );
}
