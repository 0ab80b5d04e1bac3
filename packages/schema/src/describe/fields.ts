import {
  describeClass,
  describeObject,
  resolveType,
  type DescribedField,
  type TypeNode,
} from '@mapwright/core';
import { membersOf, outputFields } from '@mapwright/core/kit';
import { anyOf, compact, type JsonSchema } from '../document/json-schema.js';
import { absentForeign, mayBeAbsent } from './absence.js';
import { annotationKeywords, dateWriterOf } from './annotated.js';
import { toData, type Initializers } from './defaults.js';
import { annotationsOf, type Walk } from './view.js';

/** A field, as one property of an object's schema. */
export interface Property {
  readonly key: string;
  readonly schema: JsonSchema;
  readonly isRequired: boolean;
  /** Set if the field gets a default as input. `constant` is `undefined` if that is made anew each time. */
  readonly whenAbsent?: { readonly constant: unknown } | undefined;
}

export function describeField(
  field: DescribedField,
  walk: Walk,
  initializers?: Initializers,
): Property {
  const type = resolveType(field.type);
  const schema = describeValue(field, walk);

  const annotations = compact({
    ...annotationKeywords(field, dateWriter(field, walk)),
    readOnly: field.readOnly ? true : undefined,
    writeOnly: field.secret && walk.io !== 'mapped' ? true : undefined,
    ...addedKeywords(field, walk),
  });

  if (walk.io !== 'input') {
    const isMapped = walk.io === 'mapped';

    return {
      key: isMapped ? field.name : field.outputKey,
      schema: { ...schema, ...annotations },
      isRequired:
        !field.partial &&
        (isMapped ? isAlwaysMapped(field, walk, initializers) : isAlwaysWritten(field, walk)),
    };
  }

  const declaredDefault = type.kind === 'optional' ? type.default : undefined;
  const constant =
    declaredDefault === undefined ? initializers?.constant(field.name) : declaredDefault;
  const showsDefault = !field.partial && !field.secret && !field.notBlank;
  const hasDefault =
    !field.partial && (declaredDefault !== undefined || initializers?.has(field.name) === true);
  const isOptional = initializers?.has(field.name) === true || mayBeAbsent(type, walk);

  return {
    key: field.inputKey,
    schema: compact({
      ...schema,
      ...annotations,
      ...(showsDefault &&
        constant !== undefined && { default: toData(constant, dateWriter(field, walk)) }),
    }),
    isRequired: !field.partial && (field.notBlank === true || !isOptional),
    whenAbsent: hasDefault ? { constant: toData(constant) } : undefined,
  };
}

function addedKeywords({ name }: DescribedField, walk: Walk): JsonSchema | undefined {
  return walk.owners
    ?.map((owner) => annotationsOf(owner, walk).fields ?? {})
    .find((fields) => Object.hasOwn(fields, name))?.[name];
}

function isAlwaysMapped(field: DescribedField, walk: Walk, initializers?: Initializers): boolean {
  const type = resolveType(field.type);

  if (initializers?.has(field.name)) return true;
  if (type.kind === 'optional') return type.default !== undefined;

  return !field.readOnly && absentForeign(type, walk) !== 'stays';
}

/** Where a row lacks a field, the normalizer writes a constant default, and calls no function. */
function isAlwaysWritten(field: DescribedField, walk: Walk): boolean {
  const type = resolveType(field.type);

  if (field.transformers.some(({ to }) => to && resolveType(to).kind === 'optional')) return false;
  if (isHiddenWhole(type, walk)) return false;
  if (type.kind === 'optional')
    return type.default !== undefined && typeof type.default !== 'function';

  return type.kind !== 'unknown' && absentForeign(type, walk) !== 'stays';
}

/** A `@SingleValue()` class whose one field is hidden writes nothing, not even its key. */
function isHiddenWhole(type: TypeNode, walk: Walk): boolean {
  return membersOf(type).some((member) => {
    if (member.kind !== 'class' || describeClass(member.class)?.singleValue !== true) return false;

    return outputFields(describeObject(member, walk.builder)).some(
      (field) => !isShown(field, walk),
    );
  });
}

export function isShown({ secret, outputGroups }: DescribedField, { io, groups }: Walk): boolean {
  return (
    io === 'mapped' || (!secret && (outputGroups?.some((name) => groups.includes(name)) ?? true))
  );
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

/** A date in a default or an example is written as the field would take it. */
function dateWriter(field: DescribedField, walk: Walk): (date: Date) => unknown {
  const accepted = field.converters.find(({ accepts }) => accepts !== undefined)?.accepts;

  // A transformer is the user's code, so what it would write is not known.
  if (walk.io !== 'input' && field.transformers.length > 0) return () => undefined;

  return dateWriterOf(accepted ?? field.type, walk);
}
