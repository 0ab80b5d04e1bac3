import { anyKeyCase, InputError, keyCase, t, type Converter, type TypeLike } from '@mapwright/core';
import { describe, expect, test } from 'vitest';
import { builder, declare, errorOf, faultsOf, strict } from '../testing/mapping.js';

const Parent = declare('Parent', { fields: { a: t.optional('int') } });
class Child extends Parent {}

test('converters run field, class, then global by priority and order', () => {
  const adding = (mark: string, priority?: number): Converter<string> & { from: 'string' } => ({
    from: 'string',
    priority,
    convert: (text, next) => next(text + mark),
  });
  const Name = declare('Name', {
    fields: { v: 'json' },
    singleValue: true,
    converters: [adding('c')],
  });
  const Holder = declare('Holder', {
    fields: { name: { type: t.nullable(Name), converters: [adding('f')] } },
  });
  const mapper = [adding('2'), adding('3'), adding('1', 5)]
    .reduce((each, converter) => each.registerConverter({ ...converter, to: Name }), builder)
    .mapper();

  expect(mapper.map(Holder, { name: '' })).toEqual({ name: { v: 'fc123' } });
});

test.each<[TypeLike, TypeLike, boolean]>([
  ['email', 'non-empty-string', true],
  ['string', 'non-empty-string', false],
  ['uuid', 'email', false],
  ['positive-int', 'float', true],
  ['float', 'int', false],
  [t.int({ min: 1 }), t.number({ gt: 0 }), true],
  ['int<0, 5>', 'positive-int', false],
  ["'a'|'b'", 'string', true],
  ['true', 'scalar', true],
  ['int', 'json', true],
  [t.refine('int', () => true), 'int', true],
  ['int&positive-int', 'positive-int&int<0, max>', true],
  ['int[]', 'float[]', true],
  ['set<int>', 'set<string>', false],
  ['list{int}', 'list{float}', true],
  ['map<string, int>', 'map<string, mixed>', true],
  ['{a: int, b: int}', '{a: float, c?: int}', true],
  ['{a: int}', 'object', true],
  ['int[]', 'object', false],
  [Child, Parent, true],
  [Parent, Child, false],
  [t.date({ formats: ['unix'] }), Date, true],
])('%# runs only where the target is a subtype of `to`', (type, to, runs) => {
  const seen: unknown[] = [];
  const mapper = builder.registerConverter({ to, convert: (value) => seen.push(value) }).mapper();

  mapper.tryMap(type, 'probe');

  expect(seen.includes('probe')).toBe(runs);
});

test.each<[TypeLike, unknown, unknown]>([
  ['int', 1, '1'],
  ['bigint', 1n, 1],
  [Date, new Date(0), '1970-01-01'],
  [Parent, new Child(), {}],
  ['int[]', [1], new Set([1])],
  ['array<string, int>', {}, new Map()],
  ['{a: int}', { a: 1 }, { a: 1, b: 2 }],
])('%# takes only values that strictly fit `from`', (from, fits, other) => {
  const mapper = builder
    .flexible()
    .registerConverter({ from, convert: () => 'taken' })
    .mapper();

  expect(mapper.map('mixed', fits)).toBe('taken');
  expect(mapper.map('mixed', other)).toBe(other);
});

describe('what a converter returns', () => {
  const mapping = (convert: Converter['convert']) =>
    builder.registerConverter({ to: 'int', convert }).mapper();

  test('is final after next, and is mapped without it', () => {
    expect(mapping((_value, next) => `${String(next())}!`).map('int', 1)).toBe('1!');
    expect(
      faultsOf(
        'int',
        1,
        mapping(() => 'text'),
      ),
    ).toEqual(['invalid_type']);
    expect(
      faultsOf(
        '{a: int}',
        { a: 1 },
        mapping(() => undefined),
      ),
    ).toEqual(['a missing_value']);
  });

  test('may stand in for a failure that it caught', () => {
    const mapper = mapping((value, next) => {
      try {
        return next(value);
      } catch {
        return 0;
      }
    });

    expect(mapper.map('int[]', ['x', 1])).toEqual([0, 1]);
    expect(
      faultsOf(
        'int[]',
        ['x', 1],
        mapping((value, next) => next(value)),
      ),
    ).toEqual(['0 invalid_type']);
  });

  test('is never a promise', () => {
    expect(() => mapping(() => Promise.resolve(1)).map('int', 1)).toThrow(
      'A converter returned a promise',
    );
  });

  test('may come from the context and the type', () => {
    const mapper = mapping((_value, next, { context, type }) => [next(), context, type.kind]);

    expect(mapper.map('int|string', 1, { context: 'mine' })).toEqual([1, 'mine', 'int']);
  });
});

test('`to` is matched for each member of a union', () => {
  const mapper = builder
    .registerConverter({ from: "'yes'", to: 'bool', convert: () => true })
    .registerConverter({ from: "'NULL'", to: 'null', convert: () => null })
    .mapper();

  expect(mapper.map('list<int|bool|null>', ['yes', 'NULL', 1])).toEqual([true, null, 1]);
  expect(faultsOf('?positive-int', 0, mapper)).toEqual(['too_small']);
});

