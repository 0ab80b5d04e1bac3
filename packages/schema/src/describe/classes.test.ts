import { randomUUID } from 'node:crypto';
import { keyCase, MapperBuilder, t } from '@mapwright/core';
import { describe, expect, test } from 'vitest';
import { closed, declared, INTEGER, schemaOf, STRING } from '../testing/classes.js';

const builder = new MapperBuilder();

describe('fields', () => {
  const User = declared(class User {}, {
    fields: {
      id: { type: 'int', readOnly: true },
      firstName: { type: 'string', description: 'Given name', example: 'Ada' },
      mail: { type: 'string', key: 'eMail' },
      password: { type: t.optional('string', 'hunter2'), secret: true },
      notes: { type: t.optional('string'), outputGroups: ['admin'] },
    },
  });
  const firstName = { ...STRING, description: 'Given name', examples: ['Ada'] };

  test('input has secrets, without their defaults, and no read-only field', () => {
    const password = { ...STRING, writeOnly: true };

    expect(schemaOf(User)).toEqual(
      closed({ firstName, eMail: STRING, password, notes: STRING }, ['firstName', 'eMail']),
    );
  });

  test('output has read-only fields, and no secret', () => {
    expect(schemaOf(User, { io: 'output' })).toEqual(
      closed({ id: { ...INTEGER, readOnly: true }, firstName, eMail: STRING }),
    );
  });

  test('output has the fields of the named groups', () => {
    expect(schemaOf(User, { io: 'output', groups: ['admin'] }).properties?.notes).toEqual(STRING);
  });

  test("keys are in the builder's case, but for a field's own", () => {
    const { required } = schemaOf(User, { builder: builder.use(keyCase('snake')) });

    expect(required).toEqual(['first_name', 'eMail']);
  });

  test('a field that must not be blank is required, and refuses null and spaces', () => {
    const Form = declared(class Form {}, {
      fields: { name: { type: t.optional('?string'), notBlank: true } },
    });

    expect(schemaOf(Form)).toEqual(closed({ name: { ...STRING, pattern: String.raw`\S` } }));
  });

  test('a date in an example is written as the field takes it', () => {
    const Trip = declared(class Trip {}, {
      fields: { day: { type: t.date({ formats: ['dd/MM/yyyy'] }), example: new Date(0) } },
    });

    expect(schemaOf(Trip).properties?.day?.examples).toEqual(['01/01/1970']);
  });
});

describe('defaults', () => {
  let counter = 0;

  function defaultOf(create: () => unknown): unknown {
    class Holder {
      value = create();
    }

    const schema = schemaOf(declared(Holder, { fields: { value: 'json' } }));

    expect(schema.required).toBeUndefined();

    return schema.properties?.value?.default;
  }

  test.each<[unknown, unknown]>([
    [false, false],
    [null, null],
    [{ tags: ['a'] }, { tags: ['a'] }],
    [new Set([1]), [1]],
    [12n, '12'],
    [new URL('https://example.com'), 'https://example.com/'],
  ])('a constant initializer, %o, is shown', (value, shown) => {
    expect(defaultOf(() => value)).toEqual(shown);
  });

  test.each<[string, () => unknown]>([
    ['an id', randomUUID],
    ['a counter', () => counter++],
    ['a date', () => new Date()],
    ['a timestamp', Date.now],
    ['a day as text', () => new Date().toISOString().slice(0, 10)],
    ['a time inside an object', () => ({ at: new Date() })],
    ['an instance', () => new Map()],
    ['a function', () => String],
  ])('%s is not', (_name, create) => {
    expect(defaultOf(create)).toBeUndefined();
  });

  test('a default function is not, and neither is the default of a partial field', () => {
    const Patch = declared(class Patch {}, {
      fields: {
        id: t.optional('string', randomUUID),
        size: { type: t.optional('int', 5), partial: true },
      },
    });

    expect(schemaOf(Patch)).toEqual(closed({ id: STRING, size: INTEGER }, []));
  });
});

