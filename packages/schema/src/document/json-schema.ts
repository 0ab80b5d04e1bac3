/** The dialects that a schema can be written in. OpenAPI 3.1 uses `draft-2020-12`. */
export type JsonSchemaTarget = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

/** A JSON Schema, as plain data. */
export interface JsonSchema {
  $ref?: string;
  $defs?: Record<string, JsonSchema>;
  definitions?: Record<string, JsonSchema>;
  type?: string | string[];
  enum?: unknown[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
  description?: string;
  [keyword: string]: unknown;
}

// prettier-ignore
const HOLD_SCHEMAS = new Set([
  'items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains', 'additionalProperties',
  'unevaluatedProperties', 'propertyNames', 'anyOf', 'oneOf', 'allOf', 'not', 'if', 'then', 'else',
  'contentSchema',
]);

const HOLD_NAMED_SCHEMAS = new Set([
  'properties',
  'patternProperties',
  'dependentSchemas',
  '$defs',
]);

/** Copies a schema with each schema in it changed, the innermost first. Data is left alone. */
export function rewrite(
  schema: JsonSchema,
  change: (schema: JsonSchema) => JsonSchema,
): JsonSchema {
  function visit(child: unknown): unknown {
    if (Array.isArray(child)) return child.map(visit);

    return typeof child === 'object' ? rewrite(child as JsonSchema, change) : child;
  }

  const copy = mapValues(schema, (value, keyword) => {
    if (HOLD_NAMED_SCHEMAS.has(keyword)) return mapValues(value as Record<string, unknown>, visit);

    return HOLD_SCHEMAS.has(keyword) ? visit(value) : value;
  });

  return change(copy);
}

function mapValues(
  object: Record<string, unknown>,
  change: (value: unknown, key: string) => unknown,
): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, change(value, key)]),
  );
}

/** Leaves out the keywords that have no value. */
export function compact(schema: JsonSchema): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));
}

/** A schema that admits what any of these does, as flat as it can be. */
export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const flat = schemas.flatMap((schema) =>
    Object.keys(schema).length === 1 ? (schema.anyOf ?? [schema]) : [schema],
  );
  const members = [...new Map(flat.map((schema) => [JSON.stringify(schema), schema])).values()];

  if (members.some((schema) => Object.keys(schema).length === 0)) return {};

  return members.length === 1 ? (members[0] as JsonSchema) : { anyOf: members };
}
