// The one generator of random types. A new kind of type, or a new rule, joins it here.
import { MapperBuilder, t, type MapperPlugin, type TypeLike } from '@mapwright/core';
import fc from 'fast-check';
import { classesWithCallbacks } from './callback-classes.js';
import { refined, scalarUnions, testedScalars, uniqueByCallback } from './callbacks.js';
import {
  CLASS_STYLES,
  classOf,
  classRules,
  derivedFrom,
  pageOf,
  singleValueOf,
  type ClassSample,
} from './classes.js';
import { collectionsOf } from './collections.js';
import { crossFields } from './cross-fields.js';
import {
  fieldsOf,
  hiddenFields,
  labelOf,
  objectsOf,
  plainField,
  tagField,
  type Field,
} from './fields.js';
import { sample, strays, type Inputs, type Sample, type Trait } from './sample.js';
import { INT, scalars } from './scalars.js';

/** A random type, some inputs for it, and a builder that knows it. */
export interface Case {
  readonly type: TypeLike;
  readonly label: string;
  readonly inputs: readonly unknown[];
  readonly traits: ReadonlySet<Trait>;
  readonly builder: MapperBuilder;
}

function shapeOf(fields: readonly Field[], isOpen: boolean, inputs: Inputs): Sample {
  const types = Object.fromEntries(fields.map(({ name, sample: { type } }) => [name, type]));

  return sample(
    {
      type: isOpen ? t.shape(types, { rest: 'array<string, int>' }) : t.shape(types),
      label: `${isOpen ? 'open ' : ''}shape ${labelOf(fields)}`,
      inputs: objectsOf(fields, inputs),
      traits: [isOpen && 'open'],
    },
    ...fields.map((each) => each.sample),
  );
}

/** Two classes told apart by a tag: as a union, or by `infer` on a token. */
function taggedPair(cat: ClassSample, dog: ClassSample, isInferred: boolean): Sample {
  const token = t.token<object>('Pet');
  const inference: MapperPlugin = (builder) =>
    builder.infer(token, [cat.type, dog.type], [['tag', "'cat'|'dog'"]], (tag) =>
      tag === 'cat' ? cat.type : dog.type,
    );

  return sample(
    {
      type: isInferred ? token : t.union(cat.type, dog.type),
      label: `${isInferred ? 'token' : 'tagged'}(${cat.label}, ${dog.label})`,
      inputs: fc.oneof(cat.inputs, dog.inputs),
      plugins: isInferred ? [inference] : [],
    },
    cat,
    dog,
  );
}

function intersection(first: Sample, second: Sample): Sample {
  const inputs = fc.tuple(first.inputs, second.inputs);

  return sample(
    {
      type: t.all(first.type, second.type),
      label: `(${first.label} & ${second.label})`,
      inputs: inputs.map(([left, right]) => ({ ...(left as object), ...(right as object) })),
    },
    first,
    second,
  );
}

const renamed = (fields: readonly Field[]): Field[] =>
  fields.map((field) => ({
    ...field,
    name: `${field.name}2`,
    declaration: {
      ...field.declaration,
      key: field.declaration.key && `${field.declaration.key}2`,
    },
  }));

