import * as z from 'zod/v4/core';

type Describe = (options: { readonly target: string }) => Record<string, unknown>;

/** How the values that JSON lacks are written in it. Any other is left open. */
const STAND_INS: Partial<Record<string, z.JSONSchema.BaseSchema>> = {
  date: { type: 'string', format: 'date-time' },
  bigint: { type: 'string', pattern: String.raw`^-?\d+$` },
};

/** The Standard JSON Schema converter of a schema. zod's own throws at a date or a transform. */
export function jsonSchemaOf(schema: z.$ZodType): { input: Describe; output: Describe } {
  const describe =
    (io: 'input' | 'output'): Describe =>
    ({ target }) =>
      z.toJSONSchema(schema, {
        io,
        target,
        unrepresentable: ({ zodSchema }) => STAND_INS[zodSchema._zod.def.type] ?? 'any',
        override({ zodSchema, jsonSchema }) {
          // To zod this means frozen, but to OpenAPI it means that a client may not send it.
          if (zodSchema._zod.def.type === 'readonly') delete jsonSchema.readOnly;
        },
      });

  return { input: describe('input'), output: describe('output') };
}
