import { runInNewContext } from 'node:vm';
import { MapperBuilder, t, type TypeLike } from '@mapwright/core';
import { createNormalizer, NormalizationError } from '@mapwright/normalizer';
import { describe, expect, test } from 'vitest';
import { declare, errorOf, expectJson, expectRefused, plain } from '../testing/outputs.js';

const EPOCH = '"1970-01-01T00:00:00.000Z"';
const shared = { a: 1 };

class Point {
  x = 1;

  get y() {
    return this.x;
  }
}

describe('a value with no declaration', () => {
  test.each<[string, unknown, string]>([
    ['scalars', ['a', 1, -1.5, true, false, null], '["a",1,-1.5,true,false,null]'],
    ['a date', new Date(0), EPOCH],
    ['a far date', new Date(8.64e15), '"+275760-09-13T00:00:00.000Z"'],
    ['a URL', new URL('https://example.com/a b'), '"https://example.com/a%20b"'],
    ['a bigint', -(10n ** 30n), '"-1000000000000000000000000000000"'],
    ['bytes', new Uint8Array([0, 255, 254, 1]), '"AP/+AQ=="'],
    ['a Buffer', Buffer.from('hello'), '"aGVsbG8="'],
    ['another typed array', new Int16Array([1, -2]), '[1,-2]'],
    ['a Map', new Map<unknown, unknown>().set('a', 1).set(true, 2n), '{"a":1,"true":"2"}'],
    ['a Set', new Set([1, new Set()]), '[1,[]]'],
    ['any iterable', { [Symbol.iterator]: () => [1, 2].values() }, '[1,2]'],
    ['toJSON()', { toJSON: () => ({ at: new Date(0) }) }, `{"at":${EPOCH}}`],
    [
      'the key that toJSON() gets',
      { a: [{ toJSON: String }], b: { toJSON: String } },
      '{"a":["0"],"b":"b"}',
    ],
    ['toJSON() of nothing', { a: { toJSON: () => undefined }, b: 1 }, '{"b":1}'],
    ['boxed primitives', [Object('ab'), Object(1), Object(false)], '["ab",1,false]'],
    ['an instance', new Point(), '{"x":1}'],
    ['empty things', [{}, [], new Map(), Object.create(null)], '[{},[],{},{}]'],
    [
      'undefined',
      { a: undefined, b: [undefined], c: new Map([[1, undefined]]) },
      '{"b":[null],"c":{}}',
    ],
    ['holes', new Array(2), '[null,null]'],
    ['nothing at all', undefined, 'null'],
    ['one object twice', [shared, { shared }], '[{"a":1},{"shared":{"a":1}}]'],
    [
      'keys that are data',
      { constructor: 1, toJSON: 2, then: 3 },
      '{"constructor":1,"toJSON":2,"then":3}',
    ],
    [
      'values of another realm',
      runInNewContext('[new Date(0), new Map([["a", {}]]), new Uint8Array(1)]'),
      `[${EPOCH},{"a":{}},"AA=="]`,
    ],
  ])('writes %s', (_name, value, expected) => expectJson(value, expected));

  test('writes the properties of an object whose toJSON() gives itself', async () => {
    class Same extends Point {
      toJSON() {
        return this;
      }
    }

    await expectJson(new Same(), '{"x":1}');
  });

  test('keeps __proto__ as a key', () => {
    const json = '{"__proto__":{"admin":true}}';
    const data = plain.normalize(JSON.parse(json));

    expect(Object.getPrototypeOf(data)).toBe(Object.prototype);
    expect(JSON.stringify(data)).toBe(json);
  });

  test('shares nothing with the value', () => {
    const value = { list: [shared] };
    const data = plain.normalize(value) as typeof value;

    expect(data.list).not.toBe(value.list);
    expect(data.list[0]).not.toBe(shared);
  });
});

