import { DefinitionError, describeObject, keyCase, t, type TypeLike } from '@mapwright/core';
import { describe, expect, test } from 'vitest';
import { builder, declare, faultsOf, strict } from '../testing/mapping.js';

test('a builder never changes', () => {
  const lenient = builder.allowSuperfluousKeys();

  expect(lenient.mapper().map('{a: int}', { a: 1, b: 2 })).toEqual({ a: 1 });
  expect(faultsOf('{a: int}', { a: 1, b: 2 }, builder.mapper())).toEqual(['b unexpected_key']);
});

test("an object's values may serve as a list, under their own keys", () => {
  const mapper = builder.allowNonSequentialList().mapper();

  expect(mapper.map('list<int>', { a: 1, b: 2 })).toEqual([1, 2]);
  expect(faultsOf('list<int>', { a: 1, b: 'x' }, mapper)).toEqual(['b invalid_type']);
});

test('undefined values become null or empty, and optional ones stay absent', () => {
  const mapper = builder.allowUndefinedValues().mapper();
  const type = '{a: ?int, b: int[], c: array<string, int>, d?: int[], e: ?(int[]), f: set<int>}';

  expect(mapper.map(type, { c: null })).toStrictEqual({
    a: null,
    b: [],
    c: {},
    e: null,
    f: new Set(),
  });
  expect(faultsOf('{a: int, b: non-empty-list<int>}', {}, mapper)).toEqual([
    'a missing_value',
    'b too_short',
  ]);
});

test('permissive types pass their values through', () => {
  const mapper = builder.allowPermissiveTypes().mapper();
  const value = { any: Symbol('thing') };

  expect(mapper.map(t.unknown(), value)).toBe(value);
  expect(mapper.map('{a: object, ...}', { a: value, b: value })).toEqual({ a: value, b: value });
  expect(faultsOf('object', 'text', mapper)).toEqual(['invalid_type']);
  expect(() => strict.map('{...}', {})).toThrow(DefinitionError);
});

test('flexible() is the five switches', () => {
  const source = { a: '1', b: { x: 1 }, d: 1, extra: 1 };

  expect(builder.flexible().mapper().map('{a: int, b: int[], c: ?int, d: mixed}', source)).toEqual({
    a: 1,
    b: [1],
    c: null,
    d: 1,
  });
});

describe('text values', () => {
  const mapper = builder.allowTextValues().mapper();
  const nested: TypeLike = t.union(
    'int',
    t.list((): TypeLike => nested),
  );

  test.each<[TypeLike, unknown, unknown]>([
    ['bool', 'false', { a: false }],
    ['list<int>', '1', { a: [1] }],
    ['int|list<int>', '1', { a: 1 }],
    ['string', '', { a: '' }],
    ['?string', '', { a: '' }],
    ['?int', '', { a: null }],
    ['?email', '', { a: null }],
    [t.optional('?int'), '', {}],
    [t.optional('int', 5), '', { a: 5 }],
    [t.optional('list<string>'), '', {}],
  ])('%# maps', (type, a, result) => {
    expect(mapper.map(t.shape({ a: type }), { a })).toStrictEqual(result);
  });

  test.each<[TypeLike, unknown, string]>([
    ['int', '', 'a missing_value'],
    ['non-empty-string', '', 'a missing_value'],
    ['list<int>', 'x', 'a invalid_type'],
    ['list<int>', null, 'a invalid_type'],
    [nested, 'x', 'a invalid_type'],
  ])('%# is refused', (type, a, fault) => {
    expect(faultsOf(t.shape({ a: type }), { a }, mapper)).toEqual([fault]);
  });
});

describe('mapArguments', () => {
  test('gives a tuple, with defaults and a rest parameter', () => {
    const values = strict.mapArguments(
      [
        ['name', 'string'],
        ['size', t.optional('int', 3)],
        ['...tags', 'string'],
      ],
      { name: 'a', tags: ['b', 'c'] },
    );

    expect(values).toEqual(['a', 3, 'b', 'c']);
  });

  test('takes the bare value of one parameter', () => {
    expect(strict.mapArguments([['id', 'int']], 1)).toEqual([1]);
    expect(strict.mapArguments([['id', 'int']], { id: 1 })).toEqual([1]);
  });

  test('reports every fault', () => {
    expect(() =>
      strict.mapArguments(
        [
          ['a', 'int'],
          ['b', 'int'],
        ],
        { a: 'x' },
      ),
    ).toThrow(
      'The input has 2 faults:\n  a: Expected a whole number, but got "x".\n  b: This value is required.',
    );
  });
});

test('warmup finds a mistake anywhere in a type, every time', () => {
  const Inner = declare('Inner', { fields: { data: 'mixed' } });
  const Outer = declare('Outer', { fields: { inner: t.optional(t.list(() => Inner)) } });

  expect(() => strict.warmup('int', Outer)).toThrow('Inner.data: mixed checks nothing');
  expect(() => strict.tryMap(Outer, {})).toThrow('Inner.data: mixed checks nothing');
});

test.each([
  () => builder.withLimits({ depth: 0 }),
  () => builder.supportDateFormats(),
  () => builder.infer(t.token('A'), [] as never),
])('setting %# is refused', (set) => {
  expect(set).toThrow(DefinitionError);
});

test("a null that stands in for a missing value still meets the type's rules", () => {
  const mapper = builder.allowTextValues().allowUndefinedValues().mapper();
  const type = t.shape({ a: t.refine('?int', (value) => value !== null), b: '?int&int' });

  expect(faultsOf(type, { a: '' }, mapper)).toEqual(['a missing_value', 'b missing_value']);
});

test('withoutKeyConverters() drops the spelling of keys, and keeps the other settings', () => {
  const snake = builder.allowScalarValueCasting().use(keyCase('snake'));
  const plain = snake.withoutKeyConverters();
  const type = 'array{userId: int}';

  expect(plain.mapper().map(type, { userId: '1' })).toEqual({ userId: 1 });
  expect(describeObject(type, plain).fields[0]?.outputKey).toBe('userId');
  expect(snake.mapper().map(type, { user_id: '1' })).toEqual({ userId: 1 });
});
