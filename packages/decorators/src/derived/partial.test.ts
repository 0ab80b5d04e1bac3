import { t, type TypeLike } from '@mapwright/core';
import { Check, Constructor, Field, PartialType, Transform, type Ref } from '@mapwright/decorators';
import { expect, test } from 'vitest';
import { faultsOf, mapper } from '../testing/mapping.js';

class Address {
  @Field(t.string(), { label: 'City' }) city!: string;
  @Field(t.string()) country = 'FR';
  @Field(t.optional(t.string()), { secret: true }) doorCode?: string;
}

const Settings = t.shape({
  theme: t.annotate(t.optional(t.literal('light', 'dark'), 'light'), {
    messages: 'No such theme.',
  }),
  mail: t.shape({ daily: t.optional(t.boolean(), true), hour: t.int() }),
});

class User {
  @Field(t.string()) name!: string;
  @Field(t.nullable(Address)) home!: Address | null;
  @Field(t.list(Address)) others!: Address[];
  @Field(t.record('string', Address)) byName!: Record<string, Address>;
  @Field(Settings) settings!: { theme: 'light' | 'dark'; mail: { daily: boolean; hour: number } };
  @Field(t.optional(() => User)) manager?: Ref<User>;
}

class Update extends PartialType(User, { deep: true }) {}

test('a deep PATCH holds only what was sent, at every depth', () => {
  const sent = {
    home: { doorCode: '1' },
    settings: { mail: {} },
    manager: { manager: { home: {} } },
  };

  expect(JSON.parse(JSON.stringify(mapper.map(Update, sent)))).toEqual(sent);
  expect(mapper.map(Update, { home: null }).home).toBeNull();
  expect(faultsOf(PartialType(User), { home: {} })).toEqual(['home.city missing_value']);
  expect(faultsOf(User, { home: {} })).toContain('home.city missing_value');
});

test('what is sent keeps its rules, labels, messages and secrets', () => {
  const sent = { home: { city: 1, doorCode: 1234, zip: 1 }, settings: { theme: 'red' } };

  expect(
    mapper.tryMap(Update, sent).error?.messages.map((each) => [each.label, each.toString()]),
  ).toEqual([
    ['City', 'Expected text, but got 1.'],
    [undefined, 'Expected text, but got ***.'],
    [undefined, 'The key "zip" is not allowed.'],
    [undefined, 'No such theme.'],
  ]);
});

test('the items of a list and the values of a record stay whole', () => {
  expect(faultsOf(Update, { others: [{}], byName: { a: {} } })).toEqual([
    'others.0.city missing_value',
    'byName.a.city missing_value',
  ]);
  expect(mapper.map(Update, { others: [{ city: 'Lyon' }] }).others?.[0]).toBeInstanceOf(Address);
});

test('an object stays whole where code reads it, or where its fields tell which it is', () => {
  @Constructor(['cents', t.int()], ['currency', t.string()])
  class Money {
    constructor(
      readonly cents: number,
      readonly currency: string,
    ) {}
  }

  const Pet = t.union(
    t.shape({ kind: t.literal('cat'), lives: 'int' }),
    t.shape({ kind: t.literal('dog') }),
  );

  @Check(({ from, to }: Period) => from <= to)
  class Period {
    @Field(t.day()) from!: string;
    @Field(t.day()) to!: string;
  }

  @Check(({ compared }) => compared.city.length > 0, { fields: ['compared'] })
  class Whole {
    @Field(Money) price!: Money;
    @Field(Pet) pet!: object;
    @Field(t.refine(Address, ({ city }) => city.length > 0)) refined!: Address;
    @Field(Address) @Check(({ city }: Address) => city.length > 0) checked!: Address;
    @Field(Address)
    @Transform({ from: Address, transform: ({ country }) => country })
    masked!: Address;
    @Field(Address) compared!: Address;
    @Field(Period) period!: Period;
  }

  const sent = {
    price: { cents: 1 },
    pet: { kind: 'cat' },
    refined: {},
    checked: {},
    masked: {},
    compared: {},
    period: { from: '2025-02-02' },
  };

  expect(faultsOf(PartialType(Whole, { deep: true }), sent)).toEqual(
    [
      'price.currency',
      'pet.lives',
      'refined.city',
      'checked.city',
      'masked.city',
      'compared.city',
      'period.to',
    ].map((path) => `${path} missing_value`),
  );
  expect(
    faultsOf(PartialType(Whole, { deep: true }), {
      period: { from: '2025-02-02', to: '2025-01-01' },
    }),
  ).toEqual(['period custom']);
});

test('it goes through recursive shapes, intersections and generic classes', () => {
  const Tree: TypeLike = t.shape({ size: 'int', left: t.nullable((): TypeLike => Tree) });

  class Box {
    @Field(t.param('T')) content!: unknown;
    @Field(t.int()) weight!: number;
  }

  class Mixed {
    @Field(Tree) tree!: unknown;
    @Field(t.all(Address, t.shape({ floor: 'int' }))) flat!: object;
    @Field(t.of(Box, { T: 'int' })) box!: Box;
  }

  const Patch = PartialType(Mixed, { deep: true });

  expect(faultsOf(Patch, { tree: { left: { left: {} } }, flat: {}, box: {} })).toEqual([]);
  expect(faultsOf(Patch, { box: { content: 'a' } })).toEqual(['box.content invalid_type']);
});
