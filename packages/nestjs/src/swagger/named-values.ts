// One value that a handler takes by name, as in `@Query('page')`. Mapwright, a pipe or nothing reads it.
import { describeObject } from '@mapwright/core';
import type { JsonSchema } from '@mapwright/schema';
import { isClass, nameIn, PARTS, type Parameter } from '../requests/parameter.js';
import type { HandlerParameter } from '../routes/route.js';
import { hasFields } from './declared.js';
import type { Components } from './openapi.js';
import { readPipes, SCALAR_SCHEMAS } from './pipes.js';
import { resolved } from './refs.js';

export interface NamedValue {
  readonly part: Parameter['part'];
  readonly name: string;
  readonly schema: JsonSchema;
  readonly required: boolean;
  /** If not, the handler may have rules of its own, and what Swagger's decorators say is believed. */
  readonly enforces: { readonly schema: boolean; readonly required: boolean };
}

/** What the annotation and the pipes say of a named value, or `undefined` if they say nothing. */
export function namedValueOf(handlerParameter: HandlerParameter): NamedValue | undefined {
  const { type, data, schema: standardSchema, pipes } = handlerParameter;
  const name = nameIn(data);

  if (type === 'custom' || standardSchema !== undefined) return undefined;
  if (name === undefined) return undefined;

  const piped = readPipes(pipes);
  const schema = piped.schema ?? annotatedSchema(handlerParameter) ?? schemaOfValue(piped.default);

  if (schema === undefined && piped.required === undefined) return undefined;

  return {
    part: PARTS[type],
    name,
    schema: { ...schema, ...(schemaOfValue(piped.default) && { default: piped.default }) },
    required: piped.required ?? false,
    enforces: { schema: piped.schema !== undefined, required: piped.required !== undefined },
  };
}

/** A named value that Mapwright reads. `holder` is the schema of its `partType`. */
export function mappedValueOf(
  handlerParameter: HandlerParameter,
  holder: JsonSchema,
  components: Components,
): NamedValue {
  const { part, name } = handlerParameter.parameter as Parameter & { name: string };
  const piped = namedValueOf(handlerParameter);
  const mapped = holder.properties?.[name] ?? {};
  const { default: fallback } = readPipes(handlerParameter.pipes);
  const schema = piped?.enforces.schema === true ? piped.schema : mapped;
  const needsFields =
    isEmptyWhenAbsent(handlerParameter) && resolved(mapped, components).required !== undefined;

  return {
    part,
    name,
    schema: { ...schema, ...(schemaOfValue(fallback) && { default: fallback }) },
    required: holder.required !== undefined || needsFields || piped?.required === true,
    enforces: { schema: true, required: true },
  };
}

function annotatedSchema({ type, metatype, parameter }: HandlerParameter): JsonSchema | undefined {
  // In `@Param('id', UserByIdPipe) user: User` the class is what the pipe returns, not what is sent.
  const isLookedUp = type === 'param' ? isClass(metatype) : type === 'query' && hasFields(metatype);

  return (
    SCALAR_SCHEMAS.get(metatype) ??
    (isLookedUp && parameter === undefined ? { type: 'string' } : undefined)
  );
}

function schemaOfValue(value: unknown): JsonSchema | undefined {
  const type = typeof value;

  return ['string', 'number', 'boolean'].includes(type) ? { type } : undefined;
}

/** An annotated class that is read by its fields gets `{}` for an absent value, and may refuse that. */
function isEmptyWhenAbsent({ type, schema, metatype, parameter }: HandlerParameter): boolean {
  if (parameter === undefined || type === 'custom' || schema !== undefined) return false;
  if (!hasFields(metatype)) return false;

  const { singleValue, constructors, inference } = describeObject(
    metatype,
    parameter.profile.builder,
  );

  return !singleValue && constructors.length === 0 && inference === undefined;
}
