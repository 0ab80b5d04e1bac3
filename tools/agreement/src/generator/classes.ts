import { defineClass, t, type ClassDeclaration, type Parameter } from '@mapwright/core';
import { copyData, membersOf, setOwn } from '@mapwright/core/kit';
import { IntersectionType, OmitType, PartialType, PickType } from '@mapwright/decorators';
import fc from 'fast-check';
import { labelOf, objectsOf, readsOne, wordsFlags, type Field } from './fields.js';
import { sample, type Inputs, type Sample, type Trait } from './sample.js';

type Class = new (...values: unknown[]) => Record<string, unknown>;

/** A random class, with the fields that its input has. */
export interface ClassSample extends Sample {
  readonly type: Class;
  readonly fields: readonly Field[];
}

/** How a class is built: by its fields, by a constructor, or by one that says more than the fields. */
export const CLASS_STYLES = ['fields', 'subclass', 'constructor', 'both'] as const;

const CLASS_RULES = {
  none: {},
  converter: { converters: [readsOne] },
  transformer: { transformers: [wordsFlags] },
  check: { checks: [{ callback: (instance: { a?: unknown }) => instance.a !== 2 }] },
} satisfies Record<string, ClassDeclaration>;

export const classRules = fc.constantFrom(
  'none',
  ...(Object.keys(CLASS_RULES) as (keyof typeof CLASS_RULES)[]),
);

function assigning(fields: readonly Field[], Parent: Class = class {} as Class): Class {
  return class Random extends Parent {
    constructor(...values: unknown[]) {
      super();

      for (const [index, { name, initial }] of fields.entries()) {
        const value = values[index] === undefined ? copyData(initial) : values[index];

        if (value !== undefined) setOwn(this, name, value);
      }
    }
  };
}

/** Its source shows that it never touches its instance, so generated code may skip `new`. */
function plainClass(): Class {
  return class Plain {
    a: unknown;
    b: unknown;
  } as unknown as Class;
}

function declare(fields: readonly Field[], style: (typeof CLASS_STYLES)[number]): Class {
  const declarations = Object.fromEntries(
    fields.map(({ name, declaration }) => [name, declaration]),
  );
  const parameters = fields.map(({ name, declaration }): Parameter => [
    name,
    declaration.type as string,
    declaration,
  ]);
  const types = Object.fromEntries(
    fields.map(({ name, declaration }) => [name, { type: declaration.type }]),
  );
  const hasInitializers = fields.some(({ initial }) => initial !== undefined);

  if (style === 'subclass') {
    const Parent = class {} as Class;

    defineClass(Parent, { fields: declarations });

    return assigning(fields, Parent);
  }

  const Made = style === 'fields' && !hasInitializers ? plainClass() : assigning(fields);

  defineClass(
    Made,
    style === 'fields'
      ? { fields: declarations }
      : { fields: style === 'both' ? types : {}, constructors: [{ parameters }] },
  );

  return Made;
}

export function classOf(
  fields: readonly Field[],
  style: (typeof CLASS_STYLES)[number],
  rules: keyof typeof CLASS_RULES,
  inputs: Inputs,
): ClassSample {
  const type = declare(fields, style);
  const label = `${style} class with ${rules} ${labelOf(fields)}`;
  const [only, second] = fields.filter(({ declaration }) => !declaration.readOnly);
  const isBare = only && !second && (style === 'constructor' || style === 'both');
  const traits = [
    rules === 'check' && 'narrowed',
    rules === 'transformer' && 'one-way',
    ...(isBare ? traitsOfBare(only.sample) : []),
  ] as const;

  defineClass(type, CLASS_RULES[rules]);

  return {
    ...sample(
      { type, label, inputs: objectsOf(fields, inputs), traits },
      ...fields.map((each) => each.sample),
    ),
    type,
    fields,
  };
}

/** `other` has no name in common with `source`. Both have fields. */
export function derivedFrom(
  source: ClassSample,
  other: ClassSample,
  how: 'partial' | 'deep partial' | 'pick' | 'omit' | 'intersection',
  inputs: Inputs,
): Sample {
  const [first, ...later] = source.fields as [Field, ...Field[]];
  const derive = {
    partial: () => [PartialType(source.type), source.fields] as const,
    'deep partial': () => [PartialType(source.type, { deep: true }), source.fields] as const,
    pick: () =>
      [
        PickType(
          source.type,
          [...later, first].map(({ name }) => name),
        ),
        source.fields,
      ] as const,
    omit: () =>
      [
        OmitType(source.type, later.length > 0 ? [first.name] : []),
        later.length > 0 ? later : [first],
      ] as const,
    intersection: () =>
      [IntersectionType(source.type, other.type), [...source.fields, ...other.fields]] as const,
  };
  const [type, fields] = derive[how]();
  const parts = how === 'intersection' ? [source, other] : [source];
  const label = `${how}(${parts.map((each) => each.label).join(', ')})`;

  return sample({ type, label, inputs: objectsOf(fields, inputs) }, ...parts);
}

/** An object that is empty, or has the field's key, is never taken for the bare value. */
function traitsOfBare({ type }: Sample): Trait[] {
  const kinds = ['class', 'shape', 'record', 'map', 'json', 'unknown', 'standard', 'token', 'all'];

  return membersOf(type).some(({ kind }) => kinds.includes(kind))
    ? ['narrowed', 'one-way', 'overlapping']
    : [];
}

export function singleValueOf(inner: Sample): Sample {
  class Single {}

  defineClass(Single, { fields: { value: inner.type }, singleValue: true });

  return sample(
    {
      type: Single,
      label: `single(${inner.label})`,
      inputs: fc.oneof(inner.inputs, fc.record({ value: inner.inputs }, { noNullPrototype: true })),
      traits: traitsOfBare(inner),
    },
    inner,
  );
}

class Page {}

defineClass(Page, { fields: { items: t.list(t.param('T')) } });

export function pageOf(item: Sample): Sample {
  const inputs = fc.array(item.inputs, { maxLength: 2 }).map((items) => ({ items }));

  return sample({ type: t.of(Page, { T: item.type }), label: `page(${item.label})`, inputs }, item);
}
