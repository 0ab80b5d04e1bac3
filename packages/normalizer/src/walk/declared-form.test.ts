import { DefinitionError, defineClass, MapperBuilder, t, type TypeLike } from '@mapwright/core';
import { createNormalizer } from '@mapwright/normalizer';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { declare, expectJson, expectRefused, plain } from '../testing/outputs.js';

const User = declare('User', { id: t.int(), password: { type: t.string(), secret: true } });
const Named = declare('Named', { name: t.string() });
const Page = declare('Page', { items: t.list(t.param('T')) });
const Email = declare('Email', { text: t.string() }, { singleValue: true });
const Card = declare('Card', { method: "'card'", last4: t.string() });
const Transfer = declare('Transfer', { method: "'transfer'", iban: t.string() });
const Empty = declare('Empty', {});

class Admin extends User {}
defineClass(Admin, { fields: { level: t.int() } });

class Entity {
  get id() {
    return 1;
  }

  toJSON() {
    return row;
  }
}

const row = { id: 1, password: 'hunter2', name: 'a', level: 9 };
const payment = { method: 'transfer', last4: '1234', iban: 'NO93' };
const USER = '{"id":1}';

describe('a projection', () => {
  test.each<[string, TypeLike, unknown, string]>([
    ['a row', User, row, USER],
    ['a subclass', User, Admin.of(row), USER],
    ["an ORM's entity", User, new Entity(), USER],
    ['a list', t.list(User), new Set([row]), `[${USER}]`],
    ['a tuple', t.tuple('int', User), [1, row], `[1,${USER}]`],
    ['a record', t.record('string', User), { a: row, b: undefined }, `{"a":${USER}}`],
    ['a Map', t.map('int', User), new Map([[7, row]]), `{"7":${USER}}`],
    ['listed keys', "record<'id'|'level', int>", row, '{"id":1,"level":9}'],
    [
      'a rest',
      t.shape({ b: User }, { rest: 'record<string, int>' }),
      { a: 1, b: row },
      `{"b":${USER},"a":1}`,
    ],
    ['a rest over an instance', 'array{id: int, ...array<string, string>}', User.of(row), USER],
    ['a generic class', t.of(Page, { T: User }), { items: [row] }, `{"items":[${USER}]}`],
    ['an intersection', t.all(User, Named), row, '{"id":1,"name":"a"}'],
    [
      'an intersection with a union',
      t.all(t.union(Card, Transfer), User),
      { ...payment, ...row },
      '{"method":"transfer","iban":"NO93","id":1}',
    ],
    [
      'an instance in an intersection with a union',
      t.all(User, t.union(Card, Transfer)),
      User.of({ ...payment, ...row }),
      '{"id":1,"method":"transfer","iban":"NO93"}',
    ],
    [
      'a secret of any member of an intersection',
      t.all('array{password: string}|array{pin: int}', User),
      row,
      USER,
    ],
    [
      'an intersection that may be null',
      t.list(t.all(t.nullable(User), t.nullable(Named))),
      [null, row],
      '[null,{"id":1,"name":"a"}]',
    ],
    ['an intersection of scalars', t.all('json', 'string'), 'a', '"a"'],
    ['a refinement', t.refine(User, () => false), row, USER],
    ['what is optional', 'array{id: int, nick?: string}', row, USER],
    ['null', t.list(t.nullable(User)), [null, row], `[null,${USER}]`],
    ['any JSON', 'array{a: json}', { a: [User.of(row)] }, `{"a":[${USER}]}`],
    ['an instance', t.list(t.instance(User)), [User.of(row)], `[${USER}]`],
    ['a token', t.token('Thing'), User.of(row), USER],
    ['past a bound or format', 'list{positive-int, email}', [-1, 'no'], '[-1,"no"]'],
    ['the forms of a bigint', 'list<bigint>', [1n, 2, '30'], '["1","2","30"]'],
    [
      'what toJSON() gives',
      'list<string>',
      [{ toJSON: () => '1.50' }, Object('a')],
      '["1.50","a"]',
    ],
    ['a URL', URL, new URL('https://example.com'), '"https://example.com/"'],
    [
      'single values',
      t.list(Email),
      [Email.of({ text: 'a' }), { text: 'b' }, 'c'],
      '["a","b","c"]',
    ],
    ['an instance with no fields', Empty, Empty.of({ a: 1 }), '{"a":1}'],
    ['a Standard Schema', t.list(z.object({ id: z.number() })), [row], `[${USER}]`],
    ['an optional Standard Schema', t.shape({ a: z.string().optional() }), {}, '{}'],
    ['a Standard Schema of a scalar', z.string().transform(Number), 5, '5'],
  ])('writes %s', (_name, as, value, expected) => expectJson(value, expected, { as }));

  test.each<[TypeLike, unknown, string, string]>([
    [t.list(User), [row, {}], '1.id', 'expected int, but it is missing.'],
    ['array{a: ?int}', {}, 'a', 'expected int|null, but it is missing.'],
    ['array{toString: int}', {}, 'toString', 'expected int, but it is missing.'],
    ['array{a: int, ...array<string, int>}', {}, 'a', 'expected int, but it is missing.'],
    ['array{a: json}', {}, 'a', 'expected json, but it is missing.'],
    [t.list(z.array(z.object({}))), [new Set([row])], '0', 'its schema refuses it.'],
    ['list<int>', [undefined], '0', 'expected int, but it is missing.'],
    [User, { id: 'one' }, 'id', 'expected int, but got a string.'],
    [User, { id: 1.5 }, 'id', 'expected int, but got a number.'],
    [
      'array{a?: int}',
      { a: null },
      'a',
      'expected int, but got null. If it may be null, declare it with t.nullable.',
    ],
    ['array{a: string}', { a: row }, 'a', 'expected string, but got an object.'],
    ['array{a: date}', { a: '2024-01-01' }, 'a', 'expected date, but got a string.'],
    ['array{a: bigint}', { a: '1,2' }, 'a', 'expected bigint, but got a string.'],
    ['array{a: list<string>}', { a: 'abc' }, 'a', 'expected list<string>, but got a string.'],
    ['list<list{int}>', [[1, 2]], '0', 'expected list{int}, but got a list.'],
    [t.list(User), [[row]], '0', 'expected User, but got a list.'],
    [t.list(Named), [new Date(0)], '0', 'expected Named, but got an instance of Date.'],
    [t.list(Empty), [row], '0', 'expected Empty, but got an object.'],
    [
      t.list(t.union(Card, Transfer)),
      [{ method: 'x' }],
      '0',
      'expected Card|Transfer, but got an object.',
    ],
    [t.union(Card, Transfer), { method: 'card' }, 'last4', 'expected string, but it is missing.'],
    [t.list(z.object({ a: z.array(z.string()) })), [{ a: [1] }], '0.a.0', 'its schema refuses it.'],
  ])('refuses case %#', (as, value, path, reason) =>
    expectRefused(
      value,
      {
        code: reason.endsWith('missing.') ? 'missing_value' : 'invalid_type',
        message: `Cannot write "${path}": ${reason}`,
      },
      { as },
    ),
  );

  test("doesn't take an instance for a record, whose secrets it would give", () =>
    expectRefused(User.of(row), { code: 'invalid_type' }, { as: t.record('string', 'json') }));

  test('needs a field in a group only when the group is named', async () => {
    const as = declare('Grouped', { a: { type: t.int(), outputGroups: ['x'] } });

    await expectJson({}, '{}', { as });
    await expectRefused({}, { code: 'missing_value', path: 'a' }, { as, groups: ['x'] });
  });

  test('refuses an asynchronous schema', () => {
    const as = z.object({}).refine(() => Promise.resolve(true));

    expect(() => plain.toJson({}, { as })).toThrow(DefinitionError);
  });
});

