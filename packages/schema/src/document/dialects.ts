// Schemas are built as draft 2020-12. Each function here rewrites one level for another dialect.
import { compact, type JsonSchema, type JsonSchemaTarget } from './json-schema.js';
import { toOpenApi, type FindDefinition } from './openapi.js';

export interface Dialect {
  readonly uri: string | undefined;
  readonly definitionsKeyword: string;
  readonly convert: (schema: JsonSchema, find: FindDefinition) => JsonSchema;
}

export const DIALECTS: ReadonlyMap<string, Dialect> = new Map(
  Object.entries({
    'draft-2020-12': {
      uri: 'https://json-schema.org/draft/2020-12/schema',
      definitionsKeyword: '$defs',
      convert: (schema) => schema,
    },
    'draft-07': {
      uri: 'http://json-schema.org/draft-07/schema#',
      definitionsKeyword: 'definitions',
      convert: (schema) => isolateRef(toItemsList(schema)),
    },
    'openapi-3.0': {
      uri: undefined,
      definitionsKeyword: 'definitions',
      convert: (schema, find) => isolateRef(toOpenApi(schema, find)),
    },
  } satisfies Record<JsonSchemaTarget, Dialect>),
);

function toItemsList(schema: JsonSchema): JsonSchema {
  const { prefixItems, items, ...rest } = schema;

  return prefixItems ? compact({ ...rest, items: prefixItems, additionalItems: items }) : schema;
}

/** The older dialects ignore all that stands beside a `$ref`. */
function isolateRef(schema: JsonSchema): JsonSchema {
  const { $ref, ...rest } = schema;

  if ($ref === undefined || Object.keys(rest).length === 0) return schema;

  return { ...rest, allOf: [{ $ref }, ...(rest.allOf ?? [])] };
}
