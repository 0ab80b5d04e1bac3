import { keyCase, t, type TypeLike } from '@mapwright/core';
import { describe, expect, test } from 'vitest';
import { builder, casting, faultsOf, strict } from '../../testing/mapping.js';

function* count(limit: number): Generator<number> {
  for (let number = 0; number < limit; number++) yield number;
}

test.each<[TypeLike, unknown, unknown]>([
  ['list<int>', new Set([1, 2]), [1, 2]],
  [t.set('int'), [1, 1, 2], new Set([1, 2])],
  [t.tuple('int', 'string'), [1, 'a'], [1, 'a']],
  [t.tuple('int', t.optional('int', 5), t.optional('int')), [1], [1, 5]],
  [t.record('string', 'int'), { a: 1, b: undefined }, { a: 1 }],
  ['array<int, bool>', { 1: true, '-2': false }, { 1: true, '-2': false }],
  ["array<'a'|'b', int>", new Map([['a', 1]]), { a: 1 }],
  ['array<int>', [1], [1]],
  ['array<int>', { a: 1 }, { a: 1 }],
  [t.map('int', 'string'), { 1: 'a' }, new Map([[1, 'a']])],
  ['map<bool, int>', { true: 1 }, new Map([[true, 1]])],
  ['map<date, int>', { '1970-01-01': 1 }, new Map([[new Date(0), 1]])],
  ['{a: int, b?: int}', { a: 1, b: undefined }, { a: 1 }],
  ['{a: int}', Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
  ['{a: int, ...array<string, bool>}', { z: true, a: 1 }, { a: 1, z: true }],
  [t.all('{a: int}', '{a: positive-int, b: int}'), { a: 1, b: 2 }, { a: 1, b: 2 }],
  ['{a: int, ...array<int>}&{...array<positive-int>}', { a: 0, b: 2 }, { a: 0, b: 2 }],
  ['array<string, int>&{a: int}', { a: 1 }, { a: 1 }],
  [t.json(), { a: [1, null, { b: 'c' }], d: true }, { a: [1, null, { b: 'c' }], d: true }],
])('%# maps to a value of its own', (type, source, result) => {
  expect(strict.map(type, source)).toStrictEqual(result);
  expect(strict.map(type, source)).not.toBe(source);
});

test.each<[TypeLike, unknown, string[]]>([
  ['list<string>', 'abc', ['invalid_type']],
  ['list<int>', { 0: 1 }, ['invalid_type']],
  ['list<int>', [1, 'a', undefined], ['1 invalid_type', '2 missing_value']],
  [t.list('int', { min: 2 }), ['a'], ['too_short', '0 invalid_type']],
  [t.list('int', { max: 1 }), [1, 2], ['too_long']],
  [t.list('int', { max: 3 }), count(Infinity), ['too_long']],
  [t.union(t.list('int', { max: 3 }), 'string'), count(Infinity), ['too_long']],
  ['set<int>', ['a'], ['0 invalid_type']],
  ['list{int, int}', [1], ['1 missing_value']],
  ['list{int}', [1, 2], ['too_long']],
  ['array<string, int>', [], ['invalid_type']],
  ['array<string, int>', new Date(0), ['invalid_type']],
  ['array<int, int>', { '01': 1, 2: 'x' }, ['2 invalid_type', '01 invalid_key']],
  ['non-empty-array<string, int>', {}, ['too_short']],
  ['map<string, int>', new Map([[{}, 1]]), ['{} invalid_key']],
  ['{a: int}', [], ['invalid_type']],
  [
    '{a: int, b?: int}',
    { c: 1, b: null },
    ['a missing_value', 'b invalid_type', 'c unexpected_key'],
  ],
  ['{a?: int}', { a: undefined, b: 1 }, ['b unexpected_key']],
  ['{a: int, ...array<string, bool>}', { a: 'x', z: 1 }, ['a invalid_type', 'z invalid_type']],
  ['int&positive-int&int<5, 9>', 0, ['too_small']],
  [
    'json',
    { a: [NaN, new Date(0)], b: 2n ** 64n + 1n },
    ['a.0 invalid_type', 'a.1 invalid_type', 'b too_big'],
  ],
])('%# reports each fault at its path', (type, source, faults) => {
  expect(faultsOf(type, source)).toEqual(faults);
});

test('keys that a cast makes one collide', () => {
  expect(faultsOf('array<int, int>', { 1: 1, '01': 2 }, casting)).toEqual(['01 key_collision']);
});

test('a rest key never replaces a field', () => {
  const mapper = builder.use(keyCase('snake')).mapper();
  const type = '{isAdmin: bool, ...array<string, string>}';

  expect(faultsOf(type, { is_admin: false, isAdmin: 'yes' }, mapper)).toEqual([
    'isAdmin key_collision',
  ]);
});

test('a default is fresh for each result', () => {
  const type = t.shape({
    data: t.optional(t.shape({ tags: 'set<string>', at: Date }), {
      tags: new Set(['a']),
      at: new Date(0),
    }),
    made: t.optional('list<int>', () => [1]),
  });
  const [first, second] = strict.map(t.list(type), [{}, {}]);

  expect(first).toEqual({ data: { tags: new Set(['a']), at: new Date(0) }, made: [1] });
  expect(first?.data.tags).not.toBe(second?.data.tags);
  expect(first?.data.at).not.toBe(second?.data.at);
});

describe('prototypes', () => {
  const hostile = (): unknown => JSON.parse('{"__proto__": {"a": 1}, "constructor": {"a": 2}}');

  test.each([
    'json',
    'array<string, {a: int}>',
    '{__proto__: {a: int}, constructor: {a: int}}',
    '{...array<json>}',
  ])('%s takes __proto__ as an ordinary key', (type) => {
    const result = strict.map(type, hostile());

    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect(JSON.stringify(result)).toBe(JSON.stringify(hostile()));
  });

  test('inherited keys are not read', () => {
    expect(faultsOf('{a: int}', Object.create({ a: 1 }))).toEqual(['a missing_value']);
    expect(faultsOf('{toString: int}', {})).toEqual(['toString missing_value']);
  });

  test('a polluted Object.prototype gives no value to a type that has already run', () => {
    const type = t.shape({ isAdmin: t.optional('bool') });
    const mapper = builder.allowSuperfluousKeys().mapper();

    for (let round = 0; round < 50_000; round++) mapper.map(type, {});

    Object.defineProperty(Object.prototype, 'isAdmin', { value: true, configurable: true });

    try {
      expect(Object.keys(mapper.map(type, {}))).toEqual([]);
    } finally {
      Reflect.deleteProperty(Object.prototype, 'isAdmin');
    }
  });
});
