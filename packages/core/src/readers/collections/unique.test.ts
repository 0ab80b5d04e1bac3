import { DefinitionError, defineClass, InputError, t } from '@mapwright/core';
import { expect, test, vi } from 'vitest';
import { builder, casting, declare, errorOf, faultsOf, strict } from '../../testing/mapping.js';

const Line = t.shape({ sku: t.optional(t.nullable(t.string())), size: t.optional(t.int(), 1) });

test('each repeat is reported at its own index, beside the errors of other items', () => {
  const type = t.list(t.int(), { unique: true });

  expect(strict.map(type, [1, 2, 3])).toEqual([1, 2, 3]);
  expect(faultsOf(type, [1, 'a', 1, 'a', 2, 1])).toEqual([
    '1 invalid_type',
    '3 invalid_type',
    '2 duplicate_item',
    '5 duplicate_item',
  ]);
  expect(strict.map(t.list(t.int(), { unique: false }), [1, 1])).toEqual([1, 1]);
});

test('items are compared by their mapped content', () => {
  const Point = declare('Point', { fields: { x: 'int', tags: 'list<string>' } });
  const point = { x: 1, tags: ['a'] };

  expect(faultsOf(t.list(t.int(), { unique: true }), ['1', 1], casting)).toEqual([
    '1 duplicate_item',
  ]);
  expect(faultsOf(t.list(t.date(), { unique: true }), ['1970-01-01', 0])).toEqual([
    '1 duplicate_item',
  ]);
  expect(faultsOf(t.list(Line, { unique: true }), [{ size: 1, sku: 'a' }, { sku: 'a' }])).toEqual([
    '1 duplicate_item',
  ]);
  expect(faultsOf(t.list(Point, { unique: true }), [point, { ...point, x: 2 }, point])).toEqual([
    '2 duplicate_item',
  ]);
  expect(
    strict.tryMap(t.list(t.json(), { unique: true }), [1, '1', [1], { 0: 1 }, '[1]', null, 'null'])
      .ok,
  ).toBe(true);
});

test('a property or a function gives the identity, and an item without one repeats nothing', () => {
  const lines = [
    { sku: 'a' },
    {},
    {},
    { sku: null },
    { sku: null },
    { sku: 'A' },
    { sku: 'a', size: 2 },
  ];

  expect(faultsOf(t.list(Line, { unique: 'sku' }), lines)).toEqual(['6 duplicate_item']);
  expect(
    faultsOf(t.list(Line, { unique: ({ sku, size }) => sku && [sku.toLowerCase(), size] }), lines),
  ).toEqual(['5 duplicate_item']);
});

test('instances with private state are compared by toJSON, or else by what was sent', () => {
  class Id {
    readonly #text: string;

    constructor(text: string) {
      this.#text = text;
    }

    toJSON(): string {
      return this.#text;
    }
  }

  defineClass(Id, { constructors: [{ parameters: [['text', 'string']] }] });

  const rows = t.list(t.shape({ id: Id, size: 'int' }), { unique: 'id' });

  expect(faultsOf(t.list(Id, { unique: true }), ['a', 'b', 'a'])).toEqual(['2 duplicate_item']);
  expect(
    faultsOf(
      rows,
      ['a', 'b', 'a'].map((id, size) => ({ id, size })),
    ),
  ).toEqual(['2 duplicate_item']);
});

test('repeats are found after an error elsewhere, and in any form of list', () => {
  const type = t.shape({ id: 'int', lines: t.list(Line, { unique: 'sku' }) });
  const keyed = builder.allowNonSequentialList().mapper();

  expect(faultsOf(type, { lines: [{ sku: 'a' }, { sku: 'a' }] })).toEqual([
    'id missing_value',
    'lines.1 duplicate_item',
  ]);
  expect(faultsOf(t.list('int', { unique: true }), [1, 1].values())).toEqual(['1 duplicate_item']);
  expect(faultsOf(t.list('int', { unique: true }), { a: 1, b: 1 }, keyed)).toEqual([
    'b duplicate_item',
  ]);
});

test('the function is called once for each valid item, and may refuse one', () => {
  const identify = vi.fn((count: number) => {
    if (count === 13) throw new InputError('Unlucky.');

    return count;
  });
  const counts = Array.from({ length: 1000 }, (_item, index) => index);

  expect(errorOf(t.list('int', { unique: identify }), counts).message).toBe('13: Unlucky.');
  expect(identify).toHaveBeenCalledTimes(1000);
});

test('long lists and long items are told apart, and the limit on errors holds', () => {
  const texts = Array.from({ length: 50 }, (_item, index) => `${'a'.repeat(20_000)}${index % 49}`);
  const rows = Array.from({ length: 100_000 }, (_item, size) => ({ size }));

  expect(faultsOf(t.list('string', { unique: true }), texts)).toEqual(['49 duplicate_item']);
  expect(faultsOf(t.list(Line, { unique: true }), [...rows, { size: 7 }])).toEqual([
    '100000 duplicate_item',
  ]);
  expect(faultsOf(t.list('int', { unique: true }), new Array(100_000).fill(1))).toHaveLength(101);
});

test('a property that no item can have, or an asynchronous function, is a DefinitionError', () => {
  expect(() => strict.warmup(t.list(Line, { unique: 'skus' as never }))).toThrow(
    'A list is unique by "skus", but array{sku?: string|null, size?: int} has no such property.',
  );
  expect(() => strict.warmup(t.list('int', { unique: 'id' as never }))).toThrow(DefinitionError);
  expect(() => t.list('int', { unique: ['id'] as never })).toThrow(DefinitionError);
  expect(() => strict.map(t.list('int', { unique: () => Promise.resolve(1) }), [1, 2])).toThrow(
    'returned a promise',
  );
});
