import {
  describeObject,
  resolveType,
  type MapperBuilder,
  type ResolvedType,
  type StandardSchema,
  type TypeLike,
  type TypeNode,
} from '@mapwright/core';
import * as z from 'zod';
import type { WrappedSchema } from '../from/from-zod.js';
import { holdsRevived, reviverOf } from '../from/revive.js';
import { described, hasMessages } from './annotations.js';
import type { Delegate } from './delegate.js';
import { anything, outlineInputs, plainObject } from './objects.js';
import { given, isScalar, mappedScalarOutline, scalarSchema } from './scalars.js';
import { nonNullMembers, unionSchema } from './unions.js';
import type { Child, Walk } from './walker.js';

/** What zod's JSON Schema says of the values that the mapper builds from text. */
const WRITTEN_AS = {
  date: { type: 'string', format: 'date-time' },
  url: { type: 'string', format: 'uri' },
  bigint: { type: ['string', 'integer'] },
};

export function createWalk(builder: MapperBuilder, delegate: Delegate): Walk {
  const convert = once((type) => plainSchema(type, walk) ?? mappedSchema(type, walk));
  const outline = once((type) => outlineOf(type, walk));

  // zod would report in its own words whatever it refused before the mapper.
  const walk: Walk = {
    builder,
    delegate,
    convert: (type) =>
      described(hasMessages(type) ? delegate.map(type, z.unknown()) : convert(type), type),
    outline: (type) => described(hasMessages(type) ? anything(type) : outline(type), type),
  };

  return walk;
}

/** Makes each type's schema once. A type that is met inside itself gets a lazy one. */
function once(create: (type: ResolvedType) => z.ZodType): Child {
  const schemas = new Map<ResolvedType, z.ZodType>();

  return (like) => {
    const type = resolveType(like);
    const find = (): z.ZodType => schemas.get(type) as z.ZodType;

    if (!schemas.has(type)) {
      schemas.set(type, z.lazy(find));
      schemas.set(type, create(type));
    }

    return find();
  };
}

/** A schema of zod's own parts, where they read the type as the mapper does. */
function plainSchema(type: ResolvedType, walk: Walk): z.ZodType | undefined {
  const { convert, delegate } = walk;

  if (isBuilt(type, walk) || mappedScalarOutline(type)) return undefined;
  if (isScalar(type)) return scalarSchema(type, delegate);

  switch (type.kind) {
    case 'shape':
      return plainObject(type, walk);
    case 'list':
      return type.unique === undefined ? arraySchema(type, convert) : undefined;
    case 'tuple':
      return arraySchema(type, convert);
    case 'record':
      return resolveType(type.key).kind === 'string' && isPlainScalar(type.key, walk) && !type.min
        ? z.record(convert(type.key) as z.ZodString, convert(type.value))
        : undefined;
    case 'optional': {
      const inner = convert(type.type);

      if (type.default !== undefined) return inner.default(delegate.defaultOf(type));

      // zod would fill in the inner schema's default, where the mapper leaves the value absent.
      return inner._zod.optin === 'defaulted' ? undefined : inner.optional();
    }
    case 'union': {
      // zod takes the first member that fits and the mapper the best, which scalars can't tell apart.
      const members = nonNullMembers(type).map(resolveType);

      return members.length === 1 || members.every((each) => isPlainScalar(each, walk))
        ? unionSchema(type, convert)
        : undefined;
    }
    case 'standard':
      return zodSchemaIn(type.schema);
    case 'bigint':
    case 'date':
    case 'url':
    case 'set':
    case 'map':
    case 'class':
    case 'instance':
    case 'all':
    case 'refine':
    case 'json':
    case 'unknown':
    case 'token':
    case 'param':
      return undefined;
  }
}

function isPlainScalar(like: TypeLike, walk: Walk): boolean {
  const type = resolveType(like);

  return isScalar(type) && !isBuilt(type, walk) && mappedScalarOutline(type) === undefined;
}

function mappedSchema(type: ResolvedType, walk: Walk): z.ZodType {
  return isReadFromText(type) && !isBuilt(type, walk)
    ? walk.delegate.map(type, z.unknown()).meta(WRITTEN_AS[type.kind])
    : walk.delegate.map(type, walk.outline(type));
}

function outlineOf(type: ResolvedType, walk: Walk): z.ZodType {
  if (type.kind === 'class' || type.kind === 'shape') return outlineInputs(type, walk);

  return isBuilt(type, walk)
    ? outlineInputs(type, walk, () => builtInOutline(type, walk))
    : builtInOutline(type, walk);
}

function builtInOutline(type: ResolvedType, { outline, delegate }: Walk): z.ZodType {
  if (isScalar(type)) return mappedScalarOutline(type) ?? scalarSchema(type, delegate);
  if (isReadFromText(type)) return delegate.test(type, z.unknown()).meta(WRITTEN_AS[type.kind]);

  switch (type.kind) {
    case 'list':
    case 'tuple':
      return arraySchema(type, outline);
    case 'set':
      return z.preprocess(asData, z.array(outline(type.item)));
    case 'record':
      return z.record(z.string(), outline(type.value));
    case 'map':
      return z.preprocess(asData, z.record(z.string(), outline(type.value)));
    case 'union':
      return unionSchema(type, outline);
    case 'optional':
      return outline(type.type).optional();
    case 'refine':
      return outline(type.type);
    case 'standard':
      // Only the schema knows if it may be absent. With no pipe, zod would drop its refusal of that.
      return z.unknown().optional().pipe(z.unknown());
    case 'shape':
    case 'class':
    case 'instance':
    case 'all':
    case 'json':
    case 'unknown':
    case 'token':
    case 'param':
      return z.unknown();
  }
}

function arraySchema(type: TypeNode<'list' | 'tuple'>, child: Child): z.ZodType {
  if (type.kind === 'tuple') {
    const items = type.items.map(child) as [z.ZodType];

    return type.rest ? z.tuple(items, child(type.rest)) : z.tuple(items);
  }

  return z
    .array(child(type.item))
    .check(...given(type.min, z.minLength), ...given(type.max, z.maxLength));
}

/** Whether a constructor or `infer` makes the value, which the builder may say of any type. */
function isBuilt(type: ResolvedType, { builder }: Walk): boolean {
  if (type.kind === 'optional') return false;

  const { constructors, inference } = describeObject(type, builder);

  return constructors.length > 0 || inference !== undefined;
}

function isReadFromText(type: ResolvedType): type is TypeNode<keyof typeof WRITTEN_AS> {
  return Object.hasOwn(WRITTEN_AS, type.kind);
}

function asData(value: unknown): unknown {
  if (value instanceof Set) return [...value];

  return value instanceof Map ? Object.fromEntries(value) : value;
}

function zodSchemaIn(schema: StandardSchema | WrappedSchema): z.ZodType | undefined {
  const inner = 'zodSchema' in schema ? schema.zodSchema : schema;

  if (!(inner instanceof z.ZodType)) return undefined;

  return inner !== schema && holdsRevived(inner) ? z.preprocess(reviverOf(inner), inner) : inner;
}
