// A derived class takes its sources' fields and doesn't extend them: it is not one of them.
import { defineClass, initialValues, type ClassLike, type FieldDefinition } from '@mapwright/core';
import { outputFields } from '@mapwright/core/kit';
import { meetsSource, type Part } from './parts.js';

type Data = Record<string, unknown>;

export function derive(name: string, parts: readonly Part[]): new () => never {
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
