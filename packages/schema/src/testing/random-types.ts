// Random types, each with values that fit it or nearly do.
import { defineClass, t, type Type } from '@mapwright/core';
import fc from 'fast-check';

export interface Sample {
  readonly type: Type;
  readonly values: fc.Arbitrary<unknown>;
}

const STRAYS = [null, true, 0, 1, -3, 2.5, '', ' ', 'a', '7', [], [1], ['a'], {}, { a: 1 }];

function sample(type: Type, values: fc.Arbitrary<unknown>): Sample {
  const strays = fc.constantFrom<unknown>(...STRAYS);

  return { type, values: fc.oneof({ arbitrary: values, weight: 12 }, strays) };
}

function listed(type: Type, ...values: unknown[]): fc.Arbitrary<Sample> {
  return fc.constant(sample(type, fc.constantFrom(...values)));
}

const small = fc.option(fc.integer({ min: 0, max: 2 }), { nil: undefined, freq: 2 });
const bounds = fc.record({ min: small, max: small.map((max) => max && max + 1) });
const checked = bounds.filter(({ min = 0, max = 9 }) => min <= max);
const halves = fc.integer({ min: -1, max: 8 }).map((count) => count / 2);
const texts = fc.string({ unit: fc.constantFrom('a', 'B', ' ', '😀'), maxLength: 4 });

const UUID = '123e4567-e89b-42d3-a456-426614174000';

const scalars = fc.oneof(
  checked.map((each) => sample(t.string(each), texts)),
  checked.map((each) => sample(t.int(each), halves)),
  checked.map((each) => sample(t.number(each), halves)),
  checked.map(({ min, max }) => sample(t.number({ gt: min, lt: max, min: 1 }), halves)),
  listed(t.string({ pattern: /^a.$/u }), 'a😀', 'aB', 'Ba'),
  listed(t.signature('numeric-string'), '12', '-1.5', '1e3', '0x1F', '12abc', '.5', '5.', '+1'),
  listed(t.boolean(), true, false),
  listed(t.bigint(), '12', '-12', 12, '1.5', '12345678901234567890', '+1', '007'),
  listed(t.literal('a', 1, 2.5, true, null), 'a', 1, 2.5, true, false, null),
  listed(t.enum({ A: 'a', B: 'b' }), 'a', 'b', 'A'),
  listed(t.email(), 'ada@example.com', 'ada@'),
  listed(t.uuid(), UUID, UUID.toUpperCase(), UUID.slice(1)),
  listed(t.url(), 'https://example.com/a?b', 'example.com'),
  listed(t.date(), '2024-02-29', '2023-02-29', '2024-02-29T10:00:00+01:00', '2024', 1_700_000_000),
  fc.constant(sample(t.json(), fc.constantFrom<unknown>(...STRAYS))),
);

const KEYS = [
  t.string(),
  t.string({ min: 2 }),
  t.int(),
  t.literal('a', 'bb'),
  t.union(t.int(), t.literal('a')),
];
const keys = fc.constantFrom('a', 'bb', '7', '-1');

interface Member {
  readonly child: Sample;
  readonly isOptional: boolean;
}

function fieldsOf(members: Record<string, Member>): Record<string, Type> {
  return Object.fromEntries(
    Object.entries(members).map(([name, { child, isOptional }]) => [
      name,
      isOptional ? t.optional(child.type) : child.type,
    ]),
  );
}

function objectsOf(members: Record<string, Member>): fc.Arbitrary<object> {
  const model = Object.fromEntries(
    Object.entries(members).map(([name, { child }]) => [name, child.values]),
  );

  return fc.oneof(
    { arbitrary: fc.record(model, { noNullPrototype: true }), weight: 4 },
    fc.record({ ...model, other: halves }, { requiredKeys: [], noNullPrototype: true }),
  );
}

function classOf(members: Record<string, Member>): Type {
  class Thing {}
  defineClass(Thing, { fields: fieldsOf(members) });

  return t.of(Thing, {});
}

function tagged(tag: string, members: Record<string, Member>): Sample {
  const all = {
    ...members,
    tag: { child: sample(t.literal(tag), fc.constant(tag)), isOptional: false },
  };

  return sample(classOf(all), objectsOf(all));
}

function either(first: Sample, second: Sample): Sample {
  return sample(t.union(first.type, second.type), fc.oneof(first.values, second.values));
}

/** Members with keys of their own, and a value with those of both. */
function both(first: Sample, members: Record<string, Member>): Sample {
  const own = Object.fromEntries(Object.entries(members).map(([name, each]) => [`${name}2`, each]));
  const values = fc
    .tuple(first.values, objectsOf(own))
    .map(([left, right]) => ({ ...(left as object), ...right }));

  return sample(t.all(first.type, t.shape(fieldsOf(own))), values);
}

function containersOf(child: fc.Arbitrary<Sample>): fc.Arbitrary<Sample> {
  const members = fc.dictionary(
    fc.constantFrom('a', 'bb', 'firstName'),
    fc.record({ child, isOptional: fc.boolean() }),
    { minKeys: 1, maxKeys: 3 },
  );
  const lists = ({ values }: Sample) => fc.array(values, { maxLength: 4 });
  const records = ({ values }: Sample) =>
    fc.dictionary(keys, values, { maxKeys: 2, noNullPrototype: true });
  const keyed = fc.tuple(fc.constantFrom(...KEYS), child);

  const classes = members.map((each) => sample(classOf(each), objectsOf(each)));
  const pets = fc
    .tuple(members, members)
    .map(([cat, dog]) => either(tagged('cat', cat), tagged('dog', dog)));

  return fc.oneof(
    fc.tuple(child, checked).map(([item, each]) => sample(t.list(item.type, each), lists(item))),
    child.map((item) => sample(t.set(item.type), lists(item))),
    fc
      .array(child, { maxLength: 3 })
      .map((items) =>
        sample(
          t.tuple(...items.map(({ type }) => type)),
          fc.tuple(...items.map(({ values }) => values)),
        ),
      ),
    keyed.map(([key, value]) => sample(t.record(key, value.type), records(value))),
    keyed.map(([key, value]) => sample(t.map(key, value.type), records(value))),
    members.map((each) => sample(t.shape(fieldsOf(each)), objectsOf(each))),
    members.map((each) =>
      sample(t.shape(fieldsOf(each), { rest: 'array<string, int>' }), objectsOf(each)),
    ),
    classes,
    child.map(({ type, values }) => sample(t.nullable(type), fc.option(values))),
    fc.tuple(child, child).map(([first, second]) => either(first, second)),
    pets,
    fc.tuple(fc.oneof(classes, pets), members).map(([first, second]) => both(first, second)),
  );
}

const shallow = fc.oneof(scalars, containersOf(scalars));

/** A type up to three levels deep, with a batch of values. */
export const typesWithValues = fc
  .oneof(shallow, containersOf(shallow), containersOf(containersOf(shallow)))
  .chain(({ type, values }) =>
    fc.record({
      type: fc.constant(type),
      values: fc.array(values, { minLength: 20, maxLength: 20 }),
    }),
  );
