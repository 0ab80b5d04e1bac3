import { t, type TypeLike } from '@mapwright/core';
import { toJsonSchema, type JsonSchema } from '@mapwright/schema';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { closed, declared, INTEGER, schemaOf, STRING } from '../testing/classes.js';

const Cat = declared(class Cat {}, { fields: { name: 'string', kind: "'cat'" } });
const Dog = declared(class Dog {}, { fields: { name: 'string', kind: "'dog'" } });
const cat = { $ref: '#/definitions/Cat' };
const dog = { $ref: '#/definitions/Dog' };

test('draft-07 has definitions, a list of items, and nothing beside a reference', () => {
  const Home = declared(class Home {}, {
    fields: { pet: { type: Cat, description: 'Indoors' }, at: 'list{int, int}' },
  });

  expect(toJsonSchema(Home, { target: 'draft-07' })).toEqual({
    $schema: 'http://json-schema.org/draft-07/schema#',
    ...closed({
      pet: { description: 'Indoors', allOf: [cat] },
      at: { type: 'array', items: [INTEGER, INTEGER], minItems: 2, maxItems: 2 },
    }),
    definitions: { Cat: closed({ name: STRING, kind: { ...STRING, const: 'cat' } }) },
  });
});

test.each<[TypeLike, JsonSchema]>([
  ['?int', { ...INTEGER, nullable: true }],
  ["'a'|null", { ...STRING, nullable: true, enum: ['a', null] }],
  ['null', { ...STRING, nullable: true, enum: [null] }],
  [
    t.nullable(Cat),
    {
      type: 'object',
      nullable: true,
      anyOf: [cat, { type: 'object', nullable: true, enum: [null] }],
    },
  ],
  [
    t.number({ min: 0, gt: 1, max: 5, lt: 9 }),
    { type: 'number', minimum: 1, exclusiveMinimum: true, maximum: 5 },
  ],
  [
    'list{int, string}',
    { type: 'array', items: { anyOf: [INTEGER, STRING] }, minItems: 2, maxItems: 2 },
  ],
  ['array<int, int>', { type: 'object', additionalProperties: INTEGER }],
  ['timezone', { ...STRING, example: 'Europe/Paris' }],
  [z.any().meta({ type: ['string', 'array'] }), { anyOf: [STRING, { type: 'array', items: {} }] }],
  [t.union(Cat, 'int'), { anyOf: [cat, INTEGER] }],
  [
    t.union(Cat, Dog),
    {
      oneOf: [cat, dog],
      discriminator: { propertyName: 'kind', mapping: { cat: cat.$ref, dog: dog.$ref } },
    },
  ],
])('OpenAPI 3.0 spells type %#', (type, schema) => {
  expect({ ...schemaOf(type, { target: 'openapi-3.0' }), definitions: undefined }).toEqual(schema);
});
