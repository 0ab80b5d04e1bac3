import {
  DefinitionError,
  describeObject,
  type MapperBuilder,
  type TypeLike,
} from '@mapwright/core';
import { toJsonSchema } from '@mapwright/schema';

/** The top-level keys of the records that something reads or writes. */
export interface Keys {
  readonly names: readonly string[];
  readonly required: readonly string[];
  /** Whether no other key can occur. */
  readonly complete: boolean;
  /** Whether it depends on the record which of them are read, as in a union. */
  readonly varies?: boolean;
}

interface Schema {
  readonly $ref?: string;
  readonly $defs?: Readonly<Record<string, Schema>>;
  readonly properties?: Readonly<Record<string, unknown>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: unknown;
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly allOf?: readonly Schema[];
}

export const UNKNOWN_KEYS: Keys = { names: [], required: [], complete: false };

/** Asks the type's JSON Schema, which already knows about renamed keys, constructors and defaults. */
export function keysOfType(type: TypeLike, io: 'input' | 'output', builder: MapperBuilder): Keys {
  try {
    const root = toJsonSchema(type, { io, builder }) as Schema;
    const keys = keysOfSchema(root, root, []);
    const takesOtherSpellings =
      io === 'input' && describeObject(type, builder).keyConverters.some(({ read }) => read);

    return takesOtherSpellings ? { ...UNKNOWN_KEYS, names: keys.names } : keys;
  } catch (error) {
    // Another library's schema may map well, and yet be unable to describe itself.
    if (error instanceof DefinitionError) return UNKNOWN_KEYS;

    throw error;
  }
}

function keysOfSchema(schema: Schema | undefined, root: Schema, above: readonly Schema[]): Keys {
  if (!schema || above.includes(schema)) return UNKNOWN_KEYS;

  const keysOf = (part: Schema | undefined): Keys => keysOfSchema(part, root, [...above, schema]);

  if (schema.$ref !== undefined) {
    return keysOf(root.$defs?.[decodeURIComponent(schema.$ref.replace('#/$defs/', ''))]);
  }

  const members = (schema.anyOf ?? schema.oneOf ?? schema.allOf)?.map(keysOf);
  if (members) return merge(members, schema.allOf ? 'some' : 'every');

  return {
    names: Object.keys(schema.properties ?? {}),
    required: schema.required ?? [],
    complete: schema.additionalProperties === false,
  };
}

function merge(members: readonly Keys[], quantifier: 'some' | 'every'): Keys {
  const names = [...new Set(members.flatMap((member) => member.names))];

  return {
    names,
    required: names.filter((name) =>
      members[quantifier](({ required }) => required.includes(name)),
    ),
    complete: members.every(({ complete }) => complete),
    varies: true,
  };
}