describe("a union's member", () => {
  const ADMIN = '{"id":1,"level":9}';

  test.each<[string, TypeLike, unknown, string]>([
    [
      'class, before tag',
      t.union(Transfer, Card),
      Card.of(payment),
      '{"method":"transfer","last4":"1234"}',
    ],
    [
      'the nearest class',
      t.list(t.union(User, Admin)),
      [Admin.of(row), User.of(row)],
      `[${ADMIN},${USER}]`,
    ],
    ['tag', t.union(Card, Transfer), payment, '{"method":"transfer","iban":"NO93"}'],
    ['the most fields', t.union(User, Admin), row, ADMIN],
    ['the fields that are there', t.union(Admin, User), { id: 1 }, USER],
    ['the kinds of fields', t.union('array{id: string}', Named), row, '{"name":"a"}'],
    [
      'kind',
      t.list(t.union('int', 'bigint', User, 'list<int>')),
      [1, 1n, row, [2]],
      `[1,"1",${USER},[2]]`,
    ],
    ['each item of a list', t.union('list<int>', t.list(User)), [row], `[${USER}]`],
    ["a tuple's items", 'list{float}|list{string}', ['a'], '["a"]'],
    ['failing the tuples', 'list{float}|list<string>', ['a'], '["a"]'],
    [
      'what a list holds',
      'array{a: list<int>}|array{a: list<string>}',
      { a: ['x'] },
      '{"a":["x"]}',
    ],
    [
      'what a Map holds',
      'list{map<int, int>}|list{map<int, bool>}',
      [new Map([[1, true]])],
      '[{"1":true}]',
    ],
    [
      'an inner tag',
      t.union(t.tuple(Card), t.tuple(Transfer)),
      [payment],
      '[{"method":"transfer","iban":"NO93"}]',
    ],
    ['failing the objects', t.union(User, 'record<string, bool>'), { a: true }, '{"a":true}'],
  ])('is told by %s', (_name, as, value, expected) => expectJson(value, expected, { as }));

  test('is told in bounded steps in a nest of overlapping unions', async () => {
    const as: TypeLike = t.union(
      t.shape({ next: t.optional((): TypeLike => as), a: 'int' }),
      t.shape({ next: t.optional((): TypeLike => as), b: 'int' }),
    );

    const json = `${'{"next":'.repeat(200)}{"b":1}${',"b":1}'.repeat(200)}`;

    await expectJson(JSON.parse(json), json, { as });
  });

  test('may be one of the classes that a token is inferred as', async () => {
    const as = t.token<object>('Payment');
    const builder = new MapperBuilder().infer(as, [Card, Transfer], [], () => Card);

    await expectJson(
      payment,
      '{"method":"transfer","iban":"NO93"}',
      { as },
      createNormalizer(builder),
    );
  });
});

test('t.instance takes no plain row, whose columns nothing would filter', () => {
  const as = t.shape({ owner: t.union(t.instance(User), t.shape({ id: t.int() })) });

  expect(() => createNormalizer().toJson([row], { as: t.list(t.instance(User)) })).toThrow(
    'Cannot write "0": expected User, but got an object.',
  );
  expect(createNormalizer().toJson({ owner: row }, { as })).toBe('{"owner":{"id":1}}');
});
