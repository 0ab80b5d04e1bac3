// What a derived class takes from one of its sources.
import {
  DefinitionError,
  describeClass,
  MapperBuilder,
  type ClassDefinition,
  type ClassLike,
  type FieldDefinition,
  type TypeLike,
} from '@mapwright/core';
import { appliesTo, outputFields } from '@mapwright/core/kit';

const STRICT = new MapperBuilder();

export interface Part extends ClassDefinition {
  readonly source: ClassLike;
}

export function wholeOf(source: ClassLike): Part {
  const definition = describeClass(source);

  if (!definition?.fields.length) {
    throw new DefinitionError(
      `${source.name} has no fields to derive from. Declare them with @Field.`,
    );
  }

  const { converters, transformers, constructors } = definition;
  const parameters = constructors.flatMap((each) => each.parameters);
  const forFields = {
    converters: converters.filter(({ to }) => meetsSource(to, source) !== 'always'),
    transformers: transformers.filter(({ from }) => meetsSource(from, source) === 'never'),
  };

  // The rules that a class has for its fields stay with those fields, and reach no other source's.
  const fields = outputFields(definition)
    .filter(({ untyped }) => !untyped)
    .map((field) => withInputRules(field, parameters))
    .map((field) => ({
      ...field,
      converters: [...field.converters, ...forFields.converters],
      transformers: [...field.transformers, ...forFields.transformers],
    }));

  return {
    ...definition,
    source,
    fields,
    converters: converters.filter((each) => !forFields.converters.includes(each)),
    transformers: transformers.filter((each) => !forFields.transformers.includes(each)),
  };
}

export function meetsSource(
  aim: TypeLike | undefined,
  source: TypeLike,
): ReturnType<typeof appliesTo> {
  try {
    return appliesTo(aim, source, STRICT);
  } catch (error) {
    // An arrow function that fails names a class that is declared later, and so not the source.
    if (error instanceof ReferenceError || error instanceof DefinitionError) return 'never';

    throw error;
  }
}

/** A derived class has no constructor, so its field guards the input as the parameter did. */
function withInputRules(
  field: FieldDefinition,
  parameters: readonly FieldDefinition[],
): FieldDefinition {
  const parameter = parameters.find(({ name }) => name === field.name);

  if (parameter === undefined) return field;

  const { readOnly, notBlank, sameAs, requiredIf, converters, keyConverters, checks } = parameter;
  // A parameter has its property's rules too, but its own may be written for another kind of value.
  const isAlike = parameter.type.kind === field.type.kind || field.type.kind === 'lazy';

  return {
    ...field,
    readOnly,
    notBlank,
    sameAs,
    requiredIf,
    label: parameter.label,
    messages: parameter.messages,
    ...(isAlike && { converters, keyConverters, checks }),
  };
}

/** A rule that may read a field which is no longer there is left behind. */
export function someOf(
  source: ClassLike,
  names: readonly string[],
  keeps: (isNamed: boolean) => boolean,
): Part {
  const whole = wholeOf(source);
  const known = whole.fields.map(({ name }) => name);
  const stranger = names.find((name) => !known.includes(name));

  if (stranger !== undefined) {
    throw new DefinitionError(
      `${source.name} has no field "${stranger}". It has: ${known.join(', ')}.`,
    );
  }

  const isKept = (name: string): boolean => keeps(names.includes(name));

  const fields = whole.fields
    .filter(({ name }) => isKept(name))
    .map((field) => ({
      ...field,
      sameAs: field.sameAs !== undefined && isKept(field.sameAs) ? field.sameAs : undefined,
      requiredIf: field.requiredIf?.filter((condition) => isKept(condition.field)),
    }));

  const checks = whole.checks
    .filter((check) => check.fields?.every(isKept))
    .map((check) =>
      check.path === undefined || isKept(check.path) ? check : { ...check, path: undefined },
    );

  return { ...whole, fields, checks };
}
