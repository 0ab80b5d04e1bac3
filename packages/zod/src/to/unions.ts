import { resolveType, type TypeNode } from '@mapwright/core';
import * as z from 'zod';
import type { Child } from './walker.js';

/** The members of a union but for `null`. */
export function nonNullMembers({ members }: TypeNode<'union'>): TypeNode[] {
  return members.filter((member) => {
    const type = resolveType(member);

    return type.kind !== 'literal' || type.values.some((value) => value !== null);
  });
}

export function unionSchema(type: TypeNode<'union'>, child: Child): z.ZodType {
  const options = nonNullMembers(type).map(child);
  const schema = options.length === 1 ? (options[0] as z.ZodType) : oneOf(options);

  return options.length < type.members.length ? schema.nullable() : schema;
}

function oneOf(options: z.ZodType[]): z.ZodType {
  const objects = options.filter((option) => option instanceof z.ZodObject);
  const [first, ...others] = objects;

  if (first === undefined || objects.length < options.length) return z.union(options);

  const tag = Object.keys(first.shape).find((key) => tellsApart(key, objects));

  return tag === undefined ? z.union(options) : z.discriminatedUnion(tag, [first, ...others]);
}

function tellsApart(key: string, objects: readonly z.ZodObject[]): boolean {
  const tags = objects.map(({ shape }): unknown[] => {
    const schema: unknown = shape[key];

    if (schema instanceof z.ZodEnum) return schema.options;

    return schema instanceof z.ZodLiteral ? [...schema.values] : [];
  });

  const all = tags.flat();

  return tags.every((values) => values.length > 0) && new Set(all).size === all.length;
}
