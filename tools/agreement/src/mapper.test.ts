import { inspect } from 'node:util';
import type { Mapper, MapperPlugin, MapResult } from '@mapwright/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calls } from './generator/callbacks.js';
import { cases, runs } from './generator/cases.js';
import { SECRET } from './generator/sample.js';

const settings = fc.subarray<MapperPlugin>(
  [
    (builder) => builder.allowSuperfluousKeys(),
    (builder) => builder.allowScalarValueCasting(),
    (builder) => builder.allowNonSequentialList(),
    (builder) => builder.allowUndefinedValues(),
    (builder) => builder.allowTextValues(),
    (builder) => builder.withLimits({ depth: 2 }),
    (builder) => builder.withLimits({ errors: 1 }),
    (builder) =>
      builder.registerKeyConverter({ write: (name) => name.replace(/^c$/, 'a_'), exact: true }),
    (builder) =>
      builder.registerConverter({ from: 'string', to: 'int', convert: (text) => text.length }),
  ],
  { maxLength: 2 },
);

/** Shows classes, the order of keys, and keys that hold `undefined`. */
function show(value: unknown): string {
  return inspect(value, { depth: null });
}

function outcome({ value, error }: MapResult<unknown>): string {
  return show(
    error?.messages.map((each) => [
      each.keys,
      each.toString(),
      each.label,
      each.type,
      each.sourceValue,
    ]) ?? value,
  );
}

test('generated code and closures agree on random types, values and settings', () => {
  const verdicts = { true: 0, false: 0 };
  const { seed, numRuns } = runs(1000);

  fc.assert(
    fc.property(cases('anything', 4), settings, ({ type, inputs, builder }, plugins) => {
      const generated = builder.use(...plugins);
      const closures = generated.withoutCodeGeneration();

      for (const source of inputs) {
        const before = show(source);
        const result = generated.mapper().tryMap(type, source);

        expect(outcome(result), before).toBe(outcome(closures.mapper().tryMap(type, source)));
        expect(show(source)).toBe(before);
        verdicts[`${result.ok}`]++;
      }
    }),
    { seed, numRuns },
  );

  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(numRuns);
});

test('generated code and closures call the same callbacks, in the same order', async () => {
  const verdicts = { true: 0, false: 0 };
  const callbacks = new Set<string>();
  const { seed, numRuns } = runs(1000);

  await fc.assert(
    fc.asyncProperty(cases('callbacks', 4), settings, async (each, plugins) => {
      const generated = each.builder.use(...plugins);

      async function log(mapper: Mapper, source: unknown): Promise<string[]> {
        calls.length = 0;

        const result = await mapper.tryMapAsync(each.type, source);
        const made = [...calls];

        for (const call of made) callbacks.add(call.slice(0, call.indexOf('(')));
        verdicts[`${result.ok}`]++;

        return [...made, outcome(result)];
      }

      const mappers = [generated.mapper(), generated.withoutCodeGeneration().mapper()] as const;

      for (const source of each.inputs) {
        expect(await log(mappers[0], source), show(source)).toEqual(await log(mappers[1], source));
      }
    }),
    { seed, numRuns },
  );

  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(numRuns);
  expect([...callbacks]).toEqual(
    expect.arrayContaining([
      'trims',
      'from',
      'check',
      'async check',
      'set a',
      'new',
      'of',
      'key',
      'refine',
      'default',
      'unique',
      'format',
      'bound',
      'condition',
    ]),
  );
});

test('no message shows a secret', () => {
  let count = 0;

  fc.assert(
    fc.property(cases('json', 10), ({ type, inputs, builder, traits }) => {
      for (const source of traits.has('capturing') ? [] : inputs) {
        const result = builder.mapper().tryMap(type, source);

        if (result.ok || !JSON.stringify(source).includes(SECRET)) continue;

        expect(outcome(result)).not.toContain(SECRET);
        count++;
      }
    }),
    runs(300),
  );

  expect(count).toBeGreaterThan(300);
});
