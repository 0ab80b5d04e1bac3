// What Swagger's decorators and its CLI plugin add to a class with fields. They only explain:
// types, bounds, defaults and what is required come from the fields, since those are enforced.
import { isDeepStrictEqual } from 'node:util';
import { describeClass, type ClassLike, type FieldDefinition } from '@mapwright/core';
import {
  annotationsOf as typeAnnotationsOf,
  isPlainObject,
  membersOf,
  outputFields,
} from '@mapwright/core/kit';
import type { ClassAnnotations, JsonSchema } from '@mapwright/schema';
import { KEYS, pluginOptionsOf, propertyOptionsOf, stored } from '../internals/swagger.js';
import { schemaOptionsOf, type Options } from '../internals/swagger.js';

const EXPLAINS = /^(?:title|description|examples?|deprecated|format|externalDocs|xml|x-.*)$/;

export function annotationsOf(target: ClassLike): ClassAnnotations {
  const { name, ...options } = schemaOptionsOf(target);
  const definition = describeClass(target);
  const decorated = propertyOptionsOf(target);
  const guessed = pluginOptionsOf(target);
  const fields = (definition === undefined ? [] : outputFields(definition)).map((field) => {
    const keywords = keywordsFor(field, decorated.get(field.name), guessed.get(field.name));

    return [field.name, keywords] as const;
  });

  return {
    name,
    keywords: explaining({ ...(stored(KEYS.extension, target) as Options), ...options }),
    fields: Object.fromEntries(fields),
  };
}

/** `@ApiProperty()` beats `@Field()`, which beats a comment that the plugin read. */
function keywordsFor(
  field: FieldDefinition,
  decorated: Options = {},
  guessed: Options = {},
): JsonSchema {
  const written = Object.entries(decorated).filter(
    ([key, value]) => !isDeepStrictEqual(value, guessed[key]),
  );
  const { description, examples, deprecated } = explaining(guessed);
  const { format, ...others } = explaining(Object.fromEntries(written));
  const declares = (option: 'description' | 'example'): boolean =>
    [field, ...typeAnnotationsOf(field.type)].some((each) => each[option] !== undefined);

  return withValues({
    description: declares('description') ? undefined : description,
    examples: declares('example') ? undefined : examples,
    deprecated,
    format: isFreeText(field) ? format : undefined,
    ...others,
  });
}

/** Any other type has a format of its own, or can't have one. */
function isFreeText({ type }: FieldDefinition): boolean {
  return membersOf(type).some(
    (member) => member.kind === 'string' && (member.format ?? member.customFormat) === undefined,
  );
}

function explaining(options: Options): JsonSchema {
  const { example, examples, ...others } = Object.fromEntries(
    Object.entries(options).filter(([key]) => EXPLAINS.test(key)),
  );

  return withValues({ ...others, examples: example === undefined ? listOf(examples) : [example] });
}

/** Swagger takes a list of examples, or named ones as `{ short: { value: 'a' } }`. */
function listOf(examples: unknown): unknown {
  if (!isPlainObject(examples)) return examples;

  return Object.values(examples).map((each) =>
    isPlainObject(each) && 'value' in each ? each['value'] : each,
  );
}

function withValues(schema: JsonSchema): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));
}
