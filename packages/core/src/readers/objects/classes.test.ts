import { defineClass, describeClass, InputError, keyCase, t, type TypeLike } from '@mapwright/core';
import { describe, expect, test } from 'vitest';
import { builder, declare, faultsOf, strict } from '../../testing/mapping.js';

class Account {
  id!: number;
  name!: string;
  nickname?: string;
  roles = ['user'];
  #visits = 0;

  visit(): number {
    return ++this.#visits;
  }
}

defineClass(Account, {
  fields: {
    id: { type: 'int', readOnly: true },
    name: { type: 'non-empty-string', key: 'full_name' },
    nickname: t.optional('string'),
    roles: 'list<string>',
  },
});

test('the result is a real instance, with its own defaults and no key for what is absent', () => {
  const [first, second] = strict.map(t.list(Account), [{ full_name: 'A' }, { full_name: 'B' }]);

  expect(first?.visit()).toBe(1);
  expect(Object.entries(first ?? {})).toEqual([
    ['name', 'A'],
    ['roles', ['user']],
  ]);
  expect(first?.roles).not.toBe(second?.roles);
});

test('finding initializers costs one extra `new`, in a tagged union too', () => {
  let built = 0;

  class Counted {
    constructor() {
      built++;
    }
  }
  defineClass(Counted, { fields: { kind: "'a'", size: '1|2' } });

  strict.map(t.union(Counted, "{kind: 'b', size: 1}"), { kind: 'a', size: 1 });

  expect(built).toBe(2);
});

test('a key replaces the name, and a read-only key is unknown', () => {
  expect(faultsOf(Account, { id: 1, name: 'A', visit: 1 })).toEqual([
    'full_name missing_value',
    'id unexpected_key',
    'name unexpected_key',
    'visit unexpected_key',
  ]);
});

describe('an instance as the source', () => {
  test('is mapped again, by property name', () => {
    const account = Object.assign(new Account(), { name: 'A', id: 1, other: true });
    const mapped = strict.map(Account, account);

    expect(Object.keys(mapped)).toEqual(['name', 'roles']);
    expect(mapped.roles).not.toBe(account.roles);
    expect(faultsOf(Account, Object.assign(account, { name: '' }))).toEqual(['name too_short']);
  });

  test('has its nested shapes read by name too', () => {
    const mapper = builder.use(keyCase('snake')).mapper();
    const Holder = declare('Holder', { fields: { homeTown: 'list<{zipCode: int}>' } });
    const holder = mapper.map(Holder, { home_town: [{ zip_code: 1 }] });

    expect(mapper.map(Holder, holder)).toEqual({ homeTown: [{ zipCode: 1 }] });
  });

  test('is too deep if it holds itself', () => {
    const Loop: TypeLike = declare('Loop', { fields: { next: t.optional(() => Loop) } });
    const loop = strict.map(Loop, {}) as Record<string, unknown>;
    loop.next = loop;

    expect(faultsOf(Loop, loop, builder.withLimits({ depth: 1 }).mapper())).toEqual([
      'next too_deep',
    ]);
  });
});

test('a setter runs, and its InputError is a fault of its field', () => {
  class Box {
    #size = 0;

    get size(): number {
      return this.#size;
    }

    set size(size: number) {
      if (size > 9) throw new InputError('Too large.');

      this.#size = size * 2;
    }
  }
  defineClass(Box, { fields: { size: { type: 'int', key: 's' } } });

  expect(strict.map(Box, { s: 2 }).size).toBe(4);
  expect(faultsOf(t.list(Box), [{ s: 10 }, {}])).toEqual(['0.s custom', '1.s missing_value']);
});

test('a subclass replaces a field and leaves its parent as it was', () => {
  class Admin extends Account {}
  defineClass(Admin, { fields: { name: 'email', level: 'int' } });

  expect(strict.map(Admin, { name: 'a@example.com', level: 1 })).toBeInstanceOf(Admin);
  expect(describeClass(Admin)?.fields.map(({ name, key }) => key ?? name)).toEqual([
    'id',
    'name',
    'nickname',
    'roles',
    'level',
  ]);
  expect(strict.map(Account, { full_name: 'A' }).name).toBe('A');
});

