// Random classes in which callbacks meet: converters, checks, setters, constructors and key converters.
import {
  defineClass,
  resolveType,
  t,
  type ClassDeclaration,
  type FieldDeclaration,
  type Parameter,
} from '@mapwright/core';
import { setOwn } from '@mapwright/core/kit';
import fc from 'fast-check';
import { called, checks, converters, judged, keyConverters } from './callbacks.js';
import { fieldsOf, labelOf, objectsOf, type Field } from './fields.js';
import { sample, type Sample } from './sample.js';

const STYLES = ['fields', 'setters', 'single', 'new', 'static', 'rest', 'choice'] as const;

type Style = (typeof STYLES)[number];

function withRules(fields: readonly Field[]): fc.Arbitrary<Field[]> {
  const names = fields.map(({ name }) => name);
  const rarely = fc.nat(7).map((roll) => roll === 0);
  const rules = fc.record({
    converters: fc.oneof(fc.constant([]), converters),
    checks: fc.oneof(fc.constant([]), checks(names)),
    notBlank: rarely,
    secret: rarely,
    messages: fc.constantFrom(undefined, undefined, '{label}: {original_message}'),
  });

  return fc.tuple(
    ...fields.map((field) =>
      fc.tuple(rules, crossRules(field, names)).map(([own, across]) => ({
        ...field,
        declaration: { ...field.declaration, ...own, ...across },
      })),
    ),
  );
}

function crossRules(
  { name, sample }: Field,
  names: readonly string[],
): fc.Arbitrary<FieldDeclaration> {
  const isOptional = resolveType(sample.type).kind === 'optional';
  const is = (value: unknown): boolean => judged('condition', value);

  const rules = names
    .filter((other) => other !== name)
    .flatMap((other) => [
      { sameAs: other },
      ...(isOptional ? [{ requiredIf: [{ field: other, is }] }] : []),
    ]);

  return fc.oneof({ arbitrary: fc.constant({}), weight: 3 }, fc.constantFrom({}, ...rules));
}

/** Some of them name the fields that they read. */
function classChecks(
  names: readonly string[],
): fc.Arbitrary<NonNullable<ClassDeclaration['checks']>> {
  const fields = fc.option(fc.subarray([...names], { minLength: 1 }), { nil: undefined, freq: 2 });

  return checks(names).chain((all) =>
    fc.tuple(...all.map((check) => fields.map((each) => ({ ...check, fields: each })))),
  );
}

/** Its source shows that it never touches its instance, so generated code may skip `new`. */
function plainClass(): new () => object {
  return class Plain {
    a: unknown;
    b: unknown;
    id: unknown;
  };
}

function classWithSetters(names: readonly string[]): new () => object {
  class Guarded {
    c: unknown = 'initial';
  }

  for (const name of names.filter((each) => each !== 'c' && !(each in Object.prototype))) {
    Object.defineProperty(Guarded.prototype, name, {
      set(this: object, value: unknown) {
        judged(`set ${name}`, value);
        setOwn(this, `_${name}`, value);
      },
    });
  }

  return Guarded;
}

function constructedClass(names: readonly string[]): new () => object {
  return class Constructed {
    constructor(...values: unknown[]) {
      judged('new', values);

      for (const [index, value] of values.entries()) {
        setOwn(this, names[index] ?? String(index), value ?? 'by the constructor');
      }
    }

    /** Returns nothing for some values, as a look-up may. */
    static of(...values: unknown[]): Constructed | undefined {
      return called('of', values) === 2 ? undefined : new this(...values);
    }
  };
}

function declare(fields: readonly Field[], style: Style): [new () => object, ClassDeclaration] {
  const names = fields.map(({ name }) => name);
  const declared = Object.fromEntries(fields.map(({ name, declaration }) => [name, declaration]));
  const id: FieldDeclaration = { type: t.optional('int', () => called('default')), readOnly: true };
  const parameters = fields.map(({ name, declaration }): Parameter => [
    name,
    declaration.type as string,
    declaration,
  ]);

  switch (style) {
    case 'fields':
      return [plainClass(), { fields: { ...declared, id } }];
    case 'setters':
      return [classWithSetters(names), { fields: { id, ...declared } }];
    case 'single':
      return [classWithSetters(names), { fields: declared, singleValue: fields.length === 1 }];
    case 'new':
      return [constructedClass(names), { constructors: [{ parameters }] }];
    case 'static':
      return [constructedClass(names), { constructors: [{ method: 'of', parameters }] }];
    case 'rest':
      return [
        constructedClass(names),
        { constructors: [{ parameters: [...parameters, ['...other', 'int']] }] },
      ];
    case 'choice':
      return [
        constructedClass(names),
        { constructors: [{ parameters }, { method: 'of', parameters: [['other', 'int']] }] },
      ];
  }
}

/** Spells some keys as the key converters read them, and now and then sends both spellings. */
function respelled(source: object, roll: number): object {
  const entries = Object.entries(source as Record<string, unknown>);
  const prefixed = entries.map(([key, value]) => [`_${key}`, value] as const);

  if (roll > 2) return source;

  return Object.fromEntries(roll === 0 ? [...prefixed.slice(0, 1), ...entries] : prefixed);
}

export function classesWithCallbacks(child: fc.Arbitrary<Sample>): fc.Arbitrary<Sample> {
  return fieldsOf(child, false, 'callbacks')
    .chain((fields) =>
      fc.tuple(
        withRules(fields),
        fc.constantFrom(...STYLES),
        fc.record({ checks: classChecks(fields.map(({ name }) => name)), keyConverters }),
      ),
    )
    .map(([fields, style, rules]) => {
      const [type, declaration] = declare(fields, style);
      const objects = objectsOf(fields, 'callbacks');
      const keyed =
        rules.keyConverters.length > 0
          ? fc.tuple(objects, fc.nat(5)).map((each) => respelled(...each))
          : objects;
      const [only, second] = fields as [Field, Field?];
      const inputs = second ? keyed : fc.oneof(keyed, only.sample.inputs);
      const label = `${style} class with callbacks ${labelOf(fields)}`;

      defineClass(type, { ...declaration, ...rules });

      return sample({ type, label, inputs }, ...fields.map((each) => each.sample));
    });
}
