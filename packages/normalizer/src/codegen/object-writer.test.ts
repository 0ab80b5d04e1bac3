import { MapperBuilder, t } from '@mapwright/core';
import { createNormalizer, NormalizationError, type JsonOptions } from '@mapwright/normalizer';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { samples, withValues } from '../testing/arbitraries.js';
import { declare, plain, textOf } from '../testing/outputs.js';

const isForbidden = process.execArgv.includes('--disallow-code-generation-from-strings');

const builders = [
  new MapperBuilder(),
  new MapperBuilder().registerTransformer({ from: 'int<0, 99>', transform: (n) => [n] }),
  new MapperBuilder().registerTransformer({ from: 'list<string>', transform: (all) => all.length }),
  new MapperBuilder().registerTransformer({ from: Date, transform: () => undefined }),
];

const options: fc.Arbitrary<JsonOptions> = fc.record({
  groups: fc.constantFrom(undefined, ['g']),
  bigint: fc.constantFrom('string', 'number'),
  preserveZeroFraction: fc.boolean(),
  format: fc.constantFrom('json', 'ndjson'),
});

async function outcomeOf(write: () => unknown): Promise<unknown> {
  try {
    return await write();
  } catch (error) {
    if (error instanceof NormalizationError) return { code: error.code, message: error.message };

    throw error;
  }
}

test('generated writers and closures agree on random types, and values that may not fit', () =>
  fc.assert(
    fc.asyncProperty(
      withValues(samples({ faithful: false })),
      fc.constantFrom(...builders),
      options,
      async ({ type, values }, builder, given) => {
        const generated = createNormalizer(builder);
        const closures = createNormalizer(builder.withoutCodeGeneration());

        for (const as of [undefined, t.list(type)]) {
          for (const rows of [values, ...values.map((value) => [value])]) {
            const all = { ...given, as };
            const expected = await outcomeOf(() => closures.toJson(rows, all));

            expect(await outcomeOf(() => generated.toJson(rows, all))).toEqual(expected);

            // A stream would await a stray thenable.
            if (typeof expected === 'string') {
              expect(await textOf(generated.stream(rows, all))).toBe(expected);
            }
          }
        }
      },
    ),
    { seed: 20_250_102, numRuns: 250 },
  ));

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
  ['once for a class', new MapperBuilder(), isForbidden ? 0 : 1],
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
