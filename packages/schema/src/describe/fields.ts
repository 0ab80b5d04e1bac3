import {
  dateFormat,
  resolveType,
  type DescribedField,
  type ResolvedType,
  type TypeLike,
} from '@mapwright/core';
import { anyOf, compact, type JsonSchema } from '../document/json-schema.js';
import { toData, type Initializers } from './defaults.js';
import type { Walk } from './view.js';

/** A field, as one property of an object's schema. */
export interface Property {
  readonly key: string;
  readonly schema: JsonSchema;
  readonly isRequired: boolean;
}

export function describeField(
  field: DescribedField,
  walk: Walk,
  initializers?: Initializers,
): Property {
  const type = resolveType(field.type);
  const schema = describeValue(field, walk);
  const example = toData(field.example, dateWriter(type, walk));

  const annotations = compact({
    description: field.description,
    examples: example === undefined ? undefined : [example],
    readOnly: field.readOnly ? true : undefined,
    writeOnly: field.secret ? true : undefined,
  });

  if (walk.io === 'output') {
    const mayBeAbsent = type.kind === 'optional' && type.default === undefined;

    return {
      key: field.outputKey,
      schema: { ...schema, ...annotations },
      isRequired: !field.partial && !mayBeAbsent,
    };
  }

  const declaredDefault = type.kind === 'optional' ? type.default : undefined;
  const constant =
    declaredDefault === undefined ? initializers?.constant(field.name) : declaredDefault;
  const showsDefault = !field.partial && !field.secret && !field.notBlank;

  const mayBeAbsent =
    type.kind === 'optional' ||
    initializers?.has(field.name) === true ||
    (walk.builder.settings.undefinedValues && hasEmptyValue(type));

  return {
    key: field.inputKey,
    schema: compact({
      ...schema,
      ...annotations,
      ...(showsDefault &&
        constant !== undefined && { default: toData(constant, dateWriter(type, walk)) }),
    }),
    isRequired: !field.partial && (field.notBlank === true || !mayBeAbsent),
  };
}

function describeValue(field: DescribedField, walk: Walk): JsonSchema {
  const schema = walk.describe(field.type, field);

  return field.notBlank && walk.io === 'input' ? refuseBlank(schema) : schema;
}

function refuseBlank(schema: JsonSchema): JsonSchema {
  if (schema.anyOf)
    return anyOf(schema.anyOf.filter(({ type }) => type !== 'null').map(refuseBlank));

  return schema.type === 'string' && !schema.format
    ? { pattern: String.raw`\S`, ...schema }
    : schema;
}

function alternativesOf(like: TypeLike): ResolvedType[] {
  const type = resolveType(like);

  if (type.kind === 'optional' || type.kind === 'refine') return alternativesOf(type.type);

  return type.kind === 'union' ? type.members.flatMap(alternativesOf) : [type];
}

/** Whether `allowUndefinedValues()` has something to put in place of a missing value. */
function hasEmptyValue(like: TypeLike): boolean {
  return alternativesOf(like).some((type) =>
    type.kind === 'literal'
      ? type.values.includes(null)
      : ['list', 'set', 'record', 'map'].includes(type.kind),
  );
}

/** A date in a default or an example is written as the field would take it. */
function dateWriter(like: TypeLike, { io, builder }: Walk): (date: Date) => string | number {
  const date = alternativesOf(like).find((type) => type.kind === 'date');
  const [format = 'iso'] = io === 'input' ? (date?.formats ?? builder.supportedDateFormats()) : [];

  return dateFormat(format).format;
}
