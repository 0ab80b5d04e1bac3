import { defineClass, type ClassDeclaration, type ClassLike, type TypeLike } from '@mapwright/core';
import { toJsonSchema, type JsonSchema, type JsonSchemaOptions } from '@mapwright/schema';

export function declared<Class extends ClassLike>(target: Class, declaration: ClassDeclaration) {
  defineClass(target, declaration);

  return target;
}

/** A type's schema, without the `$schema` that every one has. */
export function schemaOf(type: TypeLike, options?: JsonSchemaOptions): JsonSchema {
  const schema = toJsonSchema(type, options);
  delete schema.$schema;

  return schema;
}

/** The schema of an object that refuses other keys. By default all of its own are required. */
export function closed(properties: Record<string, JsonSchema>, required = Object.keys(properties)) {
  return {
    type: 'object',
    properties,
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

export const STRING = { type: 'string' };
export const INTEGER = { type: 'integer' };
