import {
  InputError,
  MapperBuilder,
  type Infer,
  type MapOptions,
  type MapResult,
  type NodeMessage,
  type Type,
  type TypeLike,
} from '@mapwright/core';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { JsonSchemaTarget } from '../document/json-schema.js';
import { toJsonSchema } from '../to-json-schema.js';

/** A value without its methods, as a client would write it. */
type DataOf<Value> = Value extends Date | URL | Set<unknown> | Map<unknown, unknown>
  ? Value
  : Value extends readonly unknown[]
    ? { [Index in keyof Value]: DataOf<Value[Index]> }
    : Value extends object
      ? {
          [
            Name in keyof Value as Value[Name] extends (...all: never) => unknown ? never : Name
          ]: DataOf<Value[Name]>;
        }
      : Value;

/** A Standard Schema that is also a Standard JSON Schema. */
export interface StandardSchemaOf<Value> {
  readonly '~standard': StandardSchemaV1.Props<DataOf<Value>, Value> &
    StandardJSONSchemaV1.Props<DataOf<Value>, Value>;
}

/** The settings of {@link toStandardSchema}. `context` and `resolve` go to each mapping. */
export interface StandardSchemaOptions extends MapOptions {
  /** Words each issue, such as with a translator. */
  readonly formatMessage?: ((message: NodeMessage) => string) | undefined;
}

/**
 * Lets a type serve wherever a Standard Schema does: Hono, tRPC, TanStack Form and others.
 * It validates synchronously, unless a check returns a promise.
 *
 * @example
 * app.post('/users', sValidator('json', toStandardSchema(SignUp)), handler);
 */
export function toStandardSchema<const Like extends TypeLike>(
  type: Like,
  builder?: MapperBuilder,
  options?: StandardSchemaOptions,
): StandardSchemaOf<Infer<Like>>;
export function toStandardSchema(
  type: TypeLike,
  builder = new MapperBuilder(),
  options: StandardSchemaOptions = {},
): StandardSchemaOf<unknown> {
  const { formatMessage = String } = options;
  const mapper = builder.mapper();

  function conclude(result: MapResult<unknown>): StandardSchemaV1.Result<unknown> {
    if (result.ok) return { value: result.value };

    return { issues: result.error.messages.map((each) => toIssue(each, formatMessage(each))) };
  }

  function validate(value: unknown): ReturnType<StandardSchemaV1.Props['validate']> {
    const result = mapper.tryMapMaybeAsync(type as Type, value, options);

    return result instanceof Promise ? result.then(conclude) : conclude(result);
  }

  const describe =
    (io: 'input' | 'output'): StandardJSONSchemaV1.Converter['input'] =>
    ({ target }) =>
      toJsonSchema(type, { io, builder, target: target as JsonSchemaTarget });

  const jsonSchema = { input: describe('input'), output: describe('output') };

  return { '~standard': { version: 1, vendor: 'mapwright', validate, jsonSchema } };
}

function toIssue(
  { keys, code, body, parameters }: NodeMessage,
  message: string,
): StandardSchemaV1.Issue {
  const issue = { message, path: keys, code };

  // For a mapper that meets this schema, to translate. It is hidden, as issues are sent as JSON.
  return Object.defineProperty(issue, 'cause', {
    get: () => new InputError(body, { code, parameters }),
  });
}
