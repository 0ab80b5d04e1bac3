import { runInNewContext } from 'node:vm';
import { MapperBuilder, t, type TypeLike } from '@mapwright/core';
import { createNormalizer } from '@mapwright/normalizer';
import { describe, expect, test, vi } from 'vitest';
import { declare, expectJson, expectRefused, plain } from '../testing/outputs.js';

/** As a Decimal, an ObjectId and a luxon date are: an object whose JSON is a scalar. */
class Wrapper {
  constructor(
    readonly json: unknown,
    readonly isValid = true,
  ) {}

  toJSON() {
    return this.json;
  }
}

class Long {
  readonly _bsontype = 'Long';

  constructor(readonly digits: string) {}

  toString() {
    return this.digits;
  }
}

class ZonedDate extends Date {
  override toJSON() {
    return '2024-03-01T00:00:00+09:00';
  }
}

const wrap = (json: unknown) => new Wrapper(json);
const foreignDate = (iso: string) => runInNewContext(`new Date('${iso}')`) as Date;
const TEN = '2024-01-01T10:00:00.000Z';

const converted: [string, TypeLike, unknown, unknown][] = [
  ['numeric text as a number', 'float', '19.90', 19.9],
  ['text with an exponent as a number', 'float', '1.5e-7', 1.5e-7],
  ['negative zero as zero', 'float', '-0.00', 0],
  ['the largest safe int', 'int', '9007199254740991', 2 ** 53 - 1],
  ['a whole numeric as an int', 'int', '100.00', 100],
  ['a bigint as an int', 'int', -5n, -5],
  ['a Decimal as a number', 'float', wrap('1e+30'), 1e30],
  ['a Long as an int', 'int', new Long('7'), 7],
  ['a Long as a bigint', 'bigint', new Long('9007199254740993'), '9007199254740993'],
  ['a Long as a string', 'string', new Long('7'), '7'],
  ['a Decimal as a bigint', 'bigint', wrap('1e+21'), `1${'0'.repeat(21)}`],
  ['extended JSON as a number', 'float', { $numberDecimal: '1.50' }, 1.5],
  ['boxed text as a number', 'float', Object('2'), 2],
  ['text as a numeric literal', t.literal(1, 2), '2', 2],
  ['1 as true', 'bool', 1, true],
  ['0 as false', 'bool', 0, false],
  ['a bigint as a boolean', 'bool', 1n, true],
  ['ISO text as a date', 'date', '2024-01-01T11:00:00+01:00', TEN],
  ["Postgres's text as a date", 'date', '2024-01-01 10:00:00+00', TEN],
  ["Sequelize's text as a date", 'date', '2024-01-01 04:30:00.000 -05:30', TEN],
  ['an offset with seconds', 'date', '2024-01-01 10:53:28+00:53:28', TEN],
  ['microseconds in full', 'date', '2024-01-01 11:00:00.000456+01', '2024-01-01T10:00:00.000456Z'],
  ['a zoned instant as a date', 'date', wrap('2024-01-01T11:00:00+01:00[Europe/Oslo]'), TEN],
  ['a wrapper of a Date', 'date', wrap(new Date(TEN)), TEN],
  ['a Date of another realm', 'date', foreignDate(TEN), TEN],
  ['midnight UTC as a day', t.day(), new Date('2024-03-01'), '2024-03-01'],
  ['local midnight as a day', t.day(), new Date(2024, 2, 1), '2024-03-01'],
  ["another realm's midnight as a day", t.day(), foreignDate('2024-03-01'), '2024-03-01'],
  ["a zone's own midnight as a day", t.day(), wrap('2024-03-01T00:00:00+13:45'), '2024-03-01'],
  ['midnight UTC in a zone as a day', t.day(), wrap('2024-02-29T19:00:00-05:00'), '2024-03-01'],
  ['a Date subclass as a day', t.day(), new ZonedDate('2024-02-29T15:00Z'), '2024-03-01'],
  ['a plain date as a day', t.day(), wrap('2024-03-01[u-ca=gregory]'), '2024-03-01'],
  ['a number as a decimal', t.decimal(), 1e-7, '0.0000001'],
  ['a bigint as a decimal', t.decimal(), 12n, '12'],
  ['a Decimal as a decimal', t.decimal(), wrap('1.50e+3'), '1500'],
  ['a Decimal as text, where text is declared too', 'float|string', wrap('19.90'), '19.90'],
  ['a Decimal as a number, beside a literal', "float|'n/a'", wrap('19.90'), 19.9],
  ['a wrapper of a literal', "float|'n/a'", wrap('n/a'), 'n/a'],
  ['a number as itself, beside a boolean', 'bool|int', 1, 1],
  ['a bare value', declare('Price', { amount: 'float' }, { singleValue: true }), '2.50', 2.5],
];

