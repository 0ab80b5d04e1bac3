import { defineClass, t, type TypeLike } from '@mapwright/core';
import { toZod } from '@mapwright/zod';
import { expect, test } from 'vitest';
import * as z from 'zod';

function issuesOf(type: TypeLike, input: unknown): string[] {
  const { issues = [] } = toZod(type).safeParse(input).error ?? {};

  return issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
}

const Age = t.annotate(t.int({ min: 18 }), {
  messages: 'Check {label}.',
  description: 'In years.',
});

test("an annotated type's messages word zod's issues", () => {
  expect(issuesOf(t.shape({ age: Age }), { age: 'a' })).toEqual(['age: Check age.']);
  expect(issuesOf(t.shape({ age: Age }), {})).toEqual(['age: Check age.']);
  expect(issuesOf(t.list(t.nullable(t.annotate(Age, { label: 'Age' }))), [null, 1])).toEqual([
    '1: Check Age.',
  ]);
  expect(z.toJSONSchema(toZod(Age), { io: 'input' }).description).toBe('In years.');
});

test("a class's messages and rules across fields hold", () => {
  class SignUp {}

  defineClass(SignUp, {
    fields: {
      email: { type: t.email(), messages: 'Enter your work email.' },
      password: 'string',
      again: { type: 'string', sameAs: 'password' },
    },
  });

  expect(issuesOf(SignUp, { password: 'a', again: 'b' })).toEqual([
    'email: Enter your work email.',
    'again: Must match password.',
  ]);
});

test("the rules that zod lacks are the mapper's, and show in zod's JSON Schema", () => {
  const schema = toZod(
    t.shape({
      price: t.decimal({ scale: 2 }),
      step: t.number({ multipleOf: 0.01 }),
      day: t.day({ min: '2025-01-01' }),
      tags: t.list('string', { unique: true }),
    }),
  );
  const { error } = schema.safeParse({
    price: '1.005',
    step: 0.1 + 0.2,
    day: '2024-12-31',
    tags: ['a', 'a'],
  });

  expect(schema.parse({ price: 19.9, step: 19.99, day: '2025-01-01', tags: [] }).price).toBe(
    '19.9',
  );
  expect(
    error?.issues.map(
      (issue) => (issue.code === 'custom' ? issue.params?.code : issue.code) as unknown,
    ),
  ).toEqual(['too_many_decimals', 'not_multiple_of', 'too_small', 'duplicate_item']);
  expect(z.toJSONSchema(schema, { io: 'input' }).properties).toMatchObject({
    step: { type: 'number', multipleOf: 0.01 },
    day: { type: 'string', format: 'date' },
  });
});

test('a class that takes a bare value is required, though its one field is optional', () => {
  class Note {}

  defineClass(Note, { fields: { text: t.optional('string') }, singleValue: true });

  expect(toZod(t.shape({ note: Note })).safeParse({}).success).toBe(false);
});
