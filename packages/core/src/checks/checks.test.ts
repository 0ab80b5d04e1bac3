import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError, keyCase, t, type Check, type TypeLike } from '@mapwright/core';
import { describe, expect, test, vi } from 'vitest';
import { builder, codes, declare, faultsOf, strict } from '../testing/mapping.js';

function checked(callback: Check['callback'], type: TypeLike = 'string', others = {}) {
  return declare('Form', { fields: { name: { type, checks: [{ callback }] }, ...others } });
}

async function faultsAsync(type: TypeLike, source: unknown, options = {}): Promise<string[]> {
  const { error } = await strict.tryMapAsync(type, source, options);

  return error ? codes(error) : [];
}

test('a check gets the value, its name, the siblings that mapped and the context', () => {
  const callback = vi.fn(() => false);
  const Form = checked(callback, 'string', { id: 'int', age: 'int' });
  const { error } = strict.tryMap(Form, { name: 'a', id: 1, age: 'x' }, { context: 'mine' });

  expect(callback.mock.calls).toEqual([['a', 'name', { name: 'a', id: 1 }, 'mine']]);
  expect(error && codes(error)).toEqual(['name custom', 'age invalid_type']);
});

test('a check never runs on a bad, null, absent or default value, nor for a member that lost', () => {
  const callback = vi.fn(() => true);
  const Form = checked(callback, t.optional('?string', 'default'));

  strict.tryMap(t.list(Form), [{ name: 1 }, { name: null }, {}]);
  strict.map(t.union(Form, '{name: string, other: int}'), { name: 'a', other: 1 });

  expect(callback).not.toHaveBeenCalled();
});

test('a check survives every reader around it', () => {
  const Form = checked(() => false);
  const mapper = builder
    .registerConverter({ to: Form, convert: (value, next) => next(value) })
    .mapper();
  const type = t.record(
    'string',
    t.tuple(
      t.set(
        t.union(
          'int',
          t.refine(Form, () => true),
        ),
      ),
    ),
  );

  expect(faultsOf(type, { a: [[1, { name: 'x' }]] }, mapper)).toEqual(['a.0.1.name custom']);
});

test('eight run at a time, and messages keep field order', async () => {
  let running = 0;
  let most = 0;

  const Form = checked(async (name: string) => {
    most = Math.max(most, ++running);

    for (let turn = Number(name); turn < 20; turn++) await nextTurn();

    return --running < 0;
  });

  const names = Array.from({ length: 20 }, (_, index) => ({ name: String(index) }));

  expect(await faultsAsync(t.list(Form), names)).toEqual(
    names.map(({ name }) => `${name}.name custom`),
  );
  expect(most).toBe(8);
});

test('checks stop at the limit on errors', async () => {
  const callback = vi.fn(() => Promise.resolve(false));
  const faults = await faultsAsync(t.list(checked(callback)), Array(1000).fill({ name: 'a' }));

  expect(faults).toHaveLength(101);
  expect(faults.at(-1)).toBe('too_many_errors');
  expect(callback.mock.calls.length).toBeLessThan(110);
});

test('mapAsync gives the value or throws', async () => {
  const Form = checked((name: string) => Promise.resolve(name === 'free'));

  await expect(strict.mapAsync(Form, { name: 'free' })).resolves.toEqual({ name: 'free' });
  await expect(strict.mapAsync(Form, { name: 'taken' })).rejects.toThrow(
    'name: This value is not valid.',
  );
});

test('tryMapMaybeAsync gives a promise only if a check did', () => {
  expect(
    strict.tryMapMaybeAsync(
      checked(() => true),
      { name: 'a' },
    ),
  ).toEqual({ ok: true, value: { name: 'a' } });
  expect(
    strict.tryMapMaybeAsync(
      checked(() => Promise.resolve(true)),
      { name: 'a' },
    ),
  ).toBeInstanceOf(Promise);
});

test('an InputError is a message, and another exception ends the checks', async () => {
  const broken = vi.fn(() => Promise.reject(new Error('SQL')));
  const refusing = checked(() => Promise.reject(new InputError('No.', { code: 'banned' })));

  expect(await faultsAsync(refusing, { name: 'a' })).toEqual(['name banned']);
  await expect(
    strict.mapAsync(t.list(checked(broken)), Array(50).fill({ name: 'a' })),
  ).rejects.toThrow('SQL');
  expect(broken).toHaveBeenCalledTimes(8);
});

test.each<[string, () => unknown]>([
  ['Use mapAsync()', () => Promise.reject(new Error('never handled'))],
  ['must return true or false', () => ({ id: 1 })],
])('what is not an answer is no pass: %s', (message, callback) => {
  expect(() => strict.tryMap(checked(callback as () => boolean), { name: 'a' })).toThrow(message);
});

describe('a check that names a method', () => {
  class Names {
    static readonly reserved = ['root'];
    readonly taken = ['ann'];

    static isAllowed(name: string): boolean {
      return !this.reserved.includes(name);
    }

    isFree(name: string): boolean {
      return !this.taken.includes(name);
    }
  }

  const forms = t.list(checked([Names, 'isFree']));

  test('calls a static one on its class', () => {
    expect(faultsOf(checked([Names, 'isAllowed']), { name: 'root' })).toEqual(['name custom']);
  });

  test('resolves the service once', async () => {
    const resolve = vi.fn(() => Promise.resolve(new Names()));

    expect(await faultsAsync(forms, [{ name: 'bo' }, { name: 'ann' }], { resolve })).toEqual([
      '1.name custom',
    ]);
    expect(resolve.mock.calls).toEqual([[Names]]);
  });

  test('says what is missing', () => {
    expect(() => strict.map(forms, [{ name: 'a' }])).toThrow('Pass { resolve }');
    expect(() => strict.map(forms, [{ name: 'a' }], { resolve: () => ({}) })).toThrow(
      'has no method "isFree"',
    );
  });
});

describe('a check on a class', () => {
  const callback = ({ from, upTo }: { from: number; upTo: number }): boolean => from <= upTo;
  const fields = { from: 'int', upTo: 'int' };

  test('gets the instance, and reports at its path as it was sent', () => {
    const Range = declare('Range', {
      fields,
      checks: [{ callback, path: 'upTo', code: 'order' }, { callback }],
    });
    const mapper = builder.use(keyCase('snake')).mapper();

    expect(faultsOf(Range, { from: 2, up_to: 1 }, mapper)).toEqual(['up_to order', 'custom']);
    expect(faultsOf(Range, { from: 2 }, mapper)).toEqual(['up_to missing_value']);
  });

  test('runs once for an instance that is mapped again', () => {
    const Range = declare('Range', { fields, checks: [{ callback }] });

    expect(faultsOf(Range, Object.assign(new Range(), { from: 2, upTo: 1 }))).toEqual(['custom']);
  });

  test('must name a field', () => {
    expect(() =>
      strict.warmup(declare('Range', { fields, checks: [{ callback, path: 'to' }] })),
    ).toThrow('no such field');
  });
});
