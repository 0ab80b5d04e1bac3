import { DefinitionError, MapperBuilder, t, type Type, type TypeLike } from '@mapwright/core';
import { toJsonSchema, type JsonSchema } from '@mapwright/schema';
import { expect, test } from 'vitest';
import { closed, INTEGER, schemaOf, STRING } from '../testing/classes.js';

const DATE_TIME = { type: 'string', format: 'date-time' };
const DIGITS = { type: 'string', pattern: String.raw`^[+-]?\d+$` };

test.each<[TypeLike, JsonSchema]>([
  [
    t.string({ min: 1, max: 5, pattern: /^a/ }),
    { type: 'string', minLength: 1, maxLength: 5, pattern: '^a' },
  ],
  [t.string({ pattern: /a/i }), STRING],
  [t.string({ pattern: new RegExp(String.raw`a\-b`) }), STRING],
  ['email', { type: 'string', format: 'email' }],
  ['uuid', { type: 'string', format: 'uuid' }],
  [URL, { type: 'string', format: 'uri' }],
  ['int<0, 100>', { type: 'integer', minimum: 0, maximum: 100 }],
  [t.number({ gt: 0, max: 1 }), { type: 'number', exclusiveMinimum: 0, maximum: 1 }],
  ['bool', { type: 'boolean' }],
  ["'a'", { type: 'string', const: 'a' }],
  ["'a'|'b'|null", { anyOf: [{ type: 'string', enum: ['a', 'b'] }, { type: 'null' }] }],
  [t.enum({ LOW: 1, HIGH: 2 }), { type: 'integer', enum: [1, 2] }],
  ['json', {}],
  ['json|int', {}],
  ['object', { anyOf: [{ type: 'object' }, { type: 'array' }] }],
  ['non-empty-list<int>', { type: 'array', items: INTEGER, minItems: 1 }],
  ['set<int>', { type: 'array', items: INTEGER }],
  [t.tuple(), { type: 'array', maxItems: 0 }],
  [
    t.tuple('int', t.optional('string')),
    { type: 'array', prefixItems: [INTEGER, STRING], minItems: 1, maxItems: 2 },
  ],
  ['map<string, int>', { type: 'object', additionalProperties: INTEGER }],
  [
    t.record(t.refine('uuid', Boolean), 'int'),
    {
      type: 'object',
      propertyNames: { type: 'string', format: 'uuid' },
      additionalProperties: INTEGER,
    },
  ],
  ['array{a: int, b?: string}', closed({ a: INTEGER, b: STRING }, ['a'])],
  ['array{a: int}&array{b: string}', closed({ a: INTEGER, b: STRING })],
  [
    t.all('int', t.number({ gt: 1 })),
    { allOf: [INTEGER, { type: 'number', exclusiveMinimum: 1 }] },
  ],
])('describes type %# alike both ways', (type, schema) => {
  expect(schemaOf(type)).toEqual(schema);
  expect(schemaOf(type, { io: 'output' })).toEqual(schema);
});

test.each<[TypeLike, JsonSchema, JsonSchema]>([
  ['bigint', { anyOf: [DIGITS, INTEGER] }, DIGITS],
  [
    'date',
    {
      anyOf: [
        DATE_TIME,
        { type: 'string', format: 'date' },
        { type: 'number', description: 'Unix seconds' },
      ],
    },
    DATE_TIME,
  ],
  [
    t.date({ formats: ['unix-ms'] }),
    { type: 'number', description: 'Unix milliseconds' },
    DATE_TIME,
  ],
  [
    t.shape({ page: t.optional('int', 1) }),
    closed({ page: { ...INTEGER, default: 1 } }, []),
    closed({ page: INTEGER }),
  ],
])('describes type %# as it is read and as it is written', (type, input, output) => {
  expect(schemaOf(type)).toEqual(input);
  expect(schemaOf(type, { io: 'output' })).toEqual(output);
});

test("takes the builder's date formats", () => {
  const builder = new MapperBuilder().supportDateFormats('dd/MM/yyyy');

  expect(schemaOf('date', { builder })).toEqual({ ...STRING, description: 'A date as dd/MM/yyyy' });
});

test('leaves optional what allowUndefinedValues() fills in', () => {
  const builder = new MapperBuilder().allowUndefinedValues();

  expect(schemaOf('array{a: ?int, b: list<int>, c: int}', { builder }).required).toEqual(['c']);
});

test('gives a definition to a shape that holds itself', () => {
  const tree: Type = t.shape({ children: t.list(() => tree) });
  const own = closed({ children: { type: 'array', items: { $ref: '#/$defs/Recursive' } } });

  expect(schemaOf(tree)).toEqual({ ...own, $defs: { Recursive: own } });
});

test('treats keys that look like keywords as data', () => {
  const type = t.shape({
    $ref: 'string',
    ['__proto__']: 'int',
    items: t.optional('json', { $ref: 'x' }),
  });

  expect(JSON.stringify(schemaOf(type).properties)).toBe(
    '{"$ref":{"type":"string"},"__proto__":{"type":"integer"},"items":{"default":{"$ref":"x"}}}',
  );
});

test('gives each caller a schema of its own', () => {
  toJsonSchema('date', { io: 'output' }).format = 'changed';

  expect(schemaOf('date', { io: 'output' })).toEqual(DATE_TIME);
});

test.each<[() => unknown, string]>([
  [() => toJsonSchema(t.param('T')), 'The type parameter T is not bound.'],
  [() => toJsonSchema(class Empty {}), 'Empty has no fields, so it has no schema.'],
  [() => toJsonSchema('int', { target: 'draft-04' as never }), 'There is no target "draft-04".'],
  [() => toJsonSchema('int', { io: 'out' as never }), 'Expected "input" or "output" as io'],
])('names mistake %#', (run, text) => {
  expect(run).toThrow(DefinitionError);
  expect(run).toThrow(text);
});
