export type { ClassAnnotations } from './document/annotations.js';
export type { JsonSchema, JsonSchemaTarget } from './document/json-schema.js';
export {
  toJsonSchema,
  toJsonSchemas,
  type JsonSchemaEntry,
  type JsonSchemaOptions,
  type JsonSchemaSet,
  type JsonSchemaSetOptions,
} from './to-json-schema.js';
export type { StandardSchemaOf } from './standard/standard-schema-of.js';
export { toStandardSchema, type StandardSchemaOptions } from './standard/to-standard-schema.js';
