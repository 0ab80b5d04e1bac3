import { MapperBuilder, t } from '@mapwright/core';
import { createNormalizer } from '@mapwright/normalizer';
import { describe, expect, test, vi } from 'vitest';
import { declare, expectJson, expectRefused, plain, textOf } from '../testing/outputs.js';

const isForbidden = process.execArgv.includes('--disallow-code-generation-from-strings');

test('an object is whole wherever in it the buffer ends', async () => {
  const Inner = declare('Inner', {
    at: 'date',
    flags: 'list<list<bool>>',
    id: 'bigint',
    n: '?float',
  });
  const Outer = declare('Outer', { pad: 'list<string>', inner: t.list(Inner) });
  const inner = Inner.of({ at: new Date(0), flags: [[true, false], []], id: 1n, n: null });

  // The first buffer of a stream is 16 KB, and an empty string takes three bytes of it.
  for (let count = 5380; count < 5470; count++) {
    for (const first of ['', 'a', 'ab']) {
      const pad = [first, ...new Array<string>(count).fill('')];
      const outer = Outer.of({ pad, inner: [inner, inner] });

      expect(await textOf(plain.stream(outer))).toBe(JSON.stringify(plain.normalize(outer)));
    }
  }
});

test.each([
  ['once for a class, and once for a list of it', new MapperBuilder(), isForbidden ? 0 : 2],
  ['never, when the builder says so', new MapperBuilder().withoutCodeGeneration(), 0],
])('code is generated %s', (_name, builder, times) => {
  const Row = declare('Row', { id: 'int' });
  const normalizer = createNormalizer(builder);

  // Where it is forbidden, the first attempt is the last.
  plain.toJson(Row.of({ id: 0 }));

  const spy = vi.spyOn(globalThis, 'Function');
  const json = normalizer.toJson([Row.of({ id: 1 }), Row.of({ id: 2 })]);
  const { length } = spy.mock.calls;

  spy.mockRestore();

  expect([json, length]).toEqual(['[{"id":1},{"id":2}]', times]);
});

describe('a run of items', () => {
  const Row = declare('Row', { id: 'int', note: t.optional(t.unknown()) });
  const Other = declare('Other', { name: 'string' });

  test('goes on after items and members that only the closures can write', () => {
    const items = [
      Row.of({ id: 1, note: new Set([1]) }),
      Row.of({ id: 2, salt: 'x' }),
      Other.of({ name: 'a', id: 9 }),
      undefined,
      { id: 3 },
      Row.of({ id: 4 }),
    ];

    return expectJson(items, '[{"id":1,"note":[1]},{"id":2},{"name":"a"},null,{"id":3},{"id":4}]');
  });

  test('is whole when it outgrows the buffer', async () => {
    const rows = Array.from({ length: 20_000 }, (_, id) => ({ id, note: 'é'.repeat(id % 7) }));
    const json = JSON.stringify(rows);

    await expectJson(rows, json, { as: t.list(Row) });
    await expectJson(
      rows.map((row) => Row.of(row)),
      json,
    );
  });

  test.each([
    ['an item', [{ id: 1 }, { id: 2 }, 3], '2'],
    ['a member', [{ id: 1 }, { id: 'two' }], '1.id'],
  ])('names the place of %s that does not fit', (_name, rows, path) =>
    expectRefused(rows, { code: 'invalid_type', path }, { as: t.list(Row) }),
  );
});
