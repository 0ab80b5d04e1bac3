// The files of a multipart body. An interceptor takes them, so they are never among a class's fields.
import type { JsonSchema } from '@mapwright/schema';
import { propertyOptionsOf } from '../internals/swagger.js';

const FILE = { type: 'string', format: 'binary' };

export function isMultipart(mediaType: string): boolean {
  return mediaType.toLowerCase().startsWith('multipart/');
}

export function hasFiles({ properties = {} }: JsonSchema): boolean {
  return Object.values(properties).some(isFile);
}

export function hasOnlyFiles(schema: JsonSchema): boolean {
  return hasFiles(schema) && Object.values(schema.properties ?? {}).every(isFile);
}

function isFile(schema: JsonSchema): boolean {
  return [schema, Object(schema['items']) as JsonSchema].some(
    (each) => each['format'] === 'binary' || 'contentMediaType' in each,
  );
}

/** The files that classes declare with `@ApiProperty({ format: 'binary' })`, as an object's schema. */
export function filesOf(types: readonly unknown[]): JsonSchema {
  const files = types
    .filter((type) => typeof type === 'function')
    .flatMap((type) => [...propertyOptionsOf(type)])
    .filter(([, options]) => isFile(options))
    .map(([property, { name, type, isArray, required, description }]) => ({
      name: typeof name === 'string' ? name : property,
      required: required !== false,
      schema: {
        ...(isArray === true || type === 'array' ? { type: 'array', items: { ...FILE } } : FILE),
        ...(typeof description === 'string' && { description }),
      },
    }));

  return {
    properties: Object.fromEntries(files.map(({ name, schema }) => [name, schema])),
    required: files.filter(({ required }) => required).map(({ name }) => name),
  };
}

/** Adds to a body's schema. `allOf` won't do, since that schema refuses the keys that it lacks. */
export function withFiles(body: JsonSchema, files: JsonSchema, resolve: Resolve): JsonSchema {
  const { anyOf, oneOf, ...own } = body;
  const members = anyOf ?? oneOf;

  if (members !== undefined) {
    return { anyOf: members.map((member) => withFiles(resolve(member), files, resolve)) };
  }

  const required = [...new Set([...(own.required ?? []), ...(files.required ?? [])])];
  const joined: JsonSchema = { ...own, ...files, required };

  if (required.length === 0) delete joined.required;

  return { ...joined, properties: { ...own.properties, ...files.properties } };
}

type Resolve = (schema: JsonSchema) => JsonSchema;
