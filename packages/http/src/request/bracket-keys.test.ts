import { t } from '@mapwright/core';
import { createHttpBinding, readPart, RequestError } from '@mapwright/http';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const http = createHttpBinding();

const queryOf = (query: string) => readPart({ url: `/path?${query}`, headers: {} }, 'query');

/** As JSON, where a lost prototype makes no difference and `__proto__` is a key. */
const textOf = (query: string) => JSON.stringify(queryOf(query));

function leavesOf(value: unknown): unknown[] {
  return typeof value === 'object' && value !== null
    ? Object.values(value).flatMap(leavesOf)
    : [value];
}

describe('a query', () => {
  it.each([
    ['', '{}'],
    ['a', '{"a":""}'],
    ['a=1&a=2&a=3', '{"a":["1","2","3"]}'],
    ['a[]=1', '{"a":["1"]}'],
    ['a=1&a[]=2', '{"a":["1","2"]}'],
    ['a[b][c]=1&a[b][d]=2', '{"a":{"b":{"c":"1","d":"2"}}}'],
    ['a[b][]=1&a[b][]=2', '{"a":{"b":["1","2"]}}'],
    ['a[][b]=1&a[][b]=2', '{"a":[{"b":"1"},{"b":"2"}]}'],
    ['a=1&a[b]=2&a[c]=3', '{"a":["1",{"b":"2","c":"3"}]}'],
    ['a[4294967294]=1', '{"a":{"4294967294":"1"}}'],
    ['a.b=1', '{"a.b":"1"}'],
    ['a[b=1&[c]=2&d]=3&e[f]g]=4', '{"a[b":"1","[c]":"2","d]":"3","e[f]g]":"4"}'],
    ['a=1?b=2', '{"a":"1?b=2"}'],
    ['a=1#b=2', '{"a":"1"}'],
    ['a=100%&b=%FF', '{"a":"100%","b":"\uFFFD"}'],
    ['__proto__[a]=1&toString[b]=2', '{"__proto__":{"a":"1"},"toString":{"b":"2"}}'],
  ])('"%s" is %s', (query, expected) => {
    expect(textOf(query)).toBe(expected);
  });

  it('is empty where the URL has none', () => {
    expect(readPart({ url: '/a=1#?b=2', headers: {} }, 'query')).toEqual({});
    expect(readPart({ headers: {} }, 'query')).toEqual({});
  });

  it('is too deep at 100,000 levels, with no stack overflow', async () => {
    const request = { url: `/?a${'[a]'.repeat(100_000)}=1`, headers: {} };

    await expect(http.mapRequest({ query: t.json() }, request)).rejects.toMatchObject({
      faults: [{ in: 'query', message: { code: 'too_deep' } }],
    });
  });

  it('keeps 100,000 values of one key', () => {
    expect(queryOf('a[]=1&'.repeat(100_000))).toEqual({ a: Array(100_000).fill('1') });
  });
});

describe('a form that a flat parser read', () => {
  const contentType = 'application/x-www-form-urlencoded';

  it('is nested, and left as it was', async () => {
    const parsed = { a: ['1', '2'], 'a[]': ['3', '4'], b: { c: '5' }, 'b[d]': '6' };
    const before = structuredClone(parsed);

    expect(await http.mapPart('body', t.json(), parsed, { contentType })).toEqual({
      a: ['1', '2', '3', '4'],
      b: [{ c: '5' }, { d: '6' }],
    });
    expect(parsed).toEqual(before);
  });
});

describe('fuzzed keys', () => {
  const options = { seed: 5, numRuns: 2000 };
  const names = ['a', 'b', '0', '1', '__proto__', 'constructor', 'prototype', 'length', 'push'];
  const name = fc.constantFrom(...names);

  const key = fc.oneof(
    fc
      .tuple(name, fc.array(fc.constantFrom('', ...names), { maxLength: 4 }))
      .map(([first, steps]) => first + steps.map((step) => `[${step}]`).join('')),
    fc.string({ unit: fc.constantFrom('[', ']', '[]', '][', '.', '%', 'é', ...names) }),
  );

  const keys = fc.array(key, { maxLength: 12 });

  const numbered = (all: string[]) =>
    new URLSearchParams(all.map((each, index): [string, string] => [each, String(index)]));

  it('lose no value, and change no prototype', () => {
    const builtIns = () => [Object, Object.prototype, Array.prototype].map(Reflect.ownKeys);
    const before = builtIns();

    fc.assert(
      fc.property(keys, (all) => {
        const leaves = leavesOf(queryOf(numbered(all).toString())).map(Number);

        expect(leaves.sort((first, second) => first - second)).toEqual([...all.keys()]);
      }),
      options,
    );

    expect(builtIns()).toEqual(before);
  });

  it('give back the data that they were written from', () => {
    const { branch } = fc.letrec<{ branch: object; value: unknown }>((tie) => ({
      branch: fc.dictionary(name, tie('value'), { minKeys: 1, maxKeys: 3 }),
      value: fc.oneof(
        { maxDepth: 3 },
        fc.string({ unit: 'grapheme' }),
        fc.array(fc.string(), { minLength: 1, maxLength: 3 }),
        tie('branch'),
      ),
    }));

    function pairsOf(prefix: string, value: unknown): [string, string][] {
      if (typeof value === 'string') return [[prefix, value]];
      if (Array.isArray(value)) return value.flatMap((item) => pairsOf(`${prefix}[]`, item));

      return Object.entries(value as object).flatMap(([step, child]) =>
        pairsOf(prefix === '' ? step : `${prefix}[${step}]`, child),
      );
    }

    fc.assert(
      fc.property(branch, (data) => {
        expect(textOf(new URLSearchParams(pairsOf('', data)).toString())).toBe(
          JSON.stringify(data),
        );
      }),
      options,
    );
  });

  it('map to the declared type, or to faults that can be worded', async () => {
    const query = t.shape({
      a: t.optional(t.list(t.int())),
      b: t.optional(t.shape({ a: t.optional(t.int()) })),
    });

    const text = fc.oneof(
      keys.map((all) => numbered(all).toString()),
      fc.string({ unit: 'binary' }),
    );

    const outcomes = new Set<string>();

    await fc.assert(
      fc.asyncProperty(text, async (search) => {
        const request = { url: `/?${search}`, headers: {} };
        const result: unknown = await http
          .mapRequest({ query }, request)
          .catch((error: unknown) => error);

        if (result instanceof RequestError) {
          outcomes.add('refused');
          expect(http.report(result, 'de').errors[0]?.path).toMatch(/^[ab]/);
        } else {
          outcomes.add('mapped');
          expect(result).toHaveProperty('query');
          expect(leavesOf(result).every(Number.isInteger)).toBe(true);
        }
      }),
      options,
    );

    expect(outcomes).toEqual(new Set(['mapped', 'refused']));
  });
});
