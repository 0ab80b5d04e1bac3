import { inspect, types } from 'node:util';
import { InputError, MappingError, NodeMessage, SOURCE, t, type TypeLike } from '@mapwright/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { builder, errorOf, strict } from '../testing/mapping.js';

const source = { items: [{ quantity: 1 }, { quantity: 0 }], extra: 'x' };
const error = errorOf('{items: list<{quantity: positive-int}>, id: string}', source);
const [tooSmall] = error.messages as [NodeMessage];

test('a message says where, what and why', () => {
  expect(tooSmall).toMatchObject({
    code: 'too_small',
    parameters: { min: 1, inclusive: true },
    path: 'items.1.quantity',
    keys: ['items', 1, 'quantity'],
    name: 'quantity',
    type: 'positive-int',
    sourceValue: 0,
    locale: 'en',
    hasDefaultBody: true,
  });
  expect(JSON.stringify(tooSmall)).toBe(
    '{"path":"items.1.quantity","code":"too_small","message":"Must be at least 1, but got 0."}',
  );
});

test('the tree holds the branches that failed', () => {
  expect(error.node).toMatchObject({
    path: '',
    sourceValue: source,
    messages: [],
    children: [
      {
        name: 'items',
        type: 'list<array{quantity: positive-int}>',
        children: [
          { path: 'items.1', sourceValue: { quantity: 0 }, children: [{ messages: [tooSmall] }] },
        ],
      },
      { name: 'id', type: 'string', sourceFilled: false },
      { name: 'extra', sourceValue: undefined },
    ],
  });
});

test('map throws a real error with a summary and the stack of its caller', () => {
  let thrown: unknown;

  try {
    strict.map('int[]', Array(7).fill(null));
  } catch (caught) {
    thrown = caught;
  }

  const { name, message, stack } = thrown as MappingError;

  expect(thrown).toBeInstanceOf(MappingError);
  expect(types.isNativeError(thrown)).toBe(true);
  expect(name).toBe('MappingError');
  expect(message).toMatch(
    /^The input has 7 faults:\n {2}0: Expected a whole number, but got null\.\n[^]*…and 2 more\.$/,
  );
  expect(stack).toContain('messages.test.ts');
});

test('the error of tryMap shows its faults when it is logged or thrown', () => {
  const returned = errorOf('int', null);

  expect(returned).toBeInstanceOf(Error);
  expect(inspect(returned)).toMatch(
    /^MappingError: Expected a whole number, but got null\.\n +at /,
  );
  expect(() => {
    throw returned;
  }).toThrow('Expected a whole number');
});

test('a message is immutable, and each change gives a new one', () => {
  const changed = tooSmall
    .withBody(
      '{message_code} {node_name} {node_path} {node_type} {unit}: {original_message} {nope}',
    )
    .withParameter('unit', 'kg')
    .withLocale('fr');

  expect(changed.toString()).toBe(
    'too_small quantity items.1.quantity positive-int kg: Must be at least 1, but got 0. {nope}',
  );
  expect([changed.locale, changed.hasDefaultBody, tooSmall.locale]).toEqual(['fr', false, 'en']);
  expect(() => Object.assign(tooSmall, { code: 'other' })).toThrow(TypeError);
  expect(tooSmall.withBody("It''s '{min}' or {min}, isn't it").toString()).toBe(
    "It's {min} or 1, isn't it",
  );
});

