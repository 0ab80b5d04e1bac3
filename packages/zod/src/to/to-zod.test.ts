import {
  defineClass,
  DefinitionError,
  anyKeyCase,
  keyCase,
  MapperBuilder,
  t,
  type Type,
  type TypeLike,
} from '@mapwright/core';
import { fromZod, toZod } from '@mapwright/zod';
import fc from 'fast-check';
import { assert, describe, expect, test, vi } from 'vitest';
import * as z from 'zod';

const strict = new MapperBuilder();

class Sku {
  code!: string;
}

class Line {
  sku!: Sku;
  quantity = 1;
}

class Order {
  id?: number;
  placedAt!: Date;
  lines!: Line[];
  parent?: Order;
}

class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  static at = (both: number): Point => new Point(both, both);
}

class Search {}

defineClass(Sku, { fields: { code: 'non-empty-string' }, singleValue: true });
defineClass(Line, {
  fields: { sku: Sku, quantity: { type: 'positive-int', key: 'qty', description: 'How many' } },
});
defineClass(Order, {
  fields: {
    id: { type: 'int', readOnly: true },
    placedAt: 'date',
    lines: t.list(Line),
    parent: t.optional(Order),
  },
});
defineClass(Point, {
  constructors: [
    {
      parameters: [
        ['x', 'int'],
        ['y', 'int'],
      ],
    },
    { method: 'at', parameters: [['both', 'int']] },
  ],
});
defineClass(Search, {
  fields: {
    a: {
      type: t.optional('list<string>'),
      converters: [{ from: 'string', convert: (text: string) => text.split(',') }],
    },
  },
});

const order = { placedAt: '2024-02-29', lines: [{ sku: 'A1' }, { sku: { code: 'B2' }, qty: 2 }] };
const tree: Type = t.shape({ a: t.optional(t.list(() => tree)) });
const Level = { LOW: 1, HIGH: 2 };

// prettier-ignore
const TYPES: TypeLike[] = [
  t.string({ min: 1, max: 1 }), t.string({ pattern: /^A/i }), 'email', 'uuid', 'url', 'timezone',
  'numeric-string', 'int<1, 2>', t.number({ gt: 0, lt: 2 }), t.number({ min: 1, max: 1.5 }), 'bool',
  'null', "'a'", "'a'|1|null", t.enum(Level), 'bigint', 'date', URL, 'json', 'int|string', '?date',
  'date|string', 'non-empty-list<int>', 'list<date>', t.tuple('int', t.optional('string')),
  'set<int>', 'array<string, date>', 'array<int, int>', "array<'a', int>", 'map<string, int>',
  'non-empty-array<string, int>', 'array{a: int, b?: date}', t.shape({ a: t.optional('int', 2) }),
  'array{a: int, ...array<string, bool>}', 'array{a: int, ...array<int, int>}',
  "array{a: 1, b?: date}|array{a: 2}", 'array{a: int}|array{a: float}', 'array{a: int}&array{b?: int}',
  t.all('int', t.number({ gt: 1 })), t.refine('int', (count) => count > 1), t.shape({ a_b: 'int' }),
  t.shape({ aB: 'int' }), t.shape({ a: fromZod(z.string().transform(Number)) }),
  t.set(fromZod(z.string().transform(Number))), tree, Sku, Line, Order, Point, Search,
];

// prettier-ignore
const ATOMS = [
  null, true, 0, 1, 2, 1.5, '', 'a', '😀', '1', 'a,b', 'ada@example.com', '2024-02-29', '2023-02-29',
  'https://example.com', 'ftp://example.com', 'Europe/Paris', '123e4567-e89b-42d3-a456-426614174000',
  [], {}, [1], { a: 1 }, { a: 'a' }, { 1: 1 }, { aB: 1 }, { a_b: 1 }, { x: 1, y: 2 }, { sku: 'A1' }, order,
];

const atom = fc.constantFrom<unknown>(...ATOMS);
const keys = fc.constantFrom('a', 'b', '1', 'sku', 'qty', 'id', 'code');
const values = [
  ...ATOMS,
  ...fc.sample(
    fc.oneof(
      fc.array(atom, { maxLength: 2 }),
      fc.dictionary(keys, atom, { maxKeys: 2, noNullPrototype: true }),
    ),
    { seed: 5, numRuns: 600 },
  ),
];

