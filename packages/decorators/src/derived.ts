// A derived class takes its sources' fields and doesn't extend them: it is not one of them.
import {
  defineClass,
  DefinitionError,
  describeClass,
  initialValues,
  resolveType,
  type ClassDefinition,
  type ClassLike,
  type FieldDefinition,
  type TypeLike,
} from '@mapwright/core';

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

/** A class with the fields and checks of all. Where two have a field of one name, the later wins. */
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

  // The rules that a class has for its fields stay with those fields, and reach no other source's.
  const fields = definition.fields.map((field) => ({
    ...field,
    secret: [field, ...parameters].some(({ name, secret }) => name === field.name && secret),
    converters: [...field.converters, ...converters.filter(({ to }) => isForFields(to))],
    transformers: [...field.transformers, ...transformers.filter(({ from }) => isForFields(from))],
  }));

  return {
    ...definition,
    source,
    fields,
    converters: converters.filter(({ to }) => !isForFields(to)),
    transformers: transformers.filter(({ from }) => !isForFields(from)),
  };
}

function isForFields(aim: TypeLike | undefined): boolean {
  return aim !== undefined && resolveType(aim).kind !== 'unknown';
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
  const fields = new Map(parts.flatMap((part) => part.fields.map((field) => [field.name, field])));
  const initializers = parts.map(({ source, fields: own }) =>
    initializer(
      source,
      own.filter((field) => fields.get(field.name) === field),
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
    converters: [...new Set(parts.flatMap(({ converters }) => converters))],
    keyConverters: [...new Set(parts.flatMap(({ keyConverters }) => keyConverters))],
    transformers: [...new Set(parts.flatMap(({ transformers }) => transformers))],
    checks: [...new Set(parts.flatMap(({ checks }) => checks))],
  });

  return Derived as new () => never;
}

/** Runs the source's initializers for each instance, so that no two share a default. */
function initializer(
  source: ClassLike,
  fields: readonly FieldDefinition[],
): (instance: object) => void {
  let names = fields.filter(({ partial }) => !partial).map(({ name }) => name);

  return (instance) => {
    if (names.length === 0) return;

    const values = initialValues(source);
    names = names.filter((name) => values.get(name) !== undefined);

    Object.assign(instance, Object.fromEntries(names.map((name) => [name, values.get(name)])));
  };
}
