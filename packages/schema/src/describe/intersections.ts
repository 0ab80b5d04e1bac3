// An intersection holds the keys of all its members, so none may refuse those of another.
import { describeObject, type TypeLike, type TypeNode } from '@mapwright/core';
import { compact, type JsonSchema } from '../document/json-schema.js';
import { alternativesOf } from './fields.js';
import type { FieldRules, Walk } from './view.js';

export function describeIntersection(
  type: TypeNode<'all'>,
  rules: FieldRules,
  walk: Walk,
): JsonSchema {
  const members = type.members.map((member) => walk.describe(member, rules));

  if (walk.io === 'output') return { allOf: members.map((member) => opened(member, walk)) };

  const keys = type.members.map((member) => inputKeysOf(member, rules, walk));

  return {
    allOf: members.map((member, index) => admitting(member, keys.toSpliced(index, 1).flat(), walk)),
  };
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
  return alternativesOf(like).flatMap((type) =>
    type.kind === 'all'
      ? type.members.flatMap((member) => inputKeysOf(member, rules, walk))
      : describeObject(type, walk.builder, rules.keyConverters)
          .fields.filter(({ readOnly }) => !readOnly)
          .map(({ inputKey }) => inputKey),
  );
}