test.each([
  ['strict', strict],
  ['open', strict.allowSuperfluousKeys()],
  ['snake case', strict.use(keyCase('snake'))],
  ['any case', strict.use(anyKeyCase())],
  ['flexible', strict.flexible()],
  ['own dates', strict.registerConstructor(Date, [['year', 'int']], (year) => new Date(year))],
  ['constructing', strict.registerConstructor(t.enum(Level), [['name', 'string']], () => 1)],
])('gives the verdicts and the values of the %s mapper', (_name, builder) => {
  let accepted = 0;

  for (const [index, type] of TYPES.entries()) {
    const schema = toZod(type as Type, builder);

    for (const value of values) {
      const ours = builder.mapper().tryMap(type as Type, value);
      const { success, data } = schema.safeParse(value);

      expect([success, data], `${index}: ${JSON.stringify(value)}`).toStrictEqual([
        ours.ok,
        ours.value,
      ]);
      accepted += Number(success);
    }
  }

  expect(accepted).toBeGreaterThan(1000);
});

describe('structure', () => {
  test("a shape is zod's own object, to pick from and extend", () => {
    const schema = toZod('array{name: string, tags: list<int>, at?: date}');

    assert(schema instanceof z.ZodObject);

    const derived = schema.pick({ at: true }).extend({ id: z.int() });

    expect(schema.shape.tags).toBeInstanceOf(z.ZodArray);
    expect(derived.parse({ id: 1, at: 0 })).toEqual({ id: 1, at: new Date(0) });
  });

  test("a class is an object too, with zod's own JSON Schema", () => {
    const schema = toZod(Order);

    expect(schema).toBeInstanceOf(z.ZodObject);
    expect(z.toJSONSchema(schema, { io: 'input' })).toMatchObject({
      properties: {
        placedAt: { type: 'string', format: 'date-time' },
        lines: { items: { properties: { qty: { minimum: 1, description: 'How many' } } } },
        parent: { $ref: '#/$defs/__schema0' },
      },
      required: ['placedAt', 'lines'],
    });
  });

  test('a tagged union is a discriminated one', () => {
    const schema = toZod("array{by: 'card', last4: string}|array{by: 'cash'|'cheque'}");

    expect(schema).toBeInstanceOf(z.ZodDiscriminatedUnion);
    expect(schema.safeParse({ by: 'card' }).error?.issues).toMatchObject([{ path: ['last4'] }]);
  });

  test('a zod schema comes back as it was', () => {
    const schema = z.ipv4();

    expect(toZod(fromZod(schema))).toBe(schema);
    expect(toZod(schema)).toBe(schema);
  });

  test('it serves inside other schemas, and compiled', () => {
    const schema = z.compile(z.object({ orders: z.array(toZod(Order)) }));

    expect(schema.parse({ orders: [order] })).toStrictEqual({
      orders: [strict.mapper().map(Order, order)],
    });
  });

  test('a Set and a Map may be given as they are', () => {
    const value = [new Set([1]), new Map([[1, 'a']])];

    expect(toZod('list{set<int>, map<int, string>}').parse(value)).toEqual(value);
  });
});

test('issues have their paths, and those of the mapper keep its code', () => {
  const { error } = toZod(Order).safeParse({ placedAt: 'soon', lines: [{ sku: 'A', qty: 0 }] });

  expect(error?.issues).toMatchObject([
    { path: ['placedAt'], code: 'custom', params: { code: 'invalid_date' } },
    { path: ['lines', 0, 'qty'], code: 'too_small', minimum: 1 },
  ]);
});

test('a check runs once, however deep, and an asynchronous one needs parseAsync', async () => {
  class Account {}
  class Team {}
  const callback = vi.fn((name: string) => Promise.resolve(name !== 'ada'));
  defineClass(Account, { fields: { name: { type: 'string', checks: [{ callback }] } } });
  defineClass(Team, { fields: { lead: Account } });
  const schema = toZod(Team, strict, { context: 'tenant' });

  const { error } = await schema.safeParseAsync({ lead: { name: 'ada' } });

  expect(error?.issues).toMatchObject([{ path: ['lead', 'name'] }]);
  expect(callback.mock.calls).toEqual([['ada', 'name', expect.anything(), 'tenant']]);
  expect(await schema.parseAsync({ lead: { name: 'bob' } })).toBeInstanceOf(Team);
  expect(() => schema.parse({ lead: { name: 'bob' } })).toThrow('parseAsync');
});

test('a foreign schema that the mapper reads says whether its field may be absent', () => {
  const holding = (schema: z.ZodType) => toZod(t.shape({ value: t.union(t.list('int'), schema) }));

  expect(holding(z.string()).safeParse({}).error?.issues).toMatchObject([{ path: ['value'] }]);
  expect(holding(z.string().optional()).parse({})).toStrictEqual({});
  expect(holding(z.string().default('none')).parse({})).toEqual({ value: 'none' });
});

test('each value gets a default of its own', () => {
  const schema = toZod(t.optional(t.list(t.list('int')), [[1]]));

  schema.parse(undefined)[0]?.push(2);

  expect(schema.parse(undefined)).toEqual([[1]]);
});

test('a mistake in a declaration shows at once', () => {
  expect(() => toZod(t.list(t.unknown()))).toThrow(DefinitionError);
});
