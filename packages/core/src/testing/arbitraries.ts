import { defineClass, t, type MapperBuilder, type TypeLike } from '@mapwright/core';
import fc from 'fast-check';

/** A type, and values that mostly fit it. */
export interface Sample {
  readonly type: TypeLike;
  readonly value: fc.Arbitrary<unknown>;
}

// prettier-ignore
const STRAYS = [
  undefined, null, '', ' ', 'a', '1', 'true', '😀', 0, -0, 1, -1, 1.5, NaN, 2 ** 53, 1n, true, [], {},
  [1], { a: 1 }, new Date(0), new Set([1]), '2024-02-30',
];

// Those after the first few would break out of generated code that failed to escape them.
// prettier-ignore
const KEYS = [
  'a', 'b', 'c', 'a_b', '0', '', '__proto__', 'constructor', '"]; throw 1; //', "'", '\\', '\n\u2028',
  '${run}', '*/', '\ud800',
];

function sample(type: TypeLike, value: fc.Arbitrary<unknown>): Sample {
  return {
    type,
    value: fc.oneof({ arbitrary: value, weight: 14 }, fc.constantFrom<unknown>(...STRAYS)),
  };
}

const texts = fc.string({ unit: fc.constantFrom('a', 'b', '😀'), maxLength: 4 });

const scalars = fc.constantFrom(
  sample('string', texts),
  sample(t.string({ min: 2, max: 3 }), texts),
  sample(t.string({ pattern: /^a/ }), texts),
  sample('email', fc.constantFrom('a@example.com', 'a@')),
  sample('int<-1, 3>', fc.integer({ min: -2, max: 4 })),
  sample(t.number({ gt: 0, lt: 2 }), fc.constantFrom(0.5, 1, 1.5, 2)),
  sample('bool', fc.boolean()),
  sample('bigint', fc.constantFrom<unknown>(1, '2')),
  sample('date', fc.constantFrom<unknown>('2024-02-29', '2024-01-01T00:00:00+01:00', 5)),
  sample(
    t.literal(0, null, true, ...KEYS.slice(8)),
    fc.constantFrom<unknown>(0, null, ...KEYS.slice(8)),
  ),
  sample(
    t.refine('int', (number) => number % 2 === 0),
    fc.constantFrom(0, 2, 3),
  ),
  sample('json', fc.jsonValue({ maxDepth: 1 })),
);

type Fields = readonly (readonly [string, Sample])[];

function objectOf(fields: Fields, style: string): Sample {
  const types = Object.fromEntries(fields.map(([key, { type }]) => [key, type]));
  const entries = fc.tuple(
    ...fields.map(([key, { value }]) => value.map((each) => [key, each] as const)),
  );
  const value = fc.tuple(entries, fc.nat(12)).map(([all, roll]) => {
    const sent = Object.fromEntries(
      roll === 0 ? [...all, ['other', 1]] : all.slice(roll === 1 ? 1 : 0),
    );

    return roll === 2 ? (Object.setPrototypeOf(sent, null) as unknown) : sent;
  });

  return sample(style === 'shape' ? t.shape(types) : classOf(types, style), value);
}

/** An object of optional fields, of which some are sent, in any order and in odd ways too. */
function sparseObjectOf(fields: Fields, style: string): Sample {
  const optional = fields.map(
    ([key, { type, value }]) => [key, { type: t.optional(type), value }] as const,
  );
  const { type } = objectOf(optional, style);
  const entries = fc
    .tuple(...fields.map(([key, { value }]) => value.map((each) => [key, each] as const)))
    .chain((all) => fc.shuffledSubarray(all));

  const value = fc.tuple(entries, fc.nat(8)).map(([sent, roll]): unknown => {
    const first = Object.fromEntries(sent.slice(0, 1));
    const rest = Object.fromEntries(sent.slice(1));

    if (roll === 0) return { ...first, other: 1, ...rest };
    if (roll === 1) return Object.setPrototypeOf(rest, first);
    if (roll > 2) return { ...first, ...rest };

    for (const [key, each] of sent.slice(0, 1)) Object.defineProperty(rest, key, { value: each });

    return rest;
  });

  return sample(type, value);
}

function classOf(types: Record<string, TypeLike>, style: string): TypeLike {
  class Made {
    a = style === 'initialized' ? 'initial' : undefined;
    b: unknown;
  }

  const checks = style === 'checked' ? [{ callback: (value: unknown) => value !== 1 }] : [];
  const fields = Object.entries(types).map(([key, type]) => [key, { type, checks }] as const);

  defineClass(Made, { fields: Object.fromEntries(fields) });

  return Made;
}

function unionOf(members: readonly Sample[]): Sample {
  return sample(
    t.union(...members.map(({ type }) => type)),
    fc.oneof(...members.map(({ value }) => value)),
  );
}

export const samples = fc.letrec<{ any: Sample; fields: Fields }>((tie) => {
  const inner = tie('any');
  const style = fc.constantFrom('shape', 'shape', 'class', 'initialized', 'checked');
  const object = fc.tuple(tie('fields'), style);
  const tagged = (tag: string, fields: Fields): Fields => [
    ['tag', sample(t.literal(tag), fc.constant(tag))],
    ...fields,
  ];

  return {
    fields: fc.uniqueArray(fc.tuple(fc.constantFrom('a', 'b', 'c', ...KEYS), inner), {
      selector: ([key]) => key,
      maxLength: 4,
    }),
    any: fc.oneof(
      { maxDepth: 3, depthSize: 'xlarge' },
      scalars,
      object.map(([fields, each]) => objectOf(fields, each)),
      object.map(([fields, each]) => objectOf(fields, each)),
      fc
        .tuple(inner, scalars, scalars, style)
        .map(([a, b, c, each]) => sparseObjectOf(Object.entries({ a, b, c }), each)),
      inner.map(({ type, value }) => sample(t.list(type), fc.array(value, { maxLength: 3 }))),
      inner.map(({ type, value }) =>
        sample(t.list(type, { min: 1, max: 2 }), fc.array(value, { maxLength: 3 })),
      ),
      inner.map(({ type, value }) => sample(t.record('string', type), fc.record({ a: value }))),
      inner.map(({ type, value }) => sample(t.nullable(type), fc.option(value))),
      fc
        .tuple(inner, fc.constantFrom(undefined, 'default'))
        .map(([{ type, value }, fallback]) =>
          sample(t.optional(type, fallback), fc.option(value, { nil: undefined })),
        ),
      fc.tuple(inner, inner).map(unionOf),
      fc
        .array(object, { minLength: 2, maxLength: 3 })
        .map((members) =>
          unionOf(
            members.map(([fields, each], index) =>
              objectOf(tagged(KEYS[index + 7] ?? '', fields), each),
            ),
          ),
        ),
    ),
  };
}).any;

export const settings = fc.subarray<(builder: MapperBuilder) => MapperBuilder>(
  [
    (builder) => builder.allowSuperfluousKeys(),
    (builder) => builder.allowScalarValueCasting(),
    (builder) => builder.allowNonSequentialList(),
    (builder) => builder.allowUndefinedValues(),
    (builder) => builder.allowTextValues(),
    (builder) => builder.withLimits({ depth: 2 }),
    (builder) => builder.withLimits({ errors: 1 }),
    (builder) =>
      builder.registerKeyConverter({ write: (name) => name.replace('c', 'a_'), exact: true }),
    (builder) =>
      builder.registerConverter({ from: 'string', to: 'int', convert: (text) => text.length }),
  ],
  { maxLength: 2 },
);
