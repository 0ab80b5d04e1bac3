import { DefinitionError, t, type StandardSchema, type Type } from '@mapwright/core';
import * as z from 'zod/v4/core';
import { faultsOf, PARSE_CONTEXT } from './issues.js';
import { jsonSchemaOf } from './json-schema.js';

/** A zod schema, as the mapper meets it. */
export interface WrappedSchema extends StandardSchema {
  readonly zodSchema: z.$ZodType;
}

const NOTHING = /* @__PURE__ */ new z.$ZodNever({ type: 'never' });

/**
 * Makes a type of a zod schema. Its issues get Mapwright's codes, parameters and paths, so they
 * translate like any other. A message that the schema words itself is kept.
 *
 * @example
 * class Server {
 *   @Field(fromZod(z.ipv4())) address!: string;
 * }
 */
export function fromZod<Schema extends z.$ZodType>(schema: Schema): Type<z.output<Schema>>;
export function fromZod(schema: z.$ZodType): Type {
  if (!(schema instanceof z.$ZodType)) {
    throw new DefinitionError('fromZod() takes a schema of zod 4, from "zod" or "zod/mini".');
  }

  // A union of one member is that member, as a `Type`.
  return t.union(wrap(schema));
}

function wrap(zodSchema: z.$ZodType): WrappedSchema {
  const standard = {
    version: 1,
    vendor: 'zod',
    jsonSchema: jsonSchemaOf(zodSchema),
    validate(value: unknown) {
      // As in a zod object: `z.coerce.string()` must not turn an absent value into "undefined".
      const isMissing = value === undefined && zodSchema._zod.optin === undefined;
      const result = parse(isMissing ? NOTHING : zodSchema, value);

      return result.success ? { value: result.data } : { issues: faultsOf(result.error.issues) };
    },
  } as const;

  return { '~standard': standard, zodSchema };
}

function parse(schema: z.$ZodType, value: unknown): z.util.SafeParseResult<unknown> {
  try {
    return z.safeParse(schema, value, PARSE_CONTEXT);
  } catch (cause) {
    // By name, since the schema may come from zod's other build.
    if (!(cause instanceof Error) || cause.constructor.name !== z.$ZodAsyncError.name) throw cause;

    throw new DefinitionError(
      'A schema in fromZod() must be synchronous. Move its asynchronous test to @Check.',
      { cause },
    );
  }
}
