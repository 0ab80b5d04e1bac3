import { t, type TypeLike } from '@mapwright/core';
import { toJsonSchemas } from '@mapwright/schema';
import { describe, expect, test } from 'vitest';
import { closed, declared, INTEGER, schemaOf, STRING } from '../testing/classes.js';

const ROLES = { type: 'string', enum: ['admin', 'guest'] };
const Role = t.annotate(t.literal('admin', 'guest'), {
  name: 'Role',
  description: 'Who may do what.',
});
const ROLE = { $ref: '#/$defs/Role' };

describe('an annotated type', () => {
  test('with a name is one definition, wherever it stands, for input and output alike', () => {
    const type = t.shape({
      a: Role,
      b: t.optional(t.nullable(Role), 'guest'),
      c: t.list(Role),
      d: t.union(Role, t.literal('none')),
    });
    const { schemas, definitions } = toJsonSchemas([{ type }, { type: Role, io: 'output' }]);

    expect(definitions).toEqual({ Role: { ...ROLES, description: 'Who may do what.' } });
    expect(schemas[1]).toEqual(ROLE);
    expect(schemas[0]?.properties).toEqual({
      a: ROLE,
      b: { anyOf: [ROLE, { type: 'null' }], default: 'guest' },
      c: { type: 'array', items: ROLE },
      d: { anyOf: [ROLE, { type: 'string', const: 'none' }] },
    });
  });

  test('without a name has its keywords in place, under those of its field', () => {
    const At = t.annotate(t.date({ formats: ['unix'] }), {
      description: 'When.',
      example: new Date(1000),
      deprecated: true,
    });
    const Event = declared(class Event {}, {
      fields: {
        at: { type: At, description: 'The start.' },
        id: { type: 'int', deprecated: true },
      },
    });

    expect(schemaOf(Event).properties).toEqual({
      at: { type: 'number', description: 'The start.', examples: [1], deprecated: true },
      id: { ...INTEGER, deprecated: true },
    });
  });

  test('names a recursive shape', () => {
    const Tree: TypeLike = t.annotate(t.shape({ kids: t.list((): TypeLike => Tree) }), {
      name: 'Tree',
    });

    expect(schemaOf(t.list(Tree)).$defs).toEqual({
      Tree: closed({ kids: { type: 'array', items: { $ref: '#/$defs/Tree' } } }),
    });
  });

  test("gives its name to nothing that a field's transformer makes of it", () => {
    const transformers = [{ to: 'int', transform: () => 1 }];
    const User = declared(class User {}, {
      fields: { rank: { type: Role, transformers }, role: Role },
    });
    const { properties, $defs } = schemaOf(User, { io: 'output' });

    expect(properties).toMatchObject({ rank: INTEGER, role: ROLE });
    expect(Object.keys($defs ?? {})).toEqual(['Role']);
  });

  test('around a class leaves that class its own definition', () => {
    const User = declared(class User {}, { fields: { id: 'int' } });

    expect(schemaOf(t.annotate(User, { name: 'Member' }))).toEqual(closed({ id: INTEGER }));
  });
});

test.each<[string, TypeLike, object, object?]>([
  ['a day', t.day({ min: '2025-01-01' }), { ...STRING, format: 'date' }],
  [
    'a format',
    t.format('sku', Boolean, { pattern: /^\w+$/ }),
    { ...STRING, format: 'sku', pattern: '^\\w+$' },
  ],
  ['a multiple', t.number({ multipleOf: 0.01 }), { type: 'number', multipleOf: 0.01 }],
  [
    'an international address',
    t.email({ international: true }),
    { ...STRING, format: 'idn-email' },
  ],
  [
    'a decimal',
    t.decimal({ scale: 2, min: '0.5' }),
    {
      anyOf: [
        { ...STRING, pattern: '^-?\\d+(?:\\.\\d{1,2})?$' },
        { type: 'number', minimum: 0.5 },
      ],
    },
    { ...STRING, pattern: '^-?\\d+(?:\\.\\d{1,2})?$' },
  ],
  [
    'a unique list',
    t.list('int', { unique: true }),
    { type: 'array', items: INTEGER, uniqueItems: true },
    { type: 'array', items: INTEGER },
  ],
])('the schemas of %s', (_name, type, input, output = input) => {
  expect([schemaOf(type), schemaOf(type, { io: 'output' })]).toEqual([input, output]);
});

describe('a field that is required on a condition', () => {
  const requiredIf = [{ field: 'kind', is: 'company' }];
  const kind = { type: 'string', key: 'type' };
  const vat = { type: t.optional('string'), requiredIf };

  test('is if and then, by the keys of the input', () => {
    expect(schemaOf(declared(class Customer {}, { fields: { kind, vat } }))).toMatchObject({
      if: { properties: { type: { const: 'company' } }, required: ['type'] },
      then: { properties: { vat: { not: { type: 'null' } } }, required: ['vat'] },
    });
  });

  test('leaves no trace in OpenAPI 3.0, in output, or where the condition is a function', () => {
    const Two = declared(class Two {}, { fields: { kind, vat, name: vat } });
    const Tested = declared(class Tested {}, {
      fields: { kind, vat: { ...vat, requiredIf: [{ field: 'kind', is: Boolean }] } },
    });
    const keywords = ['type', 'properties', 'required', 'additionalProperties'];

    expect(schemaOf(Two).allOf).toHaveLength(2);

    for (const schema of [
      schemaOf(Two, { target: 'openapi-3.0' }),
      schemaOf(Two, { io: 'output' }),
      schemaOf(Tested),
    ]) {
      expect(Object.keys(schema)).toEqual(keywords);
    }
  });
});