const INEXACT = "That type can't hold it exactly.";

const refused: [string, TypeLike, unknown, string][] = [
  ['an int past 2⁵³', 'int', '9007199254740993', INEXACT],
  ['a number past 2⁵³', 'float', 9007199254740993n, INEXACT],
  ['a fraction as an int', 'int', wrap('1.5'), `got an instance of Wrapper. ${INEXACT}`],
  ['too many digits', 'float', '0.12345678901234567890', INEXACT],
  ['a number that would be infinite', 'float', '1e400', INEXACT],
  ['a number that would be zero', 'float', '1e-400', INEXACT],
  ['a Long past 2⁵³', 'int', new Long('9007199254740993'), INEXACT],
  ['empty text as a number', 'float', '', 'got a string.'],
  ['hexadecimal text', 'int', '0x10', 'got a string.'],
  ['a Decimal that is NaN', 'float', wrap('NaN'), 'got an instance of Wrapper.'],
  ['an infinite Decimal as a decimal', t.decimal(), wrap('Infinity'), 'an instance of Wrapper.'],
  ['NaN as a decimal', t.decimal(), NaN, 'got a number.'],
  ['a fraction as a bigint', 'bigint', wrap('1.5'), 'got an instance of Wrapper.'],
  ['an unsafe number as a bigint', 'bigint', 2 ** 60, 'got a number.'],
  ['2 as a boolean', 'bool', 2, 'got a number.'],
  ['text as a boolean', 'bool', '1', 'got a string.'],
  ['a time with no offset', 'date', '2024-01-01 10:00:00', 'It has no offset'],
  ['a day that does not exist', 'date', '2023-02-30T10:00:00Z', 'got a string.'],
  ['a number as a date', 'date', 0, 'got a number.'],
  ['an invalid luxon date', 'date', new Wrapper(null, false), 'it is an invalid date.'],
  ['an invalid Date as a day', t.day(), new Date(NaN), 'it is an invalid date.'],
  ['a Date with a time as a day', t.day(), new Date('2024-03-01T10:07Z'), 'not at midnight'],
  ['an instant as a day', t.day(), wrap('2024-03-01T10:07:00Z'), 'not at midnight'],
  ['a microsecond past midnight', t.day(), wrap('2024-03-01T00:00:00.000001Z'), 'not at midnight'],
];

/** A type and a value at each kind of place, with the path to it. */
function placesOf(type: TypeLike): [TypeLike, (value: unknown) => unknown, string][] {
  const Row = declare('Row', { a: type });

  return [
    [t.shape({ a: t.optional(t.nullable(type)) }), (a) => ({ a }), 'a'],
    [t.list(Row), (a) => [Row.of({ a })], '0.a'],
    [t.record('string', t.list(type)), (a) => ({ key: [a] }), 'key.0'],
  ];
}

describe('a projection', () => {
  test.each(converted)('writes %s', async (_name, type, value, expected) => {
    for (const [as, place] of placesOf(type)) {
      await expectJson(place(value), JSON.stringify(place(expected)), { as });
    }
  });

  test.each(refused)('refuses %s', async (_name, type, value, reason) => {
    const message = expect.stringContaining(reason) as string;

    for (const [as, place, path] of placesOf(type)) {
      await expectRefused(place(value), { path, message }, { as });
    }
  });

  test('takes a wrapper of null where null is declared', async () => {
    await expectJson([wrap(null)], '[null]', { as: 'list<?int>' });
    await expectRefused([wrap(null)], { code: 'invalid_type' }, { as: 'list<int>' });
  });
});

test('with no projection, only a day and a decimal are converted', async () => {
  const Sale = declare('Sale', { on: t.day(), net: t.decimal(), tax: t.decimal(), count: 'int' });
  const sale = Sale.of({ on: new Date(2024, 2, 1), net: wrap('1e-7'), tax: 2, count: '3' });
  const odd = Sale.of({ on: new Date('2024-03-01T10:07Z'), net: wrap('NaN') });

  await expectJson(sale, '{"on":"2024-03-01","net":"0.0000001","tax":"2","count":"3"}');
  await expectJson(odd, '{"on":"2024-03-01T10:07:00.000Z","net":"NaN"}');
});

