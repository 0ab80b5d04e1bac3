// The built-in way to make an instance: `new`, then an assignment for each field.
import type { DescribedField, ObjectDescription } from '../../classes/describe-object.js';
import { sampleValues } from '../../classes/initial-values.js';
import { at, DefinitionError } from '../../messages/definition-error.js';
import type { ClassLike, TypeNode } from '../../types/model.js';
import { defaultOf, resolveType } from '../../types/resolve.js';
import { asData, setOwn, type Data } from '../../values/objects.js';
import type { Context } from '../context.js';
import type { AssigningBuild, FieldReader } from '../reader.js';
import { FAILED, type Run } from '../run.js';
import { factoryInput, type Factory } from './factories.js';
import { secretsAmong, shareDefaults, type FieldValues } from './field-checks.js';
import { FieldSet, type FieldSetOptions } from './field-set.js';

export function fieldsFactory(
  target: ClassLike,
  { fields, singleValue }: ObjectDescription,
  options: Omit<FieldSetOptions, 'label'>,
  context: Context,
): Factory {
  const inputs = fields.filter(({ readOnly }) => !readOnly);
  const setters = inputs.map(({ name }) => name).filter((name) => hasSetter(target, name));

  if (singleValue && inputs.length !== 1) {
    throw new DefinitionError(`${target.name} is a @SingleValue(), so it needs exactly one field.`);
  }

  const initial = sampleValues(target);
  const label = (name: string): string => `${target.name}.${name}`;
  const hasInitializer = (name: string): boolean => initial.get(name) !== undefined;
  const readOnlyDefaults = readOnlyDefaultsOf(target, fields, initial);
  const vacancies = vacanciesOf(fields, initial).filter((name) => !readOnlyDefaults.has(name));
  const derivable = setters.length > 0 ? vacancies.filter((name) => !hasInitializer(name)) : [];
  const defaulted = fields
    .map(({ name }) => name)
    .filter(
      (name) => readOnlyDefaults.has(name) || (hasInitializer(name) && !vacancies.includes(name)),
    );
  const fieldSet = new FieldSet(
    inputs,
    { ...options, label, hasInitializer, beforeChecksOfFailure },
    context,
  );
  const factory = factoryInput(fieldSet, singleValue);
  const removals = vacancies.map((name) => ({
    name,
    index: inputs.findIndex((field) => field.name === name),
  }));
  const isOwn = (value: unknown): value is Data => context.byName && value instanceof target;

  function create(): Data {
    if (readOnlyDefaults.size === 0) return new (target as new () => Data)();

    const defaults = Array.from(
      readOnlyDefaults,
      ([name, type]) => [name, defaultOf(type)] as const,
    );
    const instance = new (target as new () => Data)();

    for (const [name, value] of defaults) assign(instance, name, value);

    return instance;
  }

  /** No instance is built after a fault, so a blank one shows the checks their siblings' defaults. */
  function beforeChecksOfFailure(values: FieldValues): void {
    const absent = defaulted.filter(
      (name) => values[inputs.findIndex((field) => field.name === name)] === undefined,
    );

    if (absent.length > 0) shareDefaults(values, absent, create());
  }

  /** A setter refused its value, which is a fault of that field. */
  const refuse: AssigningBuild['refuse'] = (index, error, source, values, run, earlier) => {
    const match = factory.isBare(source) ? undefined : fieldSet.keys.match(asData(source) ?? {});
    const sent = match ? match.values[index] : source;
    const failed = run.fail(run.faultFor(error, secretsAmong(values, inputs)));

    return run.branch(earlier, match?.keys[index], fieldSet.fieldReaders[index], sent, failed);
  };

  const assigning: AssigningBuild = {
    kind: 'assign',
    class: target,
    vacancies,
    derivable,
    readOnlyDefaults,
    defaulted,
    setters,
    refuse,
  };

  return {
    ...factory,
    name: target.name,
    // Assigning a default named `__proto__` would change the prototype.
    fastPath: readOnlyDefaults.has('__proto__') ? undefined : factory.fastPathFor(assigning),
    read: (value, run, depth) =>
      isOwn(value) ? readInstance(fieldSet, value, run, depth) : factory.read(value, run, depth),

    build(read, source, run) {
      const values = read as unknown[];
      const instance = create();
      const { faults } = run;

      for (let index = 0; index < values.length; index++) {
        try {
          assign(instance, (fieldSet.fieldReaders[index] as FieldReader).name, values[index]);
        } catch (error) {
          run.trace = refuse(index, error, source, values, run, run.join(undefined, undefined));
        }
      }

      for (const { name, index } of removals) {
        if (values[index] !== undefined) continue;
        if (!derivable.includes(name) || instance[name] === undefined)
          Reflect.deleteProperty(instance, name);
      }

      shareDefaults(values, defaulted, instance);

      return run.faults === faults ? instance : FAILED;
    },
  };
}

function assign(instance: Data, name: string, value: unknown): void {
  if (value === undefined) return;

  if (name === '__proto__') setOwn(instance, name, value);
  else instance[name] = value;
}

/** Getters are read too, and properties that are not fields are no concern of the mapper's. */
function readInstance(fieldSet: FieldSet, instance: Data, run: Run, depth: number): unknown {
  if (depth === 0) return run.tooDeep();

  const names = fieldSet.fieldReaders.map(({ name }) => name);
  const values = names.map((name) => instance[name]);

  return fieldSet.readValues(values, names, run, depth - 1);
}

/** Input never reaches a read-only field, so it always gets its default, unless it has a value. */
function readOnlyDefaultsOf(
  target: ClassLike,
  fields: readonly DescribedField[],
  initial: ReadonlyMap<string, unknown>,
): Map<string, TypeNode<'optional'>> {
  const entries = fields.flatMap(({ name, type: declared, readOnly, partial }) => {
    if (!readOnly || partial || initial.get(name) !== undefined) return [];

    const type = at(`${target.name}.${name}`, () => resolveType(declared));
    const hasDefault = type.kind === 'optional' && type.default !== undefined;

    return hasDefault && !isGetterOnly(accessorOf(target, name)) ? [[name, type] as const] : [];
  });

  return new Map(entries);
}

/** Deleting the last property first is the one order that keeps an object fast. */
function vacanciesOf(
  fields: readonly DescribedField[],
  initial: ReadonlyMap<string, unknown>,
): string[] {
  return [...initial.keys()].reverse().filter((name) => {
    const field = fields.find((each) => each.name === name);

    return (
      field !== undefined &&
      (initial.get(name) === undefined || (field.partial && !field.keepsInitializer))
    );
  });
}

function accessorOf(target: ClassLike, name: string): PropertyDescriptor | undefined {
  let holder: unknown = target.prototype;

  while (holder !== null && !Object.hasOwn(holder as object, name)) {
    holder = Object.getPrototypeOf(holder);
  }

  return holder === null ? undefined : Object.getOwnPropertyDescriptor(holder, name);
}

function isGetterOnly(property: PropertyDescriptor | undefined): boolean {
  return property?.get !== undefined && property.set === undefined;
}

function hasSetter(target: ClassLike, name: string): boolean {
  const property = accessorOf(target, name);

  if (isGetterOnly(property)) {
    throw new DefinitionError(
      `${target.name}.${name} has a getter and no setter. Add one, or declare it { readOnly: true }.`,
    );
  }

  return property?.set !== undefined;
}
