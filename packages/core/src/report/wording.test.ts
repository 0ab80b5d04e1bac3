import { defineClass, InputError, resolveType, t, type TypeLike } from '@mapwright/core';
import { describe, expect, test } from 'vitest';
import { builder, declare, errorOf, strict } from '../testing/mapping.js';

function textsOf(type: TypeLike, source: unknown, mapper = strict): string[] {
  return errorOf(type, source, mapper).messages.map((each) => `${each.path}: ${each.toString()}`);
}

describe("a field's messages", () => {
  const Address = declare('Address', {
    fields: { city: 'string' },
    checks: [{ callback: ({ city }: { city: string }) => city !== '', body: 'No such place.' }],
  });

  const SignUp = declare('SignUp', {
    fields: {
      password: {
        type: t.string({ min: 12, pattern: /\d/ }),
        label: 'Password',
        secret: true,
        messages: { too_short: '{label} needs {min} characters, unlike {source_value}.' },
      },
      email: { type: t.email(), key: 'e_mail', messages: 'Enter {label}.' },
      tags: { type: t.optional(t.list(t.list('int'), { max: 2 })), messages: 'Bad {label}.' },
      homes: {
        type: t.optional(t.list(Address, { unique: 'city' })),
        label: 'Homes',
        messages: 'Bad.',
      },
      home: { type: t.optional(Address), label: 'Home', messages: 'Bad home.' },
    },
  });

  const valid = { password: 'correct horse 1', e_mail: 'ada@example.com' };

  test('replace the body, and keep the code and the parameters', () => {
    const [message] = errorOf(SignUp, { ...valid, password: 'hunter2' }).messages;

    expect(message).toMatchObject({
      code: 'too_short',
      parameters: { min: 12, unit: 'characters' },
      label: 'Password',
      hasDefaultBody: false,
      originalBody: 'Must have at least {min} characters.',
    });
    expect(message?.toString()).toBe('Password needs 12 characters, unlike ***.');
    expect(message?.withLocale('fr').label).toBe('Password');
  });

  test('leave the codes that they do not name, and cover an absent value', () => {
    expect(textsOf(SignUp, { password: 'correct horse' })).toEqual([
      'password: The value *** is not in the expected format.',
      'e_mail: Enter e_mail.',
    ]);
  });

  test('cover the scalar items of a list, at any depth of lists', () => {
    expect(textsOf(SignUp, { ...valid, tags: [[1, 'a'], 2] })).toEqual([
      'tags.0.1: Bad tags.',
      'tags.1: Bad tags.',
    ]);
    expect(textsOf(SignUp, { ...valid, tags: [[], [], []] })).toEqual(['tags: Bad tags.']);
  });

  test('stop at a nested object, and so does the label', () => {
    const source = { ...valid, homes: [{}, { city: '' }], home: { city: 1, zip: 1 } };

    expect(textsOf(SignUp, source)).toEqual([
      'homes.0.city: This value is required.',
      'homes.1: No such place.',
      'home.city: Expected text, but got 1.',
      'home.zip: The key "zip" is not allowed.',
    ]);
    expect(errorOf(SignUp, source).messages.filter(({ label }) => label)).toEqual([]);
    expect(textsOf(SignUp, { ...valid, home: 1 })).toEqual(['home: Bad home.']);
  });

  test("cover a repeated object, since that breaks the list's own rule", () => {
    const { messages } = errorOf(SignUp, { ...valid, homes: [{ city: 'a' }, { city: 'a' }] });

    expect(messages.map((each) => [each.path, each.label, each.toString()])).toEqual([
      ['homes.1', 'Homes', 'Bad.'],
    ]);
  });

  test("cover checks, by their own codes too, and a value object's bare value", () => {
    class Pin {
      constructor(digits: string) {
        throw new InputError('{digits} is weak.', { code: 'weak', parameters: { digits } });
      }
    }

    defineClass(Pin, {
      constructors: [{ parameters: [['digits', 'string', { label: 'Digits' }]] }],
    });

    const Card = declare('Card', {
      fields: {
        pin: {
          type: Pin,
          secret: true,
          label: 'PIN',
          messages: { weak: '{label}: {digits}', invalid_type: '{label}?' },
        },
        name: { type: t.optional('string'), messages: { taken: 'Oh. {original_message}' } },
      },
      checks: [
        { callback: () => false, fields: ['name'], path: 'name', code: 'taken', body: 'Taken.' },
      ],
    });

    expect(textsOf(Card, { pin: '123456' })).toEqual(['pin: PIN: {digits}', 'name: Oh. Taken.']);
    expect(textsOf(Card, { pin: 1, name: 1 })[0]).toBe('pin: PIN?');
  });

  test('that are not templates are a DefinitionError', () => {
    const Odd = declare('Odd', { fields: { a: { type: 'int', messages: (() => 'a') as never } } });

    expect(() => strict.warmup(Odd)).toThrow('Odd.a: "messages" must be a template');
    expect(() => t.annotate('int', { label: 1 as never })).toThrow('"label" must be text');
  });
});