test.each<[unknown, string]>([
  ['{node_path} | "quoted"', '"{node_path} | \\"quoted\\""'],
  ['a\nb\u001b\u202e', '"a\\nb\\u001b\\u202e"'],
  ['👩‍👩‍👧'.repeat(60), `"${'👩‍👩‍👧'.repeat(49)}…"`],
  ['a'.repeat(60), `"${'a'.repeat(50)}…"`],
  [{ a: { secret: 1 }, b: 1, c: 1, d: 1 }, '{"a", "b", "c", …}'],
  [[['secret']], '[1 item]'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [() => 'source code', 'function'],
])('value %# is shown briefly, as text', (value, shown) => {
  expect(errorOf('bool', value).message).toBe(`Expected true or false, but got ${shown}.`);
});

test.each<[TypeLike, unknown, string]>([
  ['non-empty-list<int>', [], 'Must not be empty.'],
  [t.list('int', { min: 2 }), [], 'Must have at least 2 items.'],
  [t.string({ max: 1 }), 'ab', 'Must have at most 1 character.'],
  ['list{int, int}', [1, 2, 3], 'Must have at most 2 items.'],
  [t.number({ lt: 1 }), 1, 'Must be less than 1, but got 1.'],
  ['url', 'a', 'Expected a URL that starts with http: or https:, but got "a".'],
  ['email', 'a', 'Expected an email address, but got "a".'],
  [
    t.date({ formats: ['dd/MM/yyyy', 'unix'] }),
    'a',
    'Expected a valid date as dd/MM/yyyy or Unix seconds, but got "a".',
  ],
  ['array<int, int>', { a: 1 }, 'a: The key "a" is not valid.'],
  ['{}', { 'a\nb': 1 }, 'a\\u000ab: The key "a\\nb" is not allowed.'],
])('%# reads as English', (type, value, message) => {
  expect(errorOf(type, value).message).toBe(message);
});

test("an InputError's plain body is always exactly its text", () => {
  const text = fc.string({
    unit: fc.constantFrom("'", '{', '}', '<', '>', '|', '#', 'node_path', ' '),
  });

  fc.assert(
    fc.property(text, (body) => {
      expect(new NodeMessage(new InputError(body), { keys: [] }).toString()).toBe(body);
    }),
    { seed: 5, numRuns: 2000 },
  );
});

test("an error may be made of one's own messages", () => {
  const own = new MappingError([new NodeMessage({ code: 'not_unique' }, { keys: ['email'] })]);

  expect(own.message).toBe('email: This value is already taken.');
  expect(own.node.children[0]?.messages).toEqual(own.messages);
  expect(Object.assign(own, { message: 'Replaced' }).message).toBe('Replaced');
});

test("a subclass of InputError doesn't claim its parent's instances", () => {
  class SoldOut extends InputError {}

  expect([new SoldOut('') instanceof InputError, new InputError('') instanceof SoldOut]).toEqual([
    true,
    false,
  ]);
});

describe('a source that knows where it came from', () => {
  const file = {
    [SOURCE]: true,
    value: { a: 'x', b: 1 },
    locate: ([key]: readonly unknown[]) => ({
      keys: [String(key).toUpperCase()],
      location: { file: 'data.yaml', line: key === 'a' ? 1 : 2, column: 1 },
    }),
  };

  test('is mapped as its value', () => {
    expect(strict.map('{a: string, b: int}', file)).toEqual(file.value);
  });

  test('is never taken for the data, though it would fit the type', () => {
    const type = t.shape({ a: t.optional('string'), value: t.optional('int') });
    const mapper = builder.allowSuperfluousKeys().mapper();

    expect(mapper.map(type, { [SOURCE]: true, value: { a: 'x' } })).toEqual({ a: 'x' });
    expect(mapper.map(type, { [SOURCE]: false, value: 1 })).toEqual({ value: 1 });
    expect(mapper.tryMap(type, { [SOURCE]: true, value: 1 }).ok).toBe(false);
  });

  test('may hold a list, null or arguments', () => {
    const sourceOf = (value: unknown) => ({ [SOURCE]: true, value });

    expect(strict.map('list<int>', sourceOf([1]))).toEqual([1]);
    expect(strict.map('{a: int} | null', sourceOf(null))).toBeNull();
    expect(strict.mapArguments([['a', 'int']], sourceOf({ a: 1 }))).toEqual([1]);
  });

  test('gives each message its place and its keys as they were written', () => {
    expect(errorOf('{a: int}', file).message.split('\n  ').slice(1)).toEqual([
      'data.yaml:1 A: Expected a whole number, but got "x".',
      'data.yaml:2 B: The key "B" is not allowed.',
    ]);
  });
});