describe('a transformer', () => {
  const fieldWith = (type: TypeLike, ...transformers: object[]) => ({
    as: declare('Row', { a: { type, transformers: transformers as [] } }),
  });

  test('that is aimed at the declared type gets the converted value', async () => {
    const year = { from: Date, transform: (date: Date) => date.getUTCFullYear() };
    const double = { from: t.number(), transform: (number: number) => number * 2 };
    const normalizer = createNormalizer(new MapperBuilder().registerTransformer(double));

    await expectJson({ a: '2024-01-01 10:00:00.123456+00' }, '{"a":2024}', fieldWith('date', year));
    await expectJson({ a: [wrap(TEN)] }, '{"a":[2024]}', fieldWith('list<date>', year));
    await expectJson(['1.5', wrap('2')], '[3,4]', { as: 'list<float>' }, normalizer);
  });

  test('that takes any value gets the original once, and the converted one from next()', async () => {
    const price = wrap('19.90');
    const transform = vi.fn((_value: unknown, next: () => unknown) => [next()]);
    const options = fieldWith('float', { transform });

    await expectJson({ a: price }, '{"a":[19.9]}', options);
    expect(transform.mock.calls.map(([value]) => value)).toEqual([price, price, price]);
  });

  test("that is aimed at a wrapper's text converts it in its own way", () => {
    const round = { from: t.string(), transform: (text: string) => Math.round(Number(text)) };

    return expectJson({ a: wrap('1.6') }, '{"a":2}', fieldWith('int', round));
  });

  test('that hands the value back leaves it to be converted', () =>
    expectJson(
      { a: 1 },
      '{"a":true}',
      fieldWith('bool', { transform: (value: unknown) => value }),
    ));
});

describe("a union's member", () => {
  test.each<[string, TypeLike, unknown, string]>([
    ['fits as it is', 'array{a: int}|array{a: string}', { a: '1' }, '{"a":"1"}'],
    ['fits once converted', 'array{a: date}|array{a: int}', { a: '1' }, '{"a":1}'],
    ['holds the wrapper', 'array{a: int}|array{a: date}', { a: wrap(TEN) }, `{"a":"${TEN}"}`],
    [
      'has more fields',
      'array{a: int}|array{a: int, b: bool}',
      { a: 1, b: 0 },
      '{"a":1,"b":false}',
    ],
    ['keeps every key', 'array{a: int}|record<string, string>', { a: '1' }, '{"a":"1"}'],
    ['has a tag that 1 stands for', 'array{ok: false}|array{ok: true}', { ok: 1 }, '{"ok":true}'],
    ['has the very tag', "array{v: 1}|array{v: '1'}", { v: '1' }, '{"v":"1"}'],
    ['is a tuple that fits once converted', 'list{date}|list{int}', ['1'], '[1]'],
  ])('is the one that %s', (_name, as, value, expected) => expectJson(value, expected, { as }));
});

describe('an object that is no row', () => {
  const Sparse = t.shape({ name: t.optional(t.string()) });
  const Named = t.shape({ name: t.string() });

  class Opaque {}

  test.each<[string, TypeLike, unknown, unknown]>([
    ['an id beside a shape', t.union('string', Named), wrap('ab'), 'ab'],
    ['an id beside optional fields', t.union(Sparse, 'string', 'null'), wrap('ab'), 'ab'],
    ['a plain object with toJSON()', t.union('string', Named), { toJSON: () => 'ab' }, 'ab'],
    ['an id with a property of a field', 'string|array{json: int}', wrap('ab'), 'ab'],
    ['a Decimal beside a shape', t.union('float', Sparse), wrap('1.5'), 1.5],
    ['extended JSON beside a shape', t.union('float', Sparse), { $numberDecimal: '1.5' }, 1.5],
    ['a Long beside a record', 'int|record<string, json>', new Long('7'), 7],
  ])('is written as its scalar: %s', (_name, type, value, expected) =>
    expectJson([value], JSON.stringify([expected]), { as: t.list(type) }),
  );

  test.each<[string, TypeLike, unknown]>([
    ['an id where only a shape is declared', Sparse, wrap('ab')],
    ['a Long where only a shape is declared', Sparse, new Long('7')],
    ['an unknown instance beside a string', t.union('string', Sparse), new Opaque()],
    ['other properties beside a string', t.union('string', Sparse), { other: 1 }],
    ['other JSON beside a string', t.union('string', Sparse), wrap({ other: 1 })],
  ])('is never written as {}: %s', (_name, type, value) =>
    expectRefused([value], { code: 'invalid_type', path: '0' }, { as: t.list(type) }),
  );

  test('gets an error that says how to fix it', () => {
    expect(() => plain.toJson(wrap('ab'), { as: Named })).toThrow('populate the relation');
  });

  test('is not a row that lacks its optional fields, nor one that has its fields', async () => {
    await expectJson([{ other: 1 }, new Opaque()], '[{},{}]', { as: t.list(Sparse) });
    await expectJson([{}], '[{}]', { as: t.list(t.union('string', Sparse)) });
    await expectJson(wrap('ab'), '{"json":"ab"}', { as: 'string|array{json: string}' });
  });
});
