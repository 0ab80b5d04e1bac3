import { inspect } from 'node:util';
import { t, type MapResult, type TypeLike } from '@mapwright/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { samples, settings } from '../testing/arbitraries.js';
import { builder, faultsOf } from '../testing/mapping.js';

const mayGenerate = !process.execArgv.includes('--disallow-code-generation-from-strings');

/** Shows classes, the order of keys, and keys that hold `undefined`. */
function show(value: unknown): string {
  return inspect(value, { depth: null });
}

function outcome({ value, error }: MapResult<unknown>): string {
  return show(
    error?.messages.map((each) => [each.keys, each.toString(), each.type, each.sourceValue]) ??
      value,
  );
}

test('generated code and closures agree on random types, values and settings', () => {
  const cases = samples.chain(({ type, value }) =>
    fc.tuple(fc.constant(type), fc.array(value, { minLength: 4, maxLength: 4 })),
  );
  const verdicts = { true: 0, false: 0 };

  fc.assert(
    fc.property(cases, settings, ([type, sources], plugins) => {
      const generated = builder.use(...plugins);
      const closures = generated.withoutCodeGeneration();

      for (const source of sources) {
        const before = show(source);
        const result = generated.mapper().tryMap(type, source);

        expect(outcome(result)).toBe(outcome(closures.mapper().tryMap(type, source)));
        expect(show(source)).toBe(before);
        verdicts[`${result.ok}`]++;
      }
    }),
    { seed: 6, numRuns: 1000 },
  );

  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(1000);
});

test('code is generated where it is allowed, and only there', () => {
  function isCalledByGeneratedCode(each: typeof builder): boolean {
    let stack = '';

    each
      .mapper()
      .map(t.list(t.refine('int', () => Boolean((stack = new Error().stack ?? '')))), [1]);

    return stack.includes('eval at');
  }

  expect(isCalledByGeneratedCode(builder)).toBe(mayGenerate);
  expect(isCalledByGeneratedCode(builder.withoutCodeGeneration())).toBe(false);
});

test("a user's callback runs once, though a later field fails", () => {
  let calls = 0;
  const type = t.shape({ a: t.refine('int', () => ++calls > 0), b: 'int' });

  expect(faultsOf(type, { a: 1, b: 'x', c: 1 })).toEqual(['b invalid_type', 'c unexpected_key']);
  expect(calls).toBe(1);
});

test('a type too wide to inline is still read whole', () => {
  const fields = (type: TypeLike) =>
    Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`k${index}`, type]));
  const row = { ...fields('a'), k59: 1 };

  expect(
    faultsOf(t.shape({ a: t.shape(fields('string')), b: t.list(t.shape(fields('string'))) }), {
      a: row,
      b: [row],
    }),
  ).toEqual(['a.k59 invalid_type', 'b.0.k59 invalid_type']);
});
