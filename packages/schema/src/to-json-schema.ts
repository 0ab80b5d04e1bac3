import { DefinitionError, MapperBuilder, type ClassLike, type TypeLike } from '@mapwright/core';
import type { View } from './describe/view.js';
import { createWalk } from './describe/walk.js';
import type { ClassAnnotations } from './document/annotations.js';
import { changeRefs, Definitions } from './document/definitions.js';
import { DIALECTS, type Dialect } from './document/dialects.js';
import {
  compact,
  rewrite,
  type JsonSchema,
  type JsonSchemaTarget,
} from './document/json-schema.js';

/** The settings of {@link toJsonSchema}. */
export interface JsonSchemaOptions {
  /** What the mapper reads (the default), or what the normalizer writes. */
  readonly io?: 'input' | 'output' | undefined;
  /** `draft-2020-12` by default. */
  readonly target?: JsonSchemaTarget | undefined;
  /** Gives the spelling of keys, the date formats, the constructors and the transformers. */
  readonly builder?: MapperBuilder | undefined;
  /** The output groups that the normalizer is given. */
  readonly groups?: readonly string[] | undefined;
}

/** One of the types that {@link toJsonSchemas} describes. */
export interface JsonSchemaEntry extends Omit<JsonSchemaOptions, 'target'> {
  readonly type: TypeLike;
  /** Gives a class's own schema, and not a `$ref` to it. */
  readonly inline?: boolean | undefined;
}

/** The settings of {@link toJsonSchemas}. */
export interface JsonSchemaSetOptions extends Pick<JsonSchemaOptions, 'target'> {
  /** Where you will put the definitions, such as `#/components/schemas/`. */
  readonly refPrefix?: string | undefined;
  /** Names that are already in use there. */
  readonly reservedNames?: readonly string[] | undefined;
  /**
   * Renames a class's definitions, and adds keywords to it and to its fields. By default none is changed.
   *
   * @example
   * annotate: (target) => (target === UserDto ? { name: 'User' } : undefined)
   */
  readonly annotate?: ((target: ClassLike) => ClassAnnotations | undefined) | undefined;
}

/** A schema for each entry, and the definitions that they share. */
export interface JsonSchemaSet {
  schemas: JsonSchema[];
  definitions: Record<string, JsonSchema>;
}

type Entry = Omit<JsonSchemaEntry, 'io'> & { readonly io?: View['io'] | undefined };

const SIDES = new Set(['input', 'output']);

/**
 * Describes a type as one JSON Schema document.
 *
 * @example
 * toJsonSchema(User, { io: 'output', target: 'draft-07' });
 */
export function toJsonSchema(type: TypeLike, options: JsonSchemaOptions = {}): JsonSchema {
  checkSide(options);

  return describeDocument({ ...options, type }, options);
}

export function describeDocument(entry: Entry, options: JsonSchemaSetOptions): JsonSchema {
  const { uri, definitionsKeyword } = dialectOf(options.target);
  const { schemas, definitions } = describeAll([{ ...entry, inline: true }], options);

  return compact({
    $schema: uri,
    ...schemas[0],
    [definitionsKeyword]: Object.keys(definitions).length > 0 ? definitions : undefined,
  });
}

/**
 * Describes many types with one set of definitions, as an OpenAPI document needs.
 *
 * @example
 * toJsonSchemas([{ type: SignUp }, { type: User, io: 'output' }], { refPrefix: '#/components/schemas/' });
 */
export function toJsonSchemas(
  entries: readonly JsonSchemaEntry[],
  options: JsonSchemaSetOptions = {},
): JsonSchemaSet {
  entries.forEach(checkSide);

  return describeAll(entries, options);
}

function checkSide({ io = 'input' }: JsonSchemaOptions): void {
  if (!SIDES.has(io)) {
    throw new DefinitionError(`Expected "input" or "output" as io, but got "${io}".`);
  }
}

function describeAll(entries: readonly Entry[], options: JsonSchemaSetOptions): JsonSchemaSet {
  const dialect = dialectOf(options.target);
  const { refPrefix = `#/${dialect.definitionsKeyword}/`, reservedNames = [], annotate } = options;
  const gathered = new Definitions();
  const strict = new MapperBuilder();

  const roots = entries.map(({ type, io = 'input', builder = strict, groups = [], inline }) => {
    const schema = createWalk({ io, builder, groups, annotate }, gathered).describe(type);

    return inline ? gathered.inline(schema) : schema;
  });

  const { schemas, definitions } = gathered.link(roots, reservedNames);

  const find = (ref: string | undefined): JsonSchema | undefined =>
    ref === undefined ? undefined : definitions.get(ref.slice(refPrefix.length));

  function finish(schema: JsonSchema): JsonSchema {
    const placed = changeRefs(schema, (name) => refPrefix + name);

    // The caller may change what it gets, so no part is shared. This also drops `undefined`.
    return JSON.parse(
      JSON.stringify(rewrite(placed, (each) => dialect.convert(each, find))),
    ) as JsonSchema;
  }

  return {
    schemas: schemas.map(finish),
    definitions: Object.fromEntries([...definitions].map(([name, each]) => [name, finish(each)])),
  };
}

function dialectOf(target = 'draft-2020-12'): Dialect {
  const dialect = DIALECTS.get(target);

  if (dialect === undefined) {
    throw new DefinitionError(
      `There is no target "${target}". Use one of ${[...DIALECTS.keys()].join(', ')}.`,
    );
  }

  return dialect;
}
