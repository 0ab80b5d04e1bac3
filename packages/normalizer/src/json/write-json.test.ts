import { setTimeout } from 'node:timers/promises';
import { MapperBuilder, t } from '@mapwright/core';
import { createNormalizer } from '@mapwright/normalizer';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { declare, errorOf, plain, textOf } from '../testing/outputs.js';

const Line = declare('Line', { sku: 'string', cost: { type: 'int', secret: true } });
const Cart = declare('Cart', { id: 'int', lines: t.list(Line) });

const line = { sku: 'A', cost: 1 };
const failure = new Error('The query failed.');
const later = <Value>(value: Value) => setTimeout(5, value);
const onUnhandled = vi.fn();

beforeEach(() => void process.on('unhandledRejection', onUnhandled));

afterEach(async () => {
  await setTimeout(10);
  process.off('unhandledRejection', onUnhandled);

  expect(onUnhandled).not.toHaveBeenCalled();
});

describe('toJsonMaybeAsync', () => {
  test('returns text where there is no promise', () => {
    expect(plain.toJsonMaybeAsync({ id: 1, lines: [] }, { as: Cart })).toBe('{"id":1,"lines":[]}');
  });

  test('awaits promises at any depth, and keeps calls that overlap apart', async () => {
    const write = async (id: number) =>
      plain.toJsonMaybeAsync([{ id: later(`${id}`), lines: later([later(line)]) }], {
        as: t.list(Cart),
      });

    expect(await Promise.all([write(1), write(2)])).toEqual(
      [1, 2].map((id) => `[{"id":${id},"lines":[{"sku":"A"}]}]`),
    );
  });

  test('reads a getter once and a generator whole', async () => {
    const get = vi.fn(() => later([line]));
    const cart = Object.defineProperty({ id: 1 }, 'lines', { get });

    expect(await plain.toJsonMaybeAsync([cart].values(), { as: t.list(Cart) })).toBe(
      '[{"id":1,"lines":[{"sku":"A"}]}]',
    );
    expect(get).toHaveBeenCalledOnce();
  });

  test("awaits what a transformer's next() holds", async () => {
    const builder = new MapperBuilder().registerTransformer({
      from: Cart,
      transform: (_cart, next) => ({ cart: next() }),
    });
    const cart = Cart.of({ id: 1, lines: later([Line.of(line)]) });

    expect(await createNormalizer(builder).toJsonMaybeAsync(cart)).toBe(
      '{"cart":{"id":1,"lines":[{"sku":"A"}]}}',
    );
  });

  test('calls no getter of a hidden relation, even to pick the member of a union', async () => {
    const get = vi.fn();
    const Order = declare('Order', {
      id: 'int',
      audit: { type: t.list(Line), outputGroups: ['admin'] },
      notes: { type: t.list(Line), secret: true },
    });
    const row = Object.defineProperties(
      { id: later(1) },
      Object.fromEntries(
        ['audit', 'notes', 'other'].map((name) => [name, { get, enumerable: true }]),
      ),
    );

    expect(await plain.toJsonMaybeAsync(row, { as: t.union(Line, Order) })).toBe('{"id":1}');
    expect(get).not.toHaveBeenCalled();
  });

  test('ends a cycle, whether each load gives the same object or a new one', async () => {
    const Node: typeof Line = declare('Node', { next: () => Node });
    const same: object = Object.defineProperty({}, 'next', { get: () => Promise.resolve(same) });
    const fresh = (): object =>
      Object.defineProperty({}, 'next', { get: () => Promise.resolve(fresh()) });
    const codeOf = async (row: object) =>
      (await errorOf(() => plain.toJsonMaybeAsync(row, { as: Node }))).code;

    expect([await codeOf(same), await codeOf(fresh())]).toEqual(['circular_reference', 'too_deep']);
  });

  test('refuses an async iterable', async () => {
    const error = await errorOf(() => plain.toJsonMaybeAsync([later(1), new ReadableStream()]));

    expect(error).toMatchObject({ code: 'needs_stream', path: '1' });
  });

  test('stops when its signal aborts', async () => {
    const controller = new AbortController();
    const writing = plain.toJsonMaybeAsync([later(1)], { signal: controller.signal });

    controller.abort(failure);

    await expect(writing).rejects.toBe(failure);
  });
});

describe('a promise that rejects before its turn', () => {
  class Entity {
    constructor(readonly inner: unknown) {}
  }

  const buried = () => [[[{ a: new Map([[1, new Entity(new Set([Promise.reject(failure)]))]]) }]]];

  test.each<[string, () => unknown]>([
    ['deep in a later item', () => [later(1), ...Array<number>(20).fill(0), buried()]],
    ['inside another promise', () => [later(1), Promise.resolve(buried())]],
  ])('fails the call and nothing else: %s', async (_name, make) => {
    await expect(plain.toJsonMaybeAsync(make())).rejects.toBe(failure);
    await expect(textOf(plain.stream([make()].values()))).rejects.toBe(failure);
  });

  test('is handled when an earlier value fails', async () => {
    expect(() => plain.toJsonMaybeAsync([NaN, buried()])).toThrow('JSON has no NaN');
    await expect(textOf(plain.stream([NaN, buried()]))).rejects.toThrow('JSON has no NaN');
  });
});
