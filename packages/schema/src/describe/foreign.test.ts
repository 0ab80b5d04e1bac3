import { randomUUID } from 'node:crypto';
import { t } from '@mapwright/core';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { INTEGER, schemaOf, STRING } from '../testing/classes.js';
import { validatorOf } from '../testing/validators.js';

function foreign(jsonSchema?: object) {
  const validate = (value: unknown) => ({ value });

  return { '~standard': { version: 1, vendor: 'acme', validate, jsonSchema } } as const;
}

test("takes in another library's schema, in the dialect that was asked for", () => {
  const type = t.shape({ size: z.number().positive().nullable() });

  expect(schemaOf(type, { target: 'openapi-3.0' }).properties).toEqual({
    size: { type: 'number', minimum: 0, exclusiveMinimum: true, nullable: true },
  });
});

test('moves its definitions among ours, so that its references still lead somewhere', () => {
  const label = z.string().meta({ id: 'a/Label' });
  const tree: z.ZodType = z.object({ label, children: z.array(z.lazy(() => tree)) });
  const type = t.shape({ tree });
  const validate = validatorOf(type);

  expect(Object.keys(schemaOf(type).$defs ?? {})).toEqual(['Recursive', 'aLabel']);
  expect(validate({ tree: { label: 'a', children: [{ label: 'b', children: [] }] } })).toBe(true);
  expect(validate({ tree: { label: 'a', children: [{ label: 2, children: [] }] } })).toBe(false);
});

test('keeps only its constant defaults', () => {
  const type = z.object({ id: z.string().default(randomUUID), role: z.string().default('user') });

  expect(schemaOf(type).properties).toEqual({ id: STRING, role: { ...STRING, default: 'user' } });
});

test('lets it say whether its field may be absent', () => {
  const type = t.shape({ a: z.int(), b: z.int().optional(), c: z.int().default(1) });

  expect(schemaOf(type).required).toEqual(['a']);
  expect(schemaOf(type, { io: 'output' }).required).toEqual(['a', 'c']);
});

test('asks for the side that is being described', () => {
  const type = foreign({ input: () => STRING, output: () => INTEGER });

  expect([schemaOf(type), schemaOf(type, { io: 'output' })]).toEqual([STRING, INTEGER]);
});

test('leaves open a schema that can not describe itself', () => {
  expect(schemaOf(foreign())).toEqual({});
});

test.each([
  [z.date(), /Date cannot be represented.+Wrap it in fromZod\(\)/],
  [foreign({ input: () => ({ $ref: '#/other' }) }), /refers to "#\/other"/],
])('says why schema %# has no description', (type, text) => {
  expect(() => schemaOf(type)).toThrow(text);
});
