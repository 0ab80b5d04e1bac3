import {
  describeObject,
  initialValues,
  resolveType,
  type DescribedField,
  type ObjectDescription,
  type ResolvedType,
  type TypeLike,
  type TypeNode,
} from '@mapwright/core';
import * as z from 'zod';
import { hasMessages } from './annotations.js';
import type { Walk } from './walker.js';

/** A shape as a zod object with nothing attached, if zod alone can read it as the mapper does. */
export function plainObject(type: TypeNode<'shape'>, walk: Walk): z.ZodType | undefined {
  const { fields, rest, keyConverters } = describeObject(type, walk.builder);
  const isRespelled = keyConverters.some(({ read }) => read) || fields.some(hasOtherKey);

  // A message may name the key of its field, which only the whole shape knows.
  if (isRespelled || fields.some(({ type }) => hasMessages(type))) return undefined;
  if (rest && (resolveType(rest.key) !== resolveType('string') || rest.min)) return undefined;

  const shape = Object.fromEntries(fields.map(({ name, type }) => [name, walk.convert(type)]));

  if (rest) return z.object(shape).catchall(walk.convert(rest.value));

  return walk.builder.settings.superfluousKeys ? z.object(shape) : z.strictObject(shape);
}

function hasOtherKey({ name, inputKey }: DescribedField): boolean {
  return name !== inputKey;
}

/** Every form in which the mapper takes a type. `builtIn` replaces the form of its fields. */
export function outlineInputs(
  type: ResolvedType,
  walk: Walk,
  builtIn?: () => z.ZodType,
): z.ZodType {
  const description = describeObject(type, walk.builder);
  const { constructors, converters, keyConverters, inference, readsBuiltIn } = description;

  if (inference || converters.length > 0 || keyConverters.some(({ read }) => read)) {
    return z.unknown();
  }

  const inputs = [
    ...(readsBuiltIn ? [builtIn?.() ?? outlineFields(type, description, walk)].flat() : []),
    ...constructors.flatMap(({ parameters }) =>
      outlineFieldList(parameters, walk, { mayBeBare: true }),
    ),
  ];

  return inputs.length === 1 ? (inputs[0] as z.ZodType) : z.union(inputs);
}

function outlineFields(
  type: ResolvedType,
  description: ObjectDescription,
  walk: Walk,
): z.ZodType[] {
  const fields = description.fields.filter(({ readOnly }) => !readOnly);

  return outlineFieldList(fields, walk, {
    mayBeBare: description.singleValue,
    isOpen: description.rest !== undefined,
    initial: type.kind === 'class' ? initialValues(type.class) : undefined,
  });
}

interface OutlineOptions {
  readonly mayBeBare: boolean;
  readonly isOpen?: boolean;
  readonly initial?: ReadonlyMap<string, unknown> | undefined;
}

function outlineFieldList(
  fields: readonly DescribedField[],
  walk: Walk,
  options: OutlineOptions,
): z.ZodType[] {
  const entries = fields.map((field) => {
    const schema = outlineField(field, walk);
    const mayBeAbsent = field.partial === true || options.initial?.get(field.name) !== undefined;

    return [field.inputKey, mayBeAbsent ? schema.optional() : schema] as const;
  });

  const shape = Object.fromEntries(entries);
  const isOpen = options.isOpen === true || walk.builder.settings.superfluousKeys;
  const only = options.mayBeBare && fields.length === 1 ? Object.values(shape) : [];

  // zod drops the issues of an absent key whose schema is optional, and the object itself is not.
  const bare = only.map((schema) => (schema._zod.optin ? schema.nonoptional() : schema));

  // The object comes first: a bare value's schema may admit it too, but says less.
  return [isOpen ? z.looseObject(shape) : z.strictObject(shape), ...bare];
}

/** The outline that leaves a value wholly to the mapper. */
export function anything(type: TypeLike): z.ZodType {
  return resolveType(type).kind === 'optional' ? z.unknown().optional() : z.unknown();
}

function outlineField(field: DescribedField, walk: Walk): z.ZodType {
  const { converters, keyConverters, messages, description } = field;
  const isConverted = converters.length > 0 || keyConverters.length > 0;
  const outline = (): z.ZodType => (isConverted ? anything(field.type) : walk.outline(field.type));

  // The field's messages cover its absence too, so the mapper must be the one to report that.
  const isWorded = messages !== undefined || hasMessages(field.type);
  const schema = isWorded ? z.unknown().optional() : outline();

  return description === undefined ? schema : schema.describe(description);
}
