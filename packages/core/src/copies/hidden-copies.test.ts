import { defineClass, t } from '@mapwright/core';
import { HiddenCopies } from '@mapwright/core/kit';
import { describe, expect, test, vi } from 'vitest';

class User {
  id = 1;
  name = 'Ada';
  password: unknown = 'hunter2';
  isStaff = true;
}

defineClass(User, {
  fields: {
    id: t.int(),
    name: t.string(),
    password: { type: t.unknown(), secret: true, key: 'pw' },
    isStaff: { type: t.boolean(), outputGroups: ['admin'] },
  },
});

const SHOWN = { id: 1, name: 'Ada' };

const userWith = (values: Partial<User>): User => Object.assign(new User(), values);
const flat = (user = new User()): Record<string, unknown> =>
  Object.fromEntries(Object.entries(user));
const strip = (source: object, copy: unknown): unknown => new HiddenCopies().strip(source, copy);

class Bag {
  readonly #items: unknown[];

  constructor(...items: unknown[]) {
    this.#items = items;
  }

  [Symbol.iterator]() {
    return this.#items.values();
  }

  toJSON() {
    return [];
  }
}

describe('a copy loses its hidden fields', () => {
  test.each<[string, (user: User) => object]>([
    ['a property', (user) => ({ user })],
    [
      'a property that is not enumerable',
      (user) => Object.defineProperty({}, 'u', { value: user }),
    ],
    ['nested arrays', (user) => ({ users: [[1, user]] })],
    ['a Set', (user) => ({ users: new Set([1, user]) })],
    ['a Map', (user) => ({ users: new Map([['a', user]]) })],
    ['a collection with toJSON()', (user) => new Bag(user)],
  ])('when the instance is held in %s', (_name, hold) => {
    expect(strip(hold(new User()), { owner: [flat()] })).toEqual({ owner: [SHOWN] });
  });

  test.each<[string, object, object]>([
    ['is partial', { password: 'hunter2' }, {}],
    ['adds properties', { ...flat(), url: '/1' }, { ...SHOWN, url: '/1' }],
    ['changes a field', { ...flat(), name: 'ADA' }, { id: 1, name: 'ADA' }],
    ["uses a field's key", { id: 1, pw: 'hunter2' }, { id: 1 }],
    ['respells the names', { id: 1, is_staff: true }, { id: 1 }],
  ])('when it %s', (_name, copy, expected) => {
    expect(strip({ user: new User() }, copy)).toEqual(expected);
  });

  test.each<[string, unknown, unknown]>([
    ['a cloned date', new Date(5), new Date(5)],
    ['a date as text', new Date(0), '1970-01-01T00:00:00.000Z'],
    ['a bigint as text', 12n, '12'],
    ['a cloned JSON column', { codes: [1, 2n] }, { codes: [1, '2'] }],
    ['a relation as its id', new Bag(), 7],
    ['bytes as text', new Uint8Array(1), 'AA=='],
  ])('when the value is %s', (_name, password, copied) => {
    const copy = { ...SHOWN, password: copied };

    expect(strip({ user: userWith({ password }) }, copy)).toEqual(SHOWN);
  });

  test('when it has a long secret, whatever else it has', () => {
    const password = 'a-hash-of-many-characters';

    expect(strip([userWith({ password })], { id: 'x', a: 1, password })).toEqual({ id: 'x', a: 1 });
  });

  test('whatever their values, when the source is the instance', () => {
    expect(strip(new User(), { id: 1, password: '***' })).toEqual({ id: 1 });
  });

  test('when the instance stores its columns in a plain object', () => {
    const user = Object.assign(new User(), { columns: flat() });

    expect(strip(user, { columns: user.columns })).toEqual({ columns: SHOWN });
  });

  test('but for the groups that are asked for', () => {
    const stripped = new HiddenCopies(['admin']).strip([new User()], [flat()]);

    expect(stripped).toEqual([{ ...SHOWN, isStaff: true }]);
  });
});

