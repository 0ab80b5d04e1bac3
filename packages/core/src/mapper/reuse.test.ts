// A mapper keeps the state of its last call for the next one. Nothing may pass between the two.
import { InputError, t } from '@mapwright/core';
import { expect, test } from 'vitest';
import { builder, codes, declare, faultsOf } from '../testing/mapping.js';

const Checked = declare('Checked', {
  fields: { a: { type: 'int', checks: [{ callback: (a: number) => a > 0 }] } },
});

test('a callback may call its own mapper while a check is pending', () => {
  const mapper = builder.allowSuperfluousKeys().mapper();
  const type = t.refine(Checked, () => mapper.tryMap('int', 1).ok && !mapper.tryMap('int', '').ok);

  mapper.map('int', 1);

  expect(faultsOf(type, { a: 0 }, mapper)).toEqual(['a custom']);
  expect(mapper.map(type, { a: 1 })).toEqual({ a: 1 });
});

test('an error, an exception and a context leave nothing for the next call', () => {
  const mapper = builder
    .registerConverter({
      from: 'bool',
      convert(flag, _next, { context }) {
        if (!flag) throw new RangeError('Not about the input.');

        return context ?? 0;
      },
    })
    .mapper();

  expect(mapper.map('int', true, { context: 7 })).toBe(7);
  expect(mapper.map('int', true)).toBe(0);
  expect(() => mapper.map('list<int>', ['x', false])).toThrow(RangeError);
  expect(mapper.map(Checked, { a: 1 })).toEqual({ a: 1 });

  const { error } = mapper.tryMap(Checked, { a: 0 });

  expect(mapper.map('list<int>', [1])).toEqual([1]);
  expect(error && codes(error)).toEqual(['a custom']);
});

test('calls that wait for checks at the same time keep their own verdicts', async () => {
  const mapper = builder.allowScalarValueCasting().mapper();
  const isPositive = async (a: number): Promise<boolean> => {
    await new Promise((resolve) => setTimeout(resolve, 5 - a));

    if (a < 0) throw new InputError('Negative.', { code: 'negative' });

    return a > 0;
  };
  const Slow = declare('Slow', {
    fields: { a: { type: 'int', checks: [{ callback: isPositive }] } },
  });

  mapper.map('int', 1);

  const results = await Promise.all([1, 0, -1, 2].map((a) => mapper.tryMapAsync(Slow, { a })));

  expect(results.map(({ error }) => error && codes(error))).toEqual([
    undefined,
    ['a custom'],
    ['a negative'],
    undefined,
  ]);
});

test("a `next` that is kept and called in a later mapping doesn't drop that mapping's checks", () => {
  let kept = (): unknown => undefined;
  const mapper = builder
    .registerConverter({ to: 'list<int>', convert: (_value, next) => (kept = next)() })
    .mapper();

  mapper.map('list<int>', [1]);

  expect(
    faultsOf(
      t.refine(Checked, () => Array.isArray(kept())),
      { a: 0 },
      mapper,
    ),
  ).toEqual(['a custom']);
});

test('the error of mapAsync has the stack of its caller, after an asynchronous check', async () => {
  const Refused = declare('Refused', {
    fields: { a: { type: 'int', checks: [{ callback: () => Promise.resolve(false) }] } },
  });

  async function handler(): Promise<void> {
    await builder.mapper().mapAsync(Refused, { a: 1 });
  }

  await expect(handler()).rejects.toHaveProperty('stack', expect.stringContaining('handler'));
});
