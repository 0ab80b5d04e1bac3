import {
  DefinitionError,
  describeClass,
  describeObject,
  signatureOf,
  type DescribedField,
  type DescribedFunction,
  type ObjectDescription,
  type TypeNode,
} from '@mapwright/core';
import { outputFields } from '@mapwright/core/kit';
import { anyOf, compact, type JsonSchema } from '../document/json-schema.js';
import { describeRecord } from './collections.js';
import { describeConditions } from './conditions.js';
import { initializersOf, type Initializers } from './defaults.js';
import { describeField, isShown, type Property } from './fields.js';
import type { Walk } from './view.js';

type ObjectType = TypeNode<'class' | 'shape' | 'token'>;

/** Every form in which the mapper takes a class, a shape or a token. */
export function describeInput(
  type: ObjectType,
  description: ObjectDescription,
  walk: Walk,
): JsonSchema {
  const { inference } = description;

  if (inference === undefined) return describeOwnInputs(type, description, [], walk);

  const members = inference.classes.map((member) => {
    const own = describeObject(member, walk.builder);
    const extra = inference.parameters.filter(
      ({ inputKey }) => !own.fields.some((field) => field.inputKey === inputKey),
    );
    const isItself = type.kind === 'class' && type.class === member;

    if (extra.length === 0 && !isItself) return walk.describe(member);

    // The keys that pick a class are allowed beside its own, so its definition would not fit.
    const owner = { kind: 'class', class: member, typeArguments: {} } as const;

    return describeOwnInputs(owner, own, extra, { ...walk, owners: [owner] });
  });

  return anyOf(members);
}

function describeOwnInputs(
  type: ObjectType,
  description: ObjectDescription,
  extra: readonly DescribedField[],
  walk: Walk,
): JsonSchema {
  function describeBuiltIn(): JsonSchema {
    if (type.kind !== 'shape' && description.fields.length === 0 && !isDeclared(type)) {
      throw new DefinitionError(
        `${signatureOf(type)} has no fields, so it has no schema. Declare them, or give the builder that has its constructor.`,
      );
    }

    const fields = description.fields.filter((field) => !field.readOnly);
    const initializers = type.kind === 'class' ? initializersOf(type.class) : undefined;

    return describeFieldList([...extra, ...fields], description.singleValue, walk, {
      rest: description.rest,
      initializers,
    });
  }

  return describeConstructors(description, describeBuiltIn, walk, extra);
}

function isDeclared(type: TypeNode<'class' | 'token'>): boolean {
  return type.kind === 'class' && describeClass(type.class) !== undefined;
}

/** The input of each constructor, and the built-in input where that is still read. */
export function describeConstructors(
  { constructors, readsBuiltIn }: ObjectDescription,
  describeBuiltIn: () => JsonSchema,
  walk: Walk,
  extra: readonly DescribedField[] = [],
): JsonSchema {
  const describeOne = ({ parameters }: DescribedFunction): JsonSchema =>
    describeFieldList([...extra, ...parameters], true, walk);

  return anyOf([...(readsBuiltIn ? [describeBuiltIn()] : []), ...constructors.map(describeOne)]);
}

function describeFieldList(
  fields: readonly DescribedField[],
  mayBeBare: boolean,
  walk: Walk,
  { rest, initializers }: { rest?: ObjectDescription['rest']; initializers?: Initializers } = {},
): JsonSchema {
  const properties = fields.map((field) => describeField(field, walk, initializers));
  const object = { ...assemble(properties, rest, walk), ...describeConditions(fields, properties) };
  const bare = mayBeBare && properties.length === 1 ? properties.map(({ schema }) => schema) : [];

  return anyOf([...bare, object]);
}

/** What the normalizer writes, or the mapper returns, for a class, a shape or a token. */
export function describeOutput(
  type: ObjectType,
  description: ObjectDescription,
  walk: Walk,
): JsonSchema {
  const members = description.inference?.classes ?? [];
  const others = members.filter((member) => type.kind !== 'class' || member !== type.class);
  const itself =
    members.length === 0 || others.length < members.length
      ? [describeWritten(type, description, walk)]
      : [];

  return anyOf([...itself, ...others.map((member) => walk.describe(member))]);
}

function describeWritten(type: ObjectType, description: ObjectDescription, walk: Walk): JsonSchema {
  const hasFields = type.kind === 'shape' || description.fields.length > 0;

  if (type.kind === 'token') return {};
  if (type.kind === 'class' && !hasFields && 'toJSON' in (type.class.prototype as object))
    return {};

  if (type.kind === 'class' && walk.io === 'mapped')
    return describeInstance(type, description, walk);

  const object = describeMerged([description], walk);

  // With no fields, an instance is written as its own properties, which parameters only hint at.
  return hasFields || description.singleValue
    ? object
    : { type: 'object', properties: object.properties };
}

/** What is written of one object that has the fields of all the descriptions. */
export function describeMerged(descriptions: readonly ObjectDescription[], walk: Walk): JsonSchema {
  const hasFields = descriptions.some((each) => each.fields.length > 0);
  const fields = outputFields(...descriptions).filter(({ untyped }) => !(untyped && hasFields));
  const properties = fields
    .filter((field) => isShown(field, walk))
    .map((field) => describeField(field, walk));
  const isBare = walk.io === 'output' && descriptions.every(({ singleValue }) => singleValue);

  if (isBare && fields.length === 1) return properties[0]?.schema ?? {};

  return assemble(properties, descriptions.find(({ rest }) => rest)?.rest, walk);
}

/** An instance as the mapper returns it: by property name, and with its secrets. */
function describeInstance(
  type: TypeNode<'class'>,
  description: ObjectDescription,
  walk: Walk,
): JsonSchema {
  // Only its own code knows what a constructor keeps.
  if (description.constructors.length > 0) {
    return { type: 'object', properties: describeMerged([description], walk).properties };
  }

  const initializers = initializersOf(type.class);
  const properties = description.fields.flatMap((field) => {
    const property = describeField(field, walk, initializers);

    return field.readOnly && !property.isRequired ? [] : property;
  });

  return assemble(properties, undefined, walk);
}

function assemble(
  properties: readonly Property[],
  rest: ObjectDescription['rest'],
  walk: Walk,
): JsonSchema {
  const keys = properties.map(({ key }) => key);
  const required = properties.filter(({ isRequired }) => isRequired).map(({ key }) => key);
  const isOpen = walk.io === 'input' && walk.builder.settings.superfluousKeys;

  return compact({
    type: 'object',
    properties: Object.fromEntries(properties.map(({ key, schema }) => [key, schema])),
    required: required.length > 0 ? [...new Set(required)] : undefined,
    additionalProperties: isOpen ? undefined : false,
    ...(rest && describeRecord(rest, walk.describe, keys)),
  });
}
