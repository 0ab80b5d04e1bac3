import { anyOf, compact, type JsonSchema } from './json-schema.js';

/** Gives the schema that a `$ref` names, as draft 2020-12. */
export type FindDefinition = (ref: string | undefined) => JsonSchema | undefined;

// prettier-ignore
const KEYWORDS = new Set([
  '$ref', 'type', 'format', 'enum', 'nullable', 'pattern', 'minLength', 'maxLength', 'minimum',
  'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf', 'items', 'minItems', 'maxItems',
  'uniqueItems', 'properties', 'required', 'additionalProperties', 'minProperties', 'maxProperties',
  'anyOf', 'oneOf', 'allOf', 'not', 'discriminator', 'title', 'description', 'default', 'example',
  'readOnly', 'writeOnly', 'deprecated', 'externalDocs', 'xml',
]);

const STEPS = [
  dropEmptyParts,
  spellValues,
  spellBounds,
  spellItems,
  spellTypes,
  addDiscriminator,
  foldNull,
];

/** Rewrites one level of a schema for OpenAPI 3.0, and drops the keywords that it lacks. */
export function toOpenApi(schema: JsonSchema, find: FindDefinition): JsonSchema {
  const converted = compact(STEPS.reduce((current, step) => step(current, find), schema));

  return Object.fromEntries(
    Object.entries(converted).filter(
      ([keyword]) => KEYWORDS.has(keyword) || keyword.startsWith('x-'),
    ),
  );
}

/** There is no `if` or `then`, so a part of `allOf` that had nothing else is empty by now. */
function dropEmptyParts(schema: JsonSchema): JsonSchema {
  const allOf = schema.allOf?.filter((part) => Object.keys(part).length > 0);

  return { ...schema, allOf: allOf?.length ? allOf : undefined };
}

function spellValues(schema: JsonSchema): JsonSchema {
  return {
    ...schema,
    ...('const' in schema && { enum: [schema.const] }),
    ...(Array.isArray(schema.examples) && { example: schema.examples[0] as unknown }),
  };
}

/** Here an exclusive bound is a flag beside the bound, so only the tighter of two can stay. */
function spellBounds(schema: JsonSchema): JsonSchema {
  const { exclusiveMinimum: above, exclusiveMaximum: below, ...rest } = schema;
  const { minimum = -Infinity, maximum = Infinity } = rest as Record<string, number>;

  return {
    ...rest,
    ...(typeof above === 'number' &&
      above >= minimum && { minimum: above, exclusiveMinimum: true }),
    ...(typeof below === 'number' &&
      below <= maximum && { maximum: below, exclusiveMaximum: true }),
  };
}

/** There are no tuples, and every array must say what its items are. */
function spellItems(schema: JsonSchema): JsonSchema {
  if (schema.type !== 'array') return schema;

  const { prefixItems = [], items } = schema as {
    prefixItems?: JsonSchema[];
    items?: JsonSchema | boolean;
  };
  const members = typeof items === 'object' ? [...prefixItems, items] : prefixItems;

  return { ...schema, items: members.length === 0 ? {} : anyOf(members) };
}

/** There is no list of types, and no type for `null`. */
function spellTypes(schema: JsonSchema): JsonSchema {
  if (schema.type === undefined) return schema;

  const types = [schema.type].flat();
  const others = types.filter((type) => type !== 'null');
  const nullable = others.length < types.length ? { nullable: true } : {};

  if (others.length === 0) return { ...schema, type: 'string', nullable: true, enum: [null] };
  if (others.length === 1) return spellItems({ ...schema, type: others[0], ...nullable });

  return {
    ...schema,
    type: undefined,
    anyOf: others.map((type) => spellItems({ type, ...nullable })),
  };
}

function isNull(schema: JsonSchema): boolean {
  return schema.enum?.length === 1 && schema.enum[0] === null;
}

/** Client generators expect `T | null` as `T` with a flag. */
function foldNull(schema: JsonSchema, find: FindDefinition): JsonSchema {
  const { anyOf: members = [], ...annotations } = schema;
  const others = members.filter((member) => !isNull(member));
  const [only] = others;

  if (only === undefined || others.length > 1 || members.length === 1) return schema;

  const type = only.type ?? find(only.$ref)?.type;

  // The flag means nothing without a type beside it.
  if (typeof type !== 'string') return schema;

  // The flag can't loosen a definition, so there `null` stays a member of its own.
  if (only.$ref !== undefined) {
    const onlyNull = { type, nullable: true, enum: [null] };

    return spellItems({
      ...annotations,
      type,
      nullable: true,
      anyOf: [only, spellItems(onlyNull)],
    });
  }

  return { ...only, ...annotations, type, nullable: true, enum: only.enum && [...only.enum, null] };
}

/** Names the tag of a union of definitions, from which generators make a tagged union. */
function addDiscriminator(schema: JsonSchema, find: FindDefinition): JsonSchema {
  const { anyOf: members = [], ...rest } = schema;
  const objects = members.map((member) => find(member.$ref));

  for (const propertyName of objects[0]?.required ?? []) {
    const tags = objects.map((object) =>
      object?.required?.includes(propertyName)
        ? object.properties?.[propertyName]?.const
        : undefined,
    );

    if (tags.every((tag) => typeof tag === 'string') && new Set(tags).size === tags.length) {
      const mapping = Object.fromEntries(tags.map((tag, index) => [tag, members[index]?.$ref]));

      return { ...rest, oneOf: members, discriminator: { propertyName, mapping } };
    }
  }

  return schema;
}
