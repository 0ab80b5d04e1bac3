// A derived class takes its sources' fields and doesn't extend them: it is not one of them.
import {
  defineClass,
  DefinitionError,
  describeClass,
  initialValues,
  MapperBuilder,
  type ClassDefinition,
  type ClassLike,
  type FieldDefinition,
  type TypeLike,
} from '@mapwright/core';
import { appliesTo, outputFields } from '@mapwright/core/kit';

type DataOf<Instance> = {
  [
    Name in keyof Instance as Instance[Name] extends (...parameters: never) => unknown
      ? never
      : Name
  ]: Instance[Name];
};

type Merged<Sources extends readonly ClassLike[]> = Sources extends readonly [
  ClassLike<infer First>,
  ...infer Rest extends readonly ClassLike[],
]
  ? DataOf<First> & Merged<Rest>
  : unknown;

type Data = Record<string, unknown>;

const STRICT = new MapperBuilder();

/** What a derived class takes from one source. */
interface Part extends ClassDefinition {
  readonly source: ClassLike;
}

/**
 * A class in which every field may be absent and none has a default, so a PATCH holds only what was sent.
 *
 * @example
 * class UpdateUser extends PartialType(CreateUser) {}
 */
export function PartialType<Instance>(
  source: ClassLike<Instance>,
): new () => Partial<DataOf<Instance>> {
  const part = someOf(source, [], () => true);
  const fields = part.fields.map((field) => ({ ...field, partial: true }));

  return derive(`Partial${source.name}`, [{ ...part, fields }]);
}

/** A class with only the named fields. */
export function PickType<Instance, const Name extends keyof DataOf<Instance> & string>(
  source: ClassLike<Instance>,
  names: readonly Name[],
): new () => Pick<DataOf<Instance>, Name> {
  return derive(`Picked${source.name}`, [someOf(source, names, (isNamed) => isNamed)]);
}

/** A class with all but the named fields. */
export function OmitType<Instance, const Name extends keyof DataOf<Instance> & string>(
  source: ClassLike<Instance>,
  names: readonly Name[],
): new () => Omit<DataOf<Instance>, Name> {
  return derive(`Omitted${source.name}`, [someOf(source, names, (isNamed) => !isNamed)]);
}

/**
 * A class with the fields and checks of all. Of two fields of one name the later wins, and is hidden
 * from output wherever either is.
 */
export function IntersectionType<const Sources extends readonly [ClassLike, ...ClassLike[]]>(
  ...sources: Sources
): new () => Merged<Sources> {
  return derive(sources.map(({ name }) => name).join('And'), sources.map(wholeOf));
}

function wholeOf(source: ClassLike): Part {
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

function meetsSource(aim: TypeLike | undefined, source: ClassLike): ReturnType<typeof appliesTo> {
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

  const { readOnly, notBlank, converters, keyConverters, checks } = parameter;
  // A parameter has its property's rules too, but its own may be written for another kind of value.
  const isAlike = parameter.type.kind === field.type.kind || field.type.kind === 'lazy';

  return { ...field, readOnly, notBlank, ...(isAlike && { converters, keyConverters, checks }) };
}

/** A check on the class is left behind, since it may read a field that is no longer there. */
function someOf(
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

  const fields = whole.fields.filter(({ name }) => keeps(names.includes(name)));

  return { ...whole, fields, checks: [] };
}

function derive(name: string, parts: readonly Part[]): new () => never {
  const fields = latestFields(parts);
  const initializers = parts.map(({ source, fields: own }) =>
    initializer(
      source,
      own.filter((field) => parts.findLast((part) => hasField(part, field.name))?.fields === own),
    ),
  );

  class Derived {
    constructor() {
      for (const initialize of initializers) initialize(this);
    }
  }

  Object.defineProperty(Derived, 'name', { value: name });

  defineClass(Derived, {
    fields: Object.fromEntries(fields),
    // A rule that was aimed at a source is now aimed at the class that stands for it.
    converters: [...new Set(parts.flatMap(({ converters }) => converters))].map((each) =>
      each.to === undefined ? each : { ...each, to: Derived, convert: each.convert.bind(each) },
    ),
    keyConverters: [...new Set(parts.flatMap(({ keyConverters }) => keyConverters))],
    transformers: [...new Set(parts.flatMap(({ transformers }) => transformers))].map((each) =>
      each.from !== undefined &&
      parts.some(({ source }) => meetsSource(each.from, source) === 'always')
        ? { ...each, from: Derived, transform: each.transform.bind(each) }
        : each,
    ),
    checks: [...new Set(parts.flatMap(({ checks }) => checks))],
  });

  return Derived as new () => never;
}

function hasField({ fields }: Part, name: string): boolean {
  return fields.some((field) => field.name === name);
}

/** Of two fields of one name the later wins, but it stays hidden where the earlier was. */
function latestFields(parts: readonly Part[]): Map<string, FieldDefinition> {
  const merged = outputFields(...parts.map(({ fields }) => ({ fields, constructors: [] })));
  const latest = new Map(parts.flatMap(({ fields }) => fields.map((field) => [field.name, field])));

  for (const { name, secret, outputGroups } of merged) {
    latest.set(name, { ...(latest.get(name) as FieldDefinition), secret, outputGroups });
  }

  return latest;
}

/** Runs the source's initializers for each instance, so that no two share a default. */
function initializer(
  source: ClassLike,
  fields: readonly FieldDefinition[],
): (instance: object) => void {
  let names = fields.filter(({ partial }) => !partial).map(({ name }) => name);

  let sample = (): Data => {
    // `initialValues` explains a constructor that throws. Once it has passed, `new` alone is faster.
    const values = Object.fromEntries(initialValues(source));

    names = names.filter((name) => Object.hasOwn(values, name) && values[name] !== undefined);
    sample = () => new (source as new () => Data)();

    return values;
  };

  return (instance) => {
    if (names.length === 0) return;

    const values = sample();

    for (const name of names) {
      if (values[name] !== undefined) (instance as Data)[name] = values[name];
    }
  };
}