test('a converter may build a class that declares nothing', () => {
  class Money {
    constructor(readonly cents: number) {}
  }

  const mapper = builder
    .registerConverter({
      from: 'string',
      to: Money,
      convert(text) {
        if (!/^\d+$/.test(text)) throw new InputError('No amount.', { code: 'money' });

        return new Money(Number(text));
      },
    })
    .mapper();

  expect(mapper.map(Money, '5')).toStrictEqual(new Money(5));
  expect(errorOf(Money, 5, mapper).message).toBe('Expected text, but got 5.');
  expect(faultsOf(t.list(Money), ['x', {}], mapper)).toEqual(['0 money', '1 invalid_type']);
});

describe('key converters', () => {
  const type = '{userID: int, homeTown: array<string, int>}';

  test.each([
    ['snake', { user_id: 1, home_town: { a_b: 1 } }],
    ['kebab', { 'user-id': 1, 'home-town': { a_b: 1 } }],
    ['pascal', { UserID: 1, HomeTown: { a_b: 1 } }],
  ] as const)('%s case is the one spelling, but not of a record', (spelling, source) => {
    const mapper = builder.use(keyCase(spelling)).mapper();

    expect(mapper.map(type, source)).toEqual({ userID: 1, homeTown: { a_b: 1 } });
    expect(faultsOf(type, { ...source, homeTown: {} }, mapper)).toEqual([
      'homeTown unexpected_key',
    ]);
  });

  test('show keys as they were sent, and refuse two that become one', () => {
    const mapper = builder.use(anyKeyCase()).allowSuperfluousKeys().mapper();

    expect(mapper.map('{aB: int, _id: int}', { 'a b': 1, _id: 2 })).toEqual({ aB: 1, _id: 2 });
    expect(faultsOf('{aB: int}', { a_b: 'x', aB: 1 }, mapper)).toEqual([
      'a_b invalid_type',
      'aB key_collision',
    ]);
  });

  test("lose to a field's own key", () => {
    const mapper = builder
      .registerKeyConverter({ read: (key) => key.slice(2), write: (name) => `x_${name}` })
      .mapper();
    const Row = declare('Row', { fields: { a: 'int', b: { type: 'int', key: 'bee' } } });

    expect(mapper.map(Row, { x_a: 1, bee: 2 })).toEqual({ a: 1, b: 2 });
    expect(faultsOf(Row, { x_b: 1 }, mapper)).toEqual([
      'x_a missing_value',
      'bee missing_value',
      'x_b unexpected_key',
    ]);
  });

  test('never feed two fields from one key', () => {
    const mapper = builder
      .registerKeyConverter({ read: (key) => (key === 'name' ? 'title' : key) })
      .mapper();

    expect(mapper.map('{title: string, name?: string}', { name: 'a' })).toEqual({ title: 'a' });
  });

  test('an unknown case is refused', () => {
    expect(() => keyCase('camel' as never)).toThrow('Expected snake, kebab or pascal');
  });
});

describe('refinements and Standard Schemas', () => {
  const schema = (validate: (value: unknown) => unknown): TypeLike =>
    ({ '~standard': { version: 1, vendor: 'test', validate } }) as never;

  test('a refinement has its own message', () => {
    const even = t.optional(
      t.refine('int', (number) => number % 2 === 0, '{source_value} is odd.'),
    );

    expect(strict.map(t.shape({ a: even }), {})).toEqual({});
    expect(errorOf(even, 3).message).toBe('3 is odd.');
    expect(faultsOf(even, 'x')).toEqual(['invalid_type']);
  });

  test("a schema's issues keep their paths, and their text stays text", () => {
    const issues = [
      { message: 'No {braces}.', path: ['a', { key: 0 }] },
      { message: '', cause: InputError.builtIn('unexpected_key', { key: 'b' }), path: ['b'] },
    ];
    const { messages } = errorOf(t.shape({ x: schema(() => ({ issues })) }), {
      x: { a: [5], b: 1 },
    });

    expect(messages.map((each) => [each.keys, each.toString(), each.sourceValue])).toEqual([
      [['x', 'a', 0], 'No {braces}.', 5],
      [['x', 'b'], 'The key "b" is not allowed.', undefined],
    ]);
  });

  test('a schema decides whether it may be absent, and its result is a copy', () => {
    const source = { a: [1] };
    const lenient = t.shape({ a: schema((value) => ({ value: value ?? 'default' })) });

    expect(strict.map(lenient, {})).toEqual({ a: 'default' });
    expect(strict.map(lenient, source).a).not.toBe(source.a);
    expect(faultsOf(t.shape({ a: schema(() => ({ issues: [] })) }), {})).toEqual([
      'a missing_value',
    ]);
  });

  test('a schema that runs out of stack is too deep', () => {
    const recur = (value: unknown): unknown => [recur(value)];

    expect(faultsOf(schema(recur), {})).toEqual(['too_deep']);
  });

  test('neither may be asynchronous', () => {
    const later = (): never => Promise.reject(new Error('late')) as never;

    expect(() => strict.tryMap(t.refine('int', later), 1)).toThrow('@Check');
    expect(() => strict.tryMap(schema(later), 1)).toThrow('@Check');
  });
});