function objectsHolding(child: fc.Arbitrary<Sample>, inputs: Inputs): fc.Arbitrary<Sample> {
  const withHidden = fc
    .tuple(fieldsOf(child, true, inputs), hiddenFields, crossFields)
    .map((lists) => lists.flat());
  const classes = (
    fields: fc.Arbitrary<Field[]>,
    ...styles: (typeof CLASS_STYLES)[number][]
  ): fc.Arbitrary<ClassSample> =>
    fc
      .tuple(fields, fc.constantFrom(...styles), classRules)
      .map((each) => classOf(...each, inputs));
  const withFields = (fields: fc.Arbitrary<Field[]>): fc.Arbitrary<ClassSample> =>
    classes(fields, 'fields', 'subclass', 'both');
  const tagged = (tag: string): fc.Arbitrary<ClassSample> =>
    withFields(withHidden.map((fields) => [tagField(tag), ...fields]));
  const pets = fc
    .tuple(tagged('cat'), tagged('dog'), fc.boolean())
    .map((each) => taggedPair(...each));
  const others = withFields(
    fieldsOf(child, true, inputs).map((fields) => [...renamed(fields), plainField('id', INT)]),
  );

  // The first member shows the very fields that the second hides.
  const overlaid = fc.tuple(fieldsOf(child, true, inputs), hiddenFields).map(([fields, hidden]) => {
    const shown = hidden.map(({ name, sample: text }) => plainField(name, text));

    return intersection(
      classOf([...fields, ...shown], 'fields', 'none', inputs),
      classOf([plainField('id', INT), ...hidden], 'fields', 'none', inputs),
    );
  });

  return fc.oneof(
    {
      arbitrary: fc
        .tuple(fieldsOf(child, false, inputs), fc.nat(2))
        .map(([fields, roll]) => shapeOf(fields, roll === 0, inputs)),
      weight: 3,
    },
    { arbitrary: classes(withHidden, ...CLASS_STYLES), weight: 4 },
    {
      arbitrary: fc
        .tuple(
          withFields(withHidden),
          others,
          fc.constantFrom('partial', 'deep partial', 'pick', 'omit', 'intersection'),
        )
        .map((each) => derivedFrom(...each, inputs)),
      weight: 2,
    },
    pets,
    fc
      .tuple(
        fc.oneof(
          withFields(withHidden.map((fields) => [...fields, plainField('size', INT)])),
          pets,
        ),
        fc.oneof(
          others,
          fieldsOf(child, false, inputs).map((fields) => shapeOf(renamed(fields), false, inputs)),
        ),
      )
      .map((each) => intersection(...each)),
    overlaid,
    child.map(singleValueOf),
    child.map(pageOf),
  );
}

function samplesOf(inputs: Inputs): fc.Arbitrary<Sample> {
  const loosened = (samples: fc.Arbitrary<Sample>): fc.Arbitrary<Sample> =>
    samples.map((each) => ({
      ...each,
      inputs: fc.oneof({ arbitrary: each.inputs, weight: 24 }, strays(inputs)),
    }));
  const around = (child: fc.Arbitrary<Sample>): fc.Arbitrary<Sample> =>
    loosened(
      fc.oneof(
        { arbitrary: objectsHolding(child, inputs), weight: 3 },
        { arbitrary: collectionsOf(child), weight: 2 },
        ...(inputs === 'callbacks'
          ? [
              { arbitrary: classesWithCallbacks(child), weight: 8 },
              child.map(refined),
              child.map(uniqueByCallback),
              { arbitrary: scalarUnions(child), weight: 3 },
            ]
          : []),
      ),
    );
  const leaves = loosened(
    inputs === 'callbacks' ? fc.oneof({ arbitrary: scalars, weight: 8 }, testedScalars) : scalars,
  );
  const shallow = fc.oneof({ arbitrary: leaves, weight: 2 }, around(leaves));

  return fc.oneof(
    shallow,
    { arbitrary: around(shallow), weight: 2 },
    around(fc.oneof(leaves, around(shallow))),
  );
}

/** Types up to three levels deep, each with `count` inputs. */
export function cases(inputs: Inputs, count: number): fc.Arbitrary<Case> {
  return samplesOf(inputs).chain(({ type, label, traits, plugins, inputs: each }) =>
    fc.array(each, { minLength: count, maxLength: count }).map((some) => ({
      type,
      label,
      inputs: some,
      traits,
      builder: new MapperBuilder().allowPermissiveTypes().use(...plugins),
      [fc.toStringMethod]: () => label,
    })),
  );
}

/** Seeded, and quick. Set PROPERTY_RUNS or PROPERTY_SEED to search further. */
export function runs(count: number): { seed: number; numRuns: number; endOnFailure: true } {
  return {
    // Each step of shrinking would compile a new type, and a case's label is short enough to read.
    endOnFailure: true,
    seed: Number(process.env.PROPERTY_SEED ?? 5),
    numRuns: Number(process.env.PROPERTY_RUNS ?? count),
  };
}