describe('an annotated type', () => {
  const Age = t.annotate(t.int({ min: 18 }), {
    label: 'Age',
    messages: { too_small: '{label} < {min}' },
  });

  test.each<[string, TypeLike, unknown, string]>([
    ['at the root', Age, 1, ''],
    ['in a shape', t.shape({ age: t.optional(t.nullable(Age), 20) }), { age: 1 }, 'age'],
    [
      'under a refinement',
      t.shape({
        age: t.refine(
          () => Age,
          () => true,
        ),
      }),
      { age: 1 },
      'age',
    ],
    [
      'in an intersection',
      t.all(t.shape({ age: Age }), t.shape({ age: 'int<0, 99>' })),
      { age: 1 },
      'age',
    ],
    ['in a list', t.annotate(t.list(Age), { label: 'Ages', messages: 'Bad.' }), [1], '0'],
    ['in a record', t.record('string', Age), { ada: 1 }, 'ada'],
    ['in a tuple', t.tuple(Age), [1], '0'],
    ['in a signature', t.signature('{age?: ?Age}', { Age }), { age: 1 }, 'age'],
    [
      'as a type argument',
      t.of(declare('Box', { fields: { a: t.param('T') } }), { T: Age }),
      { a: 1 },
      'a',
    ],
  ])('words its errors %s', (_name, type, source, path) => {
    expect(textsOf(type, source)).toEqual([`${path}: Age < 18`]);
  });

  test("yields to its field's own label and messages, code by code", () => {
    const Person = declare('Person', {
      fields: { age: { type: Age, label: 'Years', messages: { invalid_type: 'Digits, please.' } } },
    });

    expect(textsOf(Person, { age: 1 })).toEqual(['age: Years < 18']);
    expect(textsOf(Person, { age: 'a' })).toEqual(['age: Digits, please.']);
  });

  test('keeps its wording around a type parameter, and when a subclass gives it an initializer', () => {
    const Box = declare('Box', {
      fields: { a: t.annotate(t.list(t.param('T')), { messages: 'Bad.' }) },
    });
    const Paged = declare('Paged', {
      fields: { size: t.annotate(t.optional('int', 10), { messages: 'Bad.' }) },
    });

    class Large extends Paged {
      size = 100;
    }

    expect(textsOf(t.of(Box, { T: 'int' }), { a: 1 })).toEqual(['a: Bad.']);
    expect(strict.map(Large, {}).size).toBe(100);
    expect(textsOf(Large, { size: 'a' })).toEqual(['size: Bad.']);
  });

  test("words the error of a union's tag", () => {
    const tag = (value: string) => t.annotate(t.literal(value), { messages: 'Choose a pet.' });
    const Pet = t.union(t.shape({ kind: tag('cat') }), t.shape({ kind: tag('dog') }));

    expect(textsOf(Pet, { kind: 'eel' })).toEqual(['kind: Choose a pet.']);
  });

  test('is the very type that it annotates, so what is registered for that type holds', () => {
    const Clock = t.token<string>('Clock');
    const mapper = builder
      .registerConstructor(Clock, [['zone', 'string']], (zone) => zone)
      .mapper();

    expect(resolveType(t.annotate(Clock, { label: 'Clock' }))).toBe(resolveType(Clock));
    expect(mapper.map(t.annotate(Clock, { label: 'Clock' }), 'UTC')).toBe('UTC');
  });
});

test('a label is text, and a key from the input stays text as one', () => {
  const Odd = t.annotate('int', { label: "{min}'s", messages: '{label}!' });

  expect(textsOf(Odd, 'a')).toEqual([": {min}'s!"]);
  expect(
    errorOf(t.record('string', t.annotate('int', { messages: '{label}!' })), {
      '{x}\n': 'a',
    }).messages[0]?.toString(),
  ).toBe('{x}\\u000a!');
});

test("a check with a built-in code has that code's text, unless that needs a parameter", () => {
  const textOf = (code: string): string | undefined =>
    errorOf(
      declare('Checked', { fields: { a: 'int' }, checks: [{ callback: () => false, code }] }),
      { a: 1 },
    ).message;

  expect(['missing_value', 'duplicate_item', 'too_small', 'not_same'].map(textOf)).toEqual([
    'This value is required.',
    'This item repeats an earlier one.',
    'This value is not valid.',
    'This value is not valid.',
  ]);
});