describe('a copy is returned as it is', () => {
  const post = { id: 1, isStaff: true };

  test.each<[string, unknown]>([
    ['another value', { id: 1, password: 'public' }],
    ['the same value in another kind of object', { id: 1, title: 'Hi', isStaff: true }],
    ['the same value in another row', { id: 2, isStaff: true }],
    ['a lookalike that the source holds at that place', { post: { ...post } }],
    ["a mask in the instance's place", { user: { id: 1, password: '***' } }],
    ['an instance', { user: new User() }],
  ])('when it has %s', (_name, copy) => {
    expect(strip({ user: new User(), post }, copy)).toBe(copy);
  });
});

test('only what leads to a dropped property is cloned, and nothing is changed', () => {
  const copy = Object.freeze({ owner: Object.freeze(flat()), tags: ['a'] });
  const stripped = strip([new User()], copy) as typeof copy;

  expect(stripped).toEqual({ owner: SHOWN, tags: ['a'] });
  expect(stripped.tags).toBe(copy.tags);
});

test('a cycle leads to the stripped copy', () => {
  const user = new User();
  const copy = flat();

  Object.assign(user, { friends: [user] });
  copy['friends'] = [copy];

  const stripped = strip({ user }, copy) as { friends: unknown[] };

  expect(Object.keys(stripped)).toEqual(['id', 'name', 'friends']);
  expect(stripped.friends[0]).toBe(stripped);
});

test('the search leaves iterators and connections alone, and survives what throws', () => {
  const read = vi.fn();
  const rows = Object.assign([new User()].values(), { toJSON: () => [] });
  const fail = (): never => {
    throw new Error('Not loaded.');
  };

  class Connection {
    readonly pool = Object.defineProperty({}, 'socket', { get: read, enumerable: true });
  }

  const source = {
    rows,
    connection: new Connection(),
    unloaded: { toJSON: () => [], [Symbol.iterator]: fail },
    lazy: Object.defineProperty({}, 'relation', { get: fail, enumerable: true }),
    user: new User(),
  };

  expect(strip(source, [flat()])).toEqual([SHOWN]);
  expect([...rows]).toHaveLength(1);
  expect(read).not.toHaveBeenCalled();
});

test('an object is searched once, and not at all for a scalar', () => {
  const read = vi.fn(() => new User());
  const shared = Object.defineProperty({}, 'user', { get: read, enumerable: true });
  const copies = new HiddenCopies();

  expect(copies.strip({ shared }, '1.50')).toBe('1.50');
  expect(read).not.toHaveBeenCalled();

  expect([1, 2].map(() => copies.strip({ shared }, flat()))).toEqual([SHOWN, SHOWN]);
  expect(read).toHaveBeenCalledTimes(1);
});

describe('the names that start a search', () => {
  test('include a key that a subclass gives to an inherited secret, after an earlier search', () => {
    class Vault {
      combination = '1234';
    }

    class Renamed extends Vault {}

    defineClass(Vault, { fields: { combination: { type: t.string(), secret: true } } });
    expect(strip({ vault: new Vault() }, { vault: { combination: '1234' } })).toEqual({
      vault: {},
    });

    defineClass(Renamed, { fields: { combination: { key: 'digits' } } });
    expect(strip({ vault: new Renamed() }, { vault: { digits: '1234' } })).toEqual({ vault: {} });
  });

  test("include a constructor's secret parameter", () => {
    class Card {
      constructor(readonly cvc: string) {}
    }

    defineClass(Card, { constructors: [{ parameters: [['cvc', t.string(), { secret: true }]] }] });

    expect(strip({ card: new Card('123') }, { card: { cvc: '123' } })).toEqual({ card: {} });
  });

  test('spare a source whose copy has none of them', () => {
    const read = vi.fn(() => new User());
    const source = Object.defineProperty({}, 'user', { enumerable: true, get: read });
    const copy = { user: SHOWN };

    expect(strip(source, copy)).toBe(copy);
    expect(read).not.toHaveBeenCalled();
  });
});
