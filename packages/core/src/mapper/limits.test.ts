import { InputError, t, type TypeLike } from '@mapwright/core';
import { expect, test } from 'vitest';
import { builder, declare, errorOf, faultsOf, strict } from '../testing/mapping.js';

const tree: TypeLike = t.shape({ next: t.optional((): TypeLike => tree) });

function nest(levels: number, wrap: (inner: unknown) => unknown, last: unknown = {}): unknown {
  let value = last;

  for (let level = 1; level < levels; level++) value = wrap(value);

  return value;
}

const chain = (levels: number): unknown => nest(levels, (next) => ({ next }));

test('input may nest as deep as the limit, and no deeper', () => {
  const shallow = builder.withLimits({ depth: 2 }).mapper();

  expect(strict.map(tree, chain(256))).toEqual(chain(256));
  expect(errorOf(tree, chain(257)).messages).toMatchObject([
    { code: 'too_deep', parameters: { limit: 256 } },
  ]);
  expect(shallow.map('{a: int[][]|null}', { a: null })).toEqual({ a: null });
  expect(faultsOf('{a: int[][]}', { a: [[1]] }, shallow)).toEqual(['a.0 too_deep']);
});

test.each<[string, TypeLike]>([
  ['a shape', tree],
  ['JSON', 'json'],
  ['a union', t.union(tree, 'array<string, json>')],
])('a million levels, or a circle, of %s is too deep', (_name, type) => {
  const circle: Record<string, unknown> = {};
  circle.next = circle;

  for (const source of [chain(1_000_000), circle]) {
    expect(errorOf(type, source).messages.map(({ code }) => code)).toEqual(['too_deep']);
  }
});

test('a limit above what the stack holds still gives too_deep', () => {
  const mapper = builder.withLimits({ depth: 10_000_000 }).mapper();

  expect(faultsOf(tree, chain(1_000_000), mapper)).toEqual(['too_deep']);
});

test('mapping stops after the limit on errors', () => {
  const mapper = builder.withLimits({ errors: 2 }).mapper();
  let reads = 0;
  const counted = t.refine('int', () => ++reads < 0);

  expect(faultsOf('int[]', ['a', 'b'], mapper)).toEqual(['0 invalid_type', '1 invalid_type']);
  expect(faultsOf(t.list(counted), Array(1000).fill(1), mapper)).toEqual([
    '0 custom',
    '1 custom',
    'too_many_errors',
  ]);
  expect(reads).toBe(3);
});

test.each(['{}', 'array<int, int>', '{...array<string, bool>}'])(
  '%s reports 100 of 100,000 bad keys',
  (type) => {
    const source = Object.fromEntries(
      Array.from({ length: 100_000 }, (_, index) => [`k${index}`, 1]),
    );
    const { messages } = errorOf(type, source);

    expect(messages).toHaveLength(101);
    expect(messages.at(-1)?.toString()).toBe('There are more errors than the 100 shown.');
  },
);

test.each(['email', 'uuid', 'url', 'timezone', 'numeric-string', 'date', 'bigint', 'int'])(
  '%s refuses ten million characters with a short message',
  (type) => {
    const mapper = builder.allowTextValues().mapper();

    expect(errorOf(type, `${'1'.repeat(10_000_000)}x`, mapper).message.length).toBeLessThan(200);
  },
);

test('a huge key is cut short in the path, and kept whole in the keys', () => {
  const key = 'k'.repeat(100_000);
  const [message] = errorOf('array<string, int>', { [key]: 'x' }).messages;

  expect(message?.path).toBe(`${'k'.repeat(256)}…`);
  expect(message?.keys).toEqual([key]);
});

test.each([1, 'fits no member'])(
  'a nest of overlapping unions that ends in %j reads each level a few times',
  (last) => {
    let reads = 0;
    const counted = t.refine('int', () => ++reads > 0);
    const member = (key: string): TypeLike =>
      t.shape({ next: t.optional((): TypeLike => union), n: counted, [key]: 'bool' });
    const union: TypeLike = t.union(member('a'), member('b'), member('c'));
    const source = nest(200, (next) => ({ next, n: 1, c: true }), { n: last, c: true });

    expect(strict.tryMap(union, source).ok).toBe(last === 1);
    expect(reads).toBeLessThanOrEqual(3 * 200);
  },
);

test('a nest of overlapping constructors builds each level once', () => {
  let built = 0;
  const Node = declare('Node', {});
  const next = t.optional(Node);
  const build = (): Record<string, unknown> => ({ built: ++built });
  const mapper = builder
    .registerConstructor(
      Node,
      [
        ['next', next],
        ['n', 'int'],
      ],
      build,
    )
    .registerConstructor(
      Node,
      [
        ['next', next],
        ['n', 'string'],
      ],
      build,
    )
    .mapper();

  mapper.map(
    Node,
    nest(100, (inner) => ({ next: inner, n: 'a' }), { n: 'a' }),
  );

  expect(built).toBe(100);
});

test("a converter can't hide that the input is too deep", () => {
  const mapper = builder
    .registerConverter({
      convert(value, next) {
        try {
          return next(value);
        } catch (error) {
          if (error instanceof InputError) throw error;

          return {};
        }
      },
    })
    .withLimits({ depth: 2 })
    .mapper();

  expect(faultsOf(tree, chain(3), mapper)).toEqual(['next.next too_deep']);
});

test('a converter that copies each object keeps a nest of unions linear', () => {
  let calls = 0;
  const member = (key: string): TypeLike =>
    t.shape({ next: t.optional((): TypeLike => union), [key]: 'int' });
  const union: TypeLike = t.union(member('a'), member('b'));
  const mapper = builder
    .registerConverter({ from: 'object', convert: (value, next) => next({ ...value, b: ++calls }) })
    .mapper();

  expect(mapper.tryMap(union, chain(16)).ok).toBe(true);
  expect(calls).toBeLessThanOrEqual(2 * 16);
});

test('converters that exhaust the stack on deep input give too_deep, and on shallow input a bug shows', () => {
  const recur = (levels: number, work: () => unknown): unknown =>
    levels === 0 ? work() : [recur(levels - 1, work)][0];
  const using = (levels: number) =>
    builder.registerConverter({ convert: (_value, next) => recur(levels, () => next()) }).mapper();

  expect(faultsOf(tree, chain(200), using(500))).toEqual(['too_deep']);
  expect(() => using(Infinity).tryMap(tree, {})).toThrow(RangeError);
});

test('text of the program that quotes a huge input is cut short', () => {
  const quoting = t.refine('string', (text) => {
    throw new InputError(text);
  });

  expect(errorOf(quoting, '{'.repeat(10_000_000)).message).toBe(`${'{'.repeat(1000)}…`);
});
