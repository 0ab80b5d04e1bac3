// `normalize` goes through the closures alone, so it says what the fast writers must write.
import { defineClass, MapperBuilder, t, type MapperPlugin } from '@mapwright/core';
import { createNormalizer, NormalizationError } from '@mapwright/normalizer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from './generator/cases.js';
import { SECRET } from './generator/sample.js';

/** The user's callbacks that have run, in order. */
let calls: string[] = [];

function noted<Result>(call: string, result: Result): Result {
  calls.push(call);

  return result;
}

class Money {
  cents = 250;
}

class Account {
  password = SECRET;
  email = 'zoe@example.com';
}

defineClass(Account, {
  fields: {
    first: t.unknown(),
    masked: {
      type: t.unknown(),
      transformers: [
        { from: 'string', transform: (text) => noted('mask', text ? '*' : undefined) },
      ],
    },
    password: { type: t.string(), secret: true },
    email: { type: t.string(), outputGroups: ['admin'] },
    counts: t.optional(t.record(t.string(), t.list(t.int()))),
    rest: t.list(t.json()),
  },
});

const plugins = fc.constantFrom<MapperPlugin>(
  (builder) => builder,
  (builder) => builder.withoutCodeGeneration(),
  (builder) => builder.registerTransformer({ from: Money, transform: () => noted('money', [{}]) }),
  (builder) =>
    builder.registerTransformer({
      from: 'string',
      transform: (text) => noted('text', text.length),
    }),
  (builder) =>
    builder.registerTransformer({ from: 'int', transform: (int) => noted('int', { int }) }),
  (builder) =>
    builder.registerTransformer({ from: Date, transform: () => noted('date', undefined) }),
  (builder) =>
    builder.registerTransformer({
      from: t.shape({ a: t.int() }),
      transform: (_, next) => noted('shape', [next()]),
    }),
  (builder) =>
    builder.registerTransformer({
      from: Account,
      transform: (_, next) => noted('account', { is: next() }),
    }),
);

const pieces = fc.constantFrom('', 'a', 'é', '語', '😀', '\ud800', '"\\\n', '\0', 'plain words ');

const texts = fc
  .tuple(
    pieces,
    pieces,
    fc.oneof({ arbitrary: fc.nat(70), weight: 9 }, { arbitrary: fc.nat(9000), weight: 1 }),
  )
  .map(([first, second, count]) => first + second.repeat(count));

// No key is an index, since an object puts those first and a `Map` doesn't.
const keys = fc.oneof(
  fc.constantFrom('a', 'b', 'c', '__proto__', 'constructor', 'then', 'toJSON', 'hasOwnProperty'),
  texts,
);

/** Under the key `then` it makes a promise, which a stream would await for ever if it never settled. */
function strayFunction(settle: unknown): void {
  if (typeof settle === 'function') (settle as (value: null) => void)(null);
}

const leaves = fc.oneof(
  { arbitrary: texts, weight: 40 },
  {
    arbitrary: fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true })),
    weight: 40,
  },
  {
    arbitrary: fc.constantFrom(true, false, null, undefined, 10n ** 200n, new Date(0), new Money()),
    weight: 40,
  },
  {
    arbitrary: fc.constantFrom(NaN, Infinity, new Date(NaN), Symbol('stray'), strayFunction),
    weight: 1,
  },
);

function withGetter(value: unknown, sibling: unknown): object {
  return {
    get read() {
      return noted('getter', value);
    },
    sibling,
  };
}

function nested(value: unknown, depth: number): unknown {
  return depth === 0 ? value : nested(depth % 2 === 0 ? [value] : { value }, depth - 1);
}

function cycleBeside(sibling: unknown): object {
  const inner: unknown[] = [sibling];
  const outer = { inner };

  inner.push(outer);

  return outer;
}

const { value: values } = fc.letrec<{ value: unknown; holder: unknown }>((tie) => {
  const value = tie('value');
  const items = fc.array(value, { maxLength: 4 });
  const entries = fc.array(fc.tuple(keys, value), { maxLength: 4 });
  const object = entries.map((all) => Object.fromEntries(all));

  const unusual = fc.oneof(
    items.map((all) => new Set(all)),
    entries.map((all) => new Map(all)),
    items.map((all) => ({ [Symbol.iterator]: () => noted('iterator', all.values()) })),
    value.map((result) => ({ toJSON: (key: string) => noted(`toJSON ${key}`, result) })),
    object.map((own) => Object.setPrototypeOf(own, null) as object),
    object.map((own) => Object.setPrototypeOf(own, { inherited: SECRET }) as object),
    fc.tuple(value, value).map(([first, second]) => withGetter(first, second)),
    fc.tuple(value, fc.nat(70)).map(([inner, depth]) => nested(inner, depth)),
    fc
      .tuple(leaves, fc.nat(200))
      .map(([leaf, length]) => Array.from({ length }, (_, a) => ({ a, leaf }))),
  );

  const account = fc
    .record({ first: value, masked: leaves, counts: fc.oneof(object, leaves), rest: items })
    .map((fields) => Object.assign(new Account(), fields));

  return {
    value: fc.oneof({ maxDepth: 4 }, leaves, tie('holder')),
    holder: fc.oneof(
      { arbitrary: fc.oneof(items, object, object, account, unusual, unusual), weight: 60 },
      { arbitrary: leaves.map(cycleBeside), weight: 1 },
    ),
  };
});

async function outcomeOf(write: () => string | Promise<string>): Promise<object> {
  calls = [];

  try {
    return { text: await write(), calls };
  } catch (error) {
    if (!(error instanceof NormalizationError)) throw error;

    return { code: error.code, keys: error.keys, message: error.message, calls };
  }
}

test('toJson and stream write random plain data as normalize does, with the same callbacks', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(values, { minLength: 1, maxLength: 4 }),
      plugins,
      fc.constantFrom(undefined, ['admin']),
      // A stream's first buffer is 16 KB, so its end falls somewhere in the data.
      fc.integer({ min: 3950, max: 4100 }),
      async (data, plugin, groups, padding) => {
        const normalizer = createNormalizer(new MapperBuilder().use(plugin));

        for (const value of [data, data[0], { pad: new Array(padding).fill(0.5), data }]) {
          const streamed = (indent: number) =>
            new Response(normalizer.stream(value, { groups, indent })).text();
          const expected = await outcomeOf(() =>
            JSON.stringify(normalizer.normalize(value, { groups })),
          );

          expect(JSON.stringify(expected)).not.toContain(SECRET);
          expect(await outcomeOf(() => normalizer.toJson(value, { groups }))).toEqual(expected);

          // A stream reads the iterators in `next()` later, so it is held to an indented stream,
          // which the closures alone write.
          expect(await outcomeOf(() => streamed(0))).toEqual(
            await outcomeOf(async () => JSON.stringify(JSON.parse(await streamed(1)))),
          );
        }
      },
    ),
    runs(200),
  ));

test('every number is spelled as JSON.stringify spells it', () => {
  const normalizer = createNormalizer();

  fc.assert(
    fc.property(fc.noBias(fc.double({ min: 1e-7, max: 1e17, noNaN: true })), (number) => {
      const rounded = Array.from({ length: 17 }, (_, digits) =>
        Number(number.toExponential(digits)),
      );
      const numbers = [
        -number,
        Math.fround(number),
        2 ** Math.round(Math.log2(number)),
        ...rounded,
      ];

      expect(normalizer.toJson(numbers)).toBe(JSON.stringify(numbers));
    }),
    runs(3000),
  );
});
