import { MapperBuilder, signatureOf, t, type Type } from '@mapwright/core';
import { createNormalizer } from '@mapwright/normalizer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { typesWithValues } from './testing/random-types.js';
import { validatorOf } from './testing/validators.js';

const strict = new MapperBuilder();
const RUNS = { seed: 5, numRuns: Number(process.env.PROPERTY_RUNS ?? 250) };

/** The mapper's verdict, or none where a tie between members decided it. */
function verdictOf(builder: MapperBuilder, type: Type, value: unknown): boolean | undefined {
  const { ok, error } = builder.mapper().tryMap(type, value);

  return error?.messages.some(({ code }) => code === 'ambiguous_union') ? undefined : ok;
}

test.each([
  ['draft-2020-12', 'strict', strict],
  ['draft-07', 'strict', strict],
  ['draft-2020-12', 'open', strict.allowSuperfluousKeys()],
] as const)('Ajv, given %s, agrees with the %s mapper', (target, _name, builder) => {
  const counts = { true: 0, false: 0 };

  fc.assert(
    fc.property(typesWithValues, ({ type, values }) => {
      const validate = validatorOf(type, { target, builder });

      for (const value of values) {
        const verdict = verdictOf(builder, type, value);

        if (verdict === undefined) continue;

        expect(validate(value), `${signatureOf(type)} ${JSON.stringify(value)}`).toBe(verdict);
        counts[`${verdict}`]++;
      }
    }),
    RUNS,
  );

  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(RUNS.numRuns * 4);
});

test('an OpenAPI 3.0 schema admits all that the mapper does', () => {
  fc.assert(
    fc.property(typesWithValues, ({ type, values }) => {
      const validate = validatorOf(type, { target: 'openapi-3.0' });
      const accepted = values.filter((value) => verdictOf(strict, type, value));

      expect(accepted.filter((value) => !validate(value))).toEqual([]);
    }),
    RUNS,
  );
});

test.each([
  ['strict', strict],
  ['respelling', strict.registerKeyConverter({ write: (name) => `x_${name}` })],
])('the output schema fits what the %s normalizer writes', (_name, builder) => {
  const normalizer = createNormalizer(builder);
  let count = 0;

  fc.assert(
    fc.property(typesWithValues, ({ type, values }) => {
      const validate = validatorOf(type, { io: 'output', builder });

      for (const input of values) {
        const { ok, value } = builder.mapper().tryMap(type, input);

        if (!ok) continue;

        const text = normalizer.toJson(value, { as: type });

        expect(validate(JSON.parse(text)), `${signatureOf(type)} ${text}`).toBe(true);
        count++;
      }
    }),
    RUNS,
  );

  expect(count).toBeGreaterThan(RUNS.numRuns * 4);
});

describe('the differences that the manual lists', () => {
  test.each<[string, Type, unknown]>([
    ['a refinement', t.refine(t.int(), (count) => count % 2 === 0), 1],
    ['a pattern with a flag', t.string({ pattern: /^a$/i }), 'b'],
    ['a protocol', t.url(), 'ftp://example.com'],
    ['a time zone', t.timeZone(), 'Mars/Olympus'],
    ['a date pattern', t.date({ formats: ['dd/MM/yyyy'] }), 'soon'],
    ['a timestamp past the year 9999', t.date(), 1e12],
    ['an integer that is not safe', t.int(), 2 ** 53],
    ['the bounds of an integer key', t.record('positive-int', 'int'), { 0: 1 }],
    ['a tie', t.union(t.shape({ a: 'int' }), t.shape({ a: 'float' })), { a: 1 }],
  ])('only the mapper refuses %s', (_name, type, value) => {
    expect(validatorOf(type)(value)).toBe(true);
    expect(strict.mapper().tryMap(type, value).ok).toBe(false);
  });

  test.each<[string, MapperBuilder, Type, unknown]>([
    ['a cast', strict.allowScalarValueCasting(), t.int(), '1'],
    ['an object as a list', strict.allowNonSequentialList(), t.list('int'), { a: 1 }],
    ['null as a list', strict.allowUndefinedValues(), t.list('int'), null],
  ])('only the mapper admits %s', (_name, builder, type, value) => {
    expect(validatorOf(type, { builder })(value)).toBe(false);
    expect(builder.mapper().tryMap(type, value).ok).toBe(true);
  });
});
