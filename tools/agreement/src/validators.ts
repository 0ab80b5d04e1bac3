import type { TypeLike } from '@mapwright/core';
import { toJsonSchema, type JsonSchemaOptions } from '@mapwright/schema';
import { Ajv } from 'ajv';
import Ajv04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';

// Strict about unknown keywords. Ajv would also refuse a tuple with optional places.
const options = { strictTuples: false, ownProperties: true, code: { optimize: false } };

const VALIDATORS = {
  'draft-2020-12': new Ajv2020(options),
  'draft-07': new Ajv(options),
  // OpenAPI 3.0 is draft 4 with a few more keywords, of which Ajv knows `nullable`.
  'openapi-3.0': new Ajv04.default({
    ...options,
    keywords: ['example', 'discriminator', 'writeOnly'],
  }),
};

// `idn-email` is a standard format that ajv-formats lacks.
for (const ajv of Object.values(VALIDATORS)) addFormats.default(ajv).addFormat('idn-email', /.@./);

/** Ajv's verdict on a value, given the schema of a type. */
export function validatorOf(type: TypeLike, settings: JsonSchemaOptions = {}) {
  const validate = VALIDATORS[settings.target ?? 'draft-2020-12'].compile(
    toJsonSchema(type, settings),
  );

  return (value: unknown): boolean => validate(value);
}