describe('a value that JSON cannot hold', () => {
  test.each<[unknown, string, string]>([
    [NaN, 'unsupported_value', 'JSON has no NaN.'],
    [-Infinity, 'unsupported_value', 'JSON has no -Infinity.'],
    [new Date(NaN), 'unsupported_value', 'it is an invalid date.'],
    [() => 1, 'unsupported_value', 'it is a function.'],
    [Symbol('s'), 'unsupported_value', 'it is a symbol.'],
    [new Map([[{}, 1]]), 'invalid_key', 'a key of this Map is an object.'],
    [new Map([[undefined, 1]]), 'invalid_key', 'a key of this Map is undefined.'],
  ])('%s is refused with its path', (bad, code, reason) =>
    expectRefused(
      { rows: [0, { bad }] },
      {
        code: code as never,
        keys: ['rows', 1, 'bad'],
        message: `Cannot write "rows.1.bad": ${reason}`,
      },
    ),
  );

  test('at the root has no path', () =>
    expectRefused(NaN, { path: '', message: 'Cannot write the value: JSON has no NaN.' }));

  test.each([
    [1, '1'],
    ['1', 1],
    [1, 1n],
  ])('the keys %o and %o of a Map collide', (...keys) =>
    expectRefused(new Map(keys.map((key) => [key, 0])), { code: 'key_collision', path: '1' }),
  );

  test.each([
    ['a promise', Promise.resolve(1)],
    ['an async iterable', new ReadableStream()],
  ])('%s needs a stream', async (name, rows) => {
    const message = `Cannot write "rows": it is ${name}. Await it first, or use stream() or streamTo().`;
    const expected = { code: 'needs_stream', message };

    expect(await errorOf(() => plain.normalize({ rows }))).toMatchObject(expected);
    expect(await errorOf(() => plain.toJson({ rows }))).toMatchObject(expected);
  });

  test.each(['normalize', 'toJson'] as const)('%s closes the generator that gave it', (method) => {
    const rows = [1, NaN, 3];
    const source = (function* () {
      yield* rows;
    })();

    expect(() => plain[method](source)).toThrow(NormalizationError);
    expect(source.next().done).toBe(true);
  });

  test('is recognised across copies of the package, and not by a subclass', () => {
    class Special extends NormalizationError {}

    expect({ [Symbol.for('mapwright.NormalizationError')]: true }).toBeInstanceOf(
      NormalizationError,
    );
    expect(new NormalizationError('too_deep', [], '')).not.toBeInstanceOf(Special);
    expect(new Special('too_deep', [], '').name).toBe('NormalizationError');
  });
});

describe('cycles and depth', () => {
  const Link: ReturnType<typeof declare> = declare('Link', { next: t.nullable(() => Link) });
  const Box: ReturnType<typeof declare> = declare(
    'Box',
    { value: () => Box },
    { singleValue: true },
  );

  const Nest: TypeLike = t.tuple((): TypeLike => Nest);

  function nest(levels: number, wrap: (inner: unknown) => unknown): unknown {
    let value: unknown = null;

    for (let level = 0; level < levels; level++) value = wrap(value);

    return value;
  }

  test('a cycle is refused where it closes', async () => {
    const parent = { children: [{}] };
    parent.children.push({ parent });

    await expectRefused(
      { parent },
      { code: 'circular_reference', path: 'parent.children.1.parent' },
    );
  });

  test.each([undefined, Link])('a cycle of instances is refused, as %o', async (as) => {
    const first = Link.of({});
    first.next = Link.of({ next: first });

    await expectRefused(first, { code: 'circular_reference', path: 'next.next' }, { as });
  });

  test.each([undefined, t.list(() => Nest)])(
    'a cycle of lists is refused, as case %#',
    async (as) => {
      const list: unknown[] = [];
      list.push(list);

      await expectRefused(list, { code: 'circular_reference' }, { as });
    },
  );

  test('a cycle of Maps is refused', async () => {
    const map = new Map<string, unknown>();

    await expectRefused(map.set('a', map), { code: 'circular_reference', path: 'a' });
  });

  test('a cycle through toJSON() is refused', async () => {
    const value = { toJSON: (): unknown => ({ self: value }) };

    await expectRefused(value, { code: 'circular_reference', path: 'self' });
  });

  test('a projection that ends cuts a cycle', async () => {
    const row = { id: 1, self: {} };
    row.self = row;

    await expectJson(row, '{"self":{"id":1}}', { as: 'array{self: array{id: int}}' });
  });

  test.each<[string, (inner: unknown) => unknown]>([
    ['lists', (inner) => [inner]],
    ['objects', (inner) => ({ inner })],
    ['instances', (next) => Object.assign(new Link(), { next })],
    ['toJSON() calls', (inner) => ({ toJSON: () => inner })],
    ['single values', (value) => Object.assign(new Box(), { value })],
  ])('a million levels of %s are too deep', async (_name, wrap) => {
    const value = nest(1_000_000, wrap);

    await expectRefused(value, { code: 'too_deep' });
    expect((await errorOf(() => plain.toJson(value))).message.length).toBeLessThan(300);
  });

  test('so are a million levels of transformers that call next()', async () => {
    const builder = new MapperBuilder().registerTransformer({
      transform: (_value, next) => next(),
    });
    const value = nest(1_000_000, (inner) => [inner]);

    await expectRefused(value, { code: 'too_deep' }, {}, createNormalizer(builder));
  });

  test('the limit is 1,000 levels', async () => {
    const links = nest(1000, (next) => Link.of({ next }));

    await expectJson(links, `${'{"next":'.repeat(1000)}null${'}'.repeat(1000)}`);
    await expectRefused([links], { code: 'too_deep' });
  });

  test("the builder's depth raises the limit, and the stack is not what holds it", () => {
    const normalizer = createNormalizer(new MapperBuilder().withLimits({ depth: 50_000 }));
    const value = nest(50_000, (inner) => [inner]);

    expect(normalizer.toJson(normalizer.normalize(value))).toHaveLength(100_004);
  });
});