test('a field named __proto__ changes no prototype', () => {
  const Odd = declare('Odd', { fields: { ['__proto__']: 'json' } });
  const odd = strict.map(Odd, JSON.parse('{"__proto__": {"a": 1}}'));

  expect(odd).toBeInstanceOf(Odd);
  expect(Object.entries(odd)).toEqual([['__proto__', { a: 1 }]]);
});

describe('generic classes', () => {
  const Page = declare('Page', {
    fields: {
      items: t.list(t.param('T')),
      extra: t.optional(
        t.shape({
          both: t.tuple(t.param('K'), t.nullable(t.record('string', () => t.param('T')))),
        }),
      ),
      next: t.optional((): TypeLike => t.of(Page, { T: t.param('T'), K: t.param('K') })),
    },
  });
  const source = { items: [1], next: { items: ['x'], extra: { both: [1, { a: 'y' }] } } };
  const faults = [
    'next.items.0 invalid_type',
    'next.extra.both.0 invalid_type',
    'next.extra.both.1.a invalid_type',
  ];

  test('take arguments by name or by position', () => {
    expect(faultsOf(t.of(Page, { T: 'int', K: 'bool' }), source)).toEqual(faults);
    expect(faultsOf(t.signature('Page<int, bool>', { Page }), source)).toEqual(faults);
  });

  test('are bound by subclasses, at any depth', () => {
    class Middle extends Page {}
    class Numbers extends Middle {}
    defineClass(Middle, { typeArguments: { T: t.param('Item'), K: 'bool' } });
    defineClass(Numbers, { typeArguments: { Item: 'int' } });

    expect(faultsOf(Numbers, source)).toEqual(faults);
  });
});

describe('a class of a single value', () => {
  const Sku = declare('Sku', { fields: { code: 'non-empty-string' }, singleValue: true });
  const Home = declare('Home', { fields: { address: '{city: string}' }, singleValue: true });

  test.each<[TypeLike, unknown, unknown]>([
    [Sku, 'a', { code: 'a' }],
    [Sku, { code: 'a' }, { code: 'a' }],
    [Home, { city: 'Oslo' }, { address: { city: 'Oslo' } }],
    [Home, { address: { city: 'Oslo' } }, { address: { city: 'Oslo' } }],
  ])('%# takes either form', (type, source, result) => {
    expect(strict.map(type, source)).toEqual(result);
  });

  test.each<[TypeLike, unknown, string[]]>([
    [Sku, '', ['too_short']],
    [Sku, { code: '' }, ['code too_short']],
    [Sku, { kode: 'a' }, ['code missing_value', 'kode unexpected_key']],
    [Home, { city: 1 }, ['city invalid_type']],
    [Home, {}, ['address missing_value']],
  ])('%# reports in the form that was sent', (type, source, faults) => {
    expect(faultsOf(type, source)).toEqual(faults);
  });
});

test.each<[string, () => TypeLike]>([
  ['Bare has no fields and no constructor', () => class Bare {}],
  [
    'A.b has rules but no type',
    () => declare('A', { fields: { a: 'int', b: { notBlank: true } } }),
  ],
  [
    'a and b both have the key "a"',
    () => declare('A', { fields: { a: 'int', b: { type: 'int', key: 'a' } } }),
  ],
  [
    'A is a @SingleValue()',
    () => declare('A', { fields: { a: 'int', b: 'int' }, singleValue: true }),
  ],
  [
    'A.a: Expected a type, but got undefined',
    () => declare('A', { fields: { a: undefined as never } }),
  ],
  [
    'A.size has a getter and no setter',
    () => {
      const target = declare('A', { fields: { size: 'int' } });
      Object.defineProperty(target.prototype, 'size', { get: () => 1 });

      return target;
    },
  ],
  [
    'new Needy() threw',
    () => {
      class Needy {
        length: number;

        constructor(text: string) {
          this.length = text.length;
        }
      }
      defineClass(Needy, { fields: { length: 'int' } });

      return Needy;
    },
  ],
])('%s', (message, create) => {
  expect(() => strict.warmup(create())).toThrow(message);
});
