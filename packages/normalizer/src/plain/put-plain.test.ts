import { MapperBuilder, t } from '@mapwright/core';
import { createNormalizer } from '@mapwright/normalizer';
import { describe, expect, test, vi } from 'vitest';
import { chunksOf, declare, expectJson, expectRefused, plain } from '../testing/outputs.js';

const User = declare('User', {
  id: 'int',
  password: { type: 'string', secret: true },
  email: { type: 'string', outputGroups: ['admin'] },
});

const user = User.of({ id: 1, password: 'hunter2', email: 'a@b.c' });

describe('plain data', () => {
  test('keeps the secrets and groups of the instances in it', async () => {
    await expectJson({ data: [user] }, '{"data":[{"id":1}]}');
    await expectJson({ user }, '{"user":{"id":1,"email":"a@b.c"}}', { groups: ['admin'] });
  });

  test('keeps the secrets of an instance whose own constructor property is Object', () =>
    expectJson(
      { user: User.of({ id: 1, password: 'x', constructor: Object }) },
      '{"user":{"id":1}}',
    ));

  test('has its instances checked on every call, until their class passes', () => {
    const checkClass = vi.fn().mockImplementationOnce(() => {
      throw new Error('Refused.');
    });
    const normalizer = createNormalizer(undefined, { checkClass });

    expect(() => normalizer.toJson({ user })).toThrow('Refused.');
    expect(normalizer.toJson({ user, again: user })).toBe('{"user":{"id":1},"again":{"id":1}}');
    expect(checkClass).toHaveBeenCalledTimes(2);
  });

  test('never has a key that is enumerable on Object.prototype', () => {
    Reflect.set(Object.prototype, 'polluted', 1);

    try {
      expect(plain.toJson({ a: {}, b: new Set(), c: 1 })).toBe('{"a":{},"b":[],"c":1}');
    } finally {
      Reflect.deleteProperty(Object.prototype, 'polluted');
    }
  });

  test('lacks a key that a getter adds while it is written', () => {
    const lazy = {
      get total() {
        return Object.assign(this, { cached: 3 }).cached;
      },
      tags: new Set(['a']),
      last: true,
    };

    expect(plain.toJson(lazy)).toBe('{"total":3,"tags":["a"],"last":true}');
  });

  test('reads each getter once before it reports a cycle', () => {
    const read = vi.fn(() => 1);
    const node = Object.defineProperty({}, 'id', { get: read, enumerable: true });

    Object.assign(node, { children: [node] });

    expect(() => plain.toJson({ node })).toThrow('"node.children.0": it holds itself.');
    expect(read).toHaveBeenCalledOnce();
  });

  test.each([
    ['a thenable', { then: () => undefined }],
    ['an async iterable', { [Symbol.asyncIterator]: () => undefined }],
  ])('refuses %s among records, whether or not their keys vary', (_name, stray) => {
    expect(() => plain.toJson([{ a: 1 }, { a: 1 }, stray])).toThrow('Await it first');
    expect(() => plain.toJson([{ a: 1 }, { b: 1 }, stray])).toThrow('Await it first');
  });

  test('names the place of a value that JSON lacks', () =>
    expectRefused(
      { a: [{ b: 1 }, { b: 1, c: NaN }] },
      { code: 'unsupported_value', path: 'a.1.c' },
    ));

  test('meets the transformer of a class that recognizes plain objects as its instances', () => {
    class Money {
      static [Symbol.hasInstance](value: unknown) {
        return typeof value === 'object' && value !== null && 'cents' in value;
      }
    }

    const builder = new MapperBuilder().registerTransformer({ from: Money, transform: () => '$' });

    return expectJson({ price: { cents: 1 } }, '{"price":"$"}', {}, createNormalizer(builder));
  });

  test('follows the options that spell JSON', () => {
    const Rates = declare('Rates', { byYear: t.record(t.string(), t.number()) });
    const value = [{ id: 1n, html: '<é>' }, Rates.of({ byYear: { now: 2 } })];
    const options = {
      bigint: 'number',
      escape: 'html',
      format: 'ndjson',
      preserveZeroFraction: true,
    } as const;

    expect(plain.toJson(value, options)).toBe(
      '{"id":1,"html":"\\u003cé\\u003e"}\n{"byYear":{"now":2.0}}\n',
    );
  });

  test('is read no further than a stream has been', async () => {
    let reads = 0;
    const row = {
      get text() {
        return String(++reads).padEnd(100);
      },
    };
    const value = { page: { rows: new Array<object>(10_000).fill(row) } };
    const reader = plain.stream(value).getReader();

    await reader.read();
    await reader.read();
    await reader.cancel();

    expect(reads).toBeLessThan(2000);

    const sizes = (await chunksOf(plain.stream(value))).map(({ length }) => length);

    expect(Math.max(...sizes)).toBeLessThan(65 * 1024);
  });
});

describe('after a transformed field', () => {
  const Row = declare('Row', {
    code: { type: 'string', transformers: [{ transform: (code) => code || undefined }] },
    id: 'int',
    extra: t.optional(t.json()),
    size: 'float',
  });

  test('the rest is written, with no comma if the field was left out', () =>
    expectJson(
      [
        Row.of({ code: 'a', id: 1, extra: { user }, size: 2 }),
        Row.of({ code: '', id: 2, size: 3 }),
      ],
      '[{"code":"a","id":1,"extra":{"user":{"id":1}},"size":2},{"id":2,"size":3}]',
    ));

  test('an error in a later field has its whole path', () =>
    expectRefused(
      { rows: [Row.of({ code: 'a', id: 1, extra: { deep: [0, Infinity] } })] },
      { code: 'unsupported_value', path: 'rows.0.extra.deep.1' },
    ));
});

test('keys that rows repeat are written alike, also after another key has taken their place', () => {
  const names = ['a', 'ab', 'abc', 'é"\n😀', '', 'k'.repeat(29), 'k'.repeat(30), '\ud800'];
  const wide = Object.fromEntries(Array.from({ length: 70 }, (_, index) => [`k${index}`, index]));
  const rows = [...names, ...names.toReversed()].flatMap((name) =>
    Array.from({ length: 4 }, () => [{ [name]: 1, next: { [name]: 2 } }, wide]).flatMap((pair) =>
      name === 'a' ? pair : pair.slice(0, 1),
    ),
  );

  expect(createNormalizer().toJson(rows)).toBe(JSON.stringify(rows));
});
