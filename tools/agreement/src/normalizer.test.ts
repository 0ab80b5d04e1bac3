import { defineClass, keyCase, t, type MapperPlugin, type TypeLike } from '@mapwright/core';
import { createNormalizer, NormalizationError, type JsonOptions } from '@mapwright/normalizer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cases, runs } from './generator/cases.js';
import { FOR_ADMINS, SECRET } from './generator/sample.js';
import { asRows, damages, mappedValues } from './values.js';

const transformers = fc.constantFrom<MapperPlugin>(
  (builder) => builder,
  (builder) => builder.registerTransformer({ from: 'int<0, 99>', transform: (count) => [count] }),
  (builder) =>
    builder.registerTransformer({ from: 'list<string>', transform: (all) => all.length }),
  (builder) => builder.registerTransformer({ from: Date, transform: () => undefined }),
);

const options: fc.Arbitrary<JsonOptions> = fc.record({
  groups: fc.constantFrom(undefined, ['admin']),
  bigint: fc.constantFrom('string', 'number'),
  preserveZeroFraction: fc.boolean(),
  format: fc.constantFrom('json', 'ndjson'),
});

function outcomeOf(write: () => string): unknown {
  try {
    return write();
  } catch (error) {
    if (error instanceof NormalizationError) return { code: error.code, message: error.message };
    // zod trips over a stray that only looks like a date.
    if (error instanceof TypeError && error.message.includes('not a Date')) return error;

    throw error;
  }
}

function withoutSpaces(outcome: unknown): unknown {
  return typeof outcome === 'string' ? outcome.replace(/[ \n]/g, '') : outcome;
}

/** An instance whose one field has the type, so that the type guides the value with no `as`. */
function holderOf(type: TypeLike): (value: unknown) => object {
  class Holder {}

  defineClass(Holder, { fields: { value: type } });

  return (value) => Object.assign(new Holder(), { value });
}

test('generated writers and closures agree on random types, and values that may not fit', () =>
  fc.assert(
    fc.asyncProperty(
      cases('anything', 8),
      transformers,
      options,
      damages,
      async (each, plugin, given, damage) => {
        const builder = each.builder.use(plugin);
        const generated = createNormalizer(builder);
        const closures = createNormalizer(builder.withoutCodeGeneration());
        const values = mappedValues(each).map(damage);
        const held = values.map(holderOf(each.type));

        for (const [as, all] of [
          [undefined, held],
          [t.list(each.type), values],
        ] as const) {
          for (const rows of [all, ...all.map((value) => [value])]) {
            const expected = outcomeOf(() => closures.toJson(rows, { ...given, as }));

            expect(outcomeOf(() => generated.toJson(rows, { ...given, as }))).toEqual(expected);

            // The plain writer serves both normalizers, but writes no indented JSON.
            if (given.format === 'json') {
              const indented = outcomeOf(() => closures.toJson(rows, { ...given, as, indent: 1 }));

              expect(withoutSpaces(indented)).toEqual(withoutSpaces(expected));
            }

            // A stream would await a stray thenable.
            if (typeof expected === 'string') {
              expect(await new Response(generated.stream(rows, { ...given, as })).text()).toBe(
                expected,
              );
            }
          }
        }
      },
    ),
    runs(300),
  ));

test('no secret, no field of another group and no undeclared column is ever written', () => {
  const counts = { hidden: 0, shown: 0 };

  fc.assert(
    fc.property(cases('json', 10), (each) => {
      const { type: as, traits, builder } = each;
      const normalizer = createNormalizer(builder);
      const hold = holderOf(as);

      for (const value of traits.has('capturing') ? [] : mappedValues(each)) {
        const row = traits.has('overlapping') ? value : asRows(value, SECRET);
        const write = (groups: string[]): string =>
          [
            normalizer.toJson(hold(value), { groups }),
            normalizer.toJson(value, { as, groups }),
            normalizer.toJson(row, { as, groups }),
            JSON.stringify(normalizer.normalize(row, { as, groups })),
          ].join();

        expect(write(['other'])).not.toMatch(new RegExp(`${SECRET}|${FOR_ADMINS}`));
        expect(write(['admin'])).not.toContain(SECRET);
        counts[write(['admin']).includes(FOR_ADMINS) ? 'shown' : 'hidden']++;
      }
    }),
    runs(700),
  );

  expect(Math.min(counts.hidden, counts.shown)).toBeGreaterThan(200);
});

test.each<[string, MapperPlugin]>([
  ['as declared', (builder) => builder],
  ['in Pascal case', keyCase('pascal')],
])('mapping what was normalized, with keys %s, gives the value back', (_name, plugin) => {
  const reversible = cases('json', 8).filter(({ traits }) => !traits.has('one-way'));
  let count = 0;

  fc.assert(
    fc.property(reversible, (each) => {
      const builder = each.builder.use(plugin);
      const normalizer = createNormalizer(builder);

      for (const value of mappedValues(each)) {
        const data = normalizer.normalize(value, { as: each.type });

        expect(normalizer.toJson(value, { as: each.type })).toBe(JSON.stringify(data));
        expect(builder.mapper().map(each.type, data)).toEqual(value);
        count++;
      }
    }),
    runs(300),
  );

  expect(count).toBeGreaterThan(600);
});