describe('other ways to build', () => {
  test('each constructor is a form, and one of a single parameter also takes it bare', () => {
    class Colour {
      static fromHex = (): Colour => new Colour();
    }

    declared(Colour, {
      constructors: [
        {
          parameters: [
            ['red', 'int'],
            ['green', 'int'],
          ],
        },
        { method: 'fromHex', parameters: [['hex', 'string']] },
      ],
    });

    expect(schemaOf(Colour)).toEqual({
      anyOf: [closed({ red: INTEGER, green: INTEGER }), STRING, closed({ hex: STRING })],
    });
    expect(schemaOf(Colour, { io: 'output' })).toEqual({
      type: 'object',
      properties: { red: INTEGER, green: INTEGER, hex: STRING },
    });
  });

  test("a parameter's secrecy and key hold for the field of its name", () => {
    const Login = declared(class Login {}, {
      fields: { name: 'string', pin: 'int' },
      constructors: [
        {
          parameters: [
            ['name', 'string', { key: 'user' }],
            ['pin', 'int', { secret: true }],
          ],
        },
      ],
    });

    expect(schemaOf(Login, { io: 'output' })).toEqual(closed({ user: STRING }));
  });

  test('a single value is read both ways and written bare', () => {
    const Sku = declared(class Sku {}, { fields: { code: 'string' }, singleValue: true });

    expect(schemaOf(Sku)).toEqual({ anyOf: [STRING, closed({ code: STRING })] });
    expect(schemaOf(Sku, { io: 'output' })).toEqual(STRING);
  });

  test('an inferred type is any of its classes, with the keys that pick one', () => {
    const payment = t.token<object>('Payment');
    const Card = declared(class Card {}, { fields: { number: 'string' } });
    const Cash = declared(class Cash {}, { fields: { by: "'cash'" } });
    const inferring = builder.infer(payment, [Card, Cash], [['by', 'string']], () => Card);

    expect(schemaOf(payment, { builder: inferring }).anyOf).toEqual([
      closed({ by: STRING, number: STRING }),
      { $ref: '#/$defs/Cash' },
    ]);
    expect(schemaOf(payment, { builder: inferring, io: 'output' }).anyOf).toEqual([
      { $ref: '#/$defs/Card' },
      { $ref: '#/$defs/Cash' },
    ]);
  });
});

describe('converters and transformers', () => {
  const Money = declared(class Money {}, { fields: { cents: 'int' } });
  const convert = (value: unknown): unknown => value;
  const transform = convert;

  test("a field's converter adds the input that it takes", () => {
    const Query = declared(class Query {}, {
      fields: {
        ids: { type: '?list<int>', converters: [{ from: 'string', convert }] },
        name: { type: 'non-empty-string', converters: [{ from: 'string', convert }] },
        size: { type: 'int', converters: [{ from: 'string', to: 'bool|date', convert }] },
      },
    });

    expect(schemaOf(Query).properties).toEqual({
      ids: { anyOf: [STRING, { type: 'array', items: INTEGER }, { type: 'null' }] },
      name: { ...STRING, minLength: 1 },
      size: INTEGER,
    });
  });

  test("a builder's converter shows on a class, and not on a scalar", () => {
    const converting = builder
      .registerConverter({ from: 'string', to: Money, convert })
      .registerConverter({ from: 'string', to: 'int', convert });

    expect(schemaOf(Money, { builder: converting }).anyOf).toEqual([
      STRING,
      { $ref: '#/$defs/Money' },
    ]);
    expect(schemaOf('int', { builder: converting })).toEqual(INTEGER);
  });

  test.each([
    [Money, { from: Money, to: 'string' }, STRING],
    [class Euros extends Money {}, { from: Money, to: 'string' }, STRING],
    [Money, { from: Money }, {}],
    [Money, { from: 'object', to: 'int' }, INTEGER],
    ['date', { from: t.optional('date|bigint'), to: 'int' }, INTEGER],
    ['float', { from: 'int', to: 'string' }, { anyOf: [STRING, { type: 'number' }] }],
    ['string', { from: 'string', to: 'string' }, STRING],
    ['int', { from: Money, to: 'string' }, INTEGER],
  ])('output %# is what a transformer says that it writes', (type, rule, schema) => {
    const transforming = builder.registerTransformer({ ...rule, transform } as never);

    expect(schemaOf(type, { builder: transforming, io: 'output' })).toEqual(schema);
  });
});
