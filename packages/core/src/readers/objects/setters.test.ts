import { defineClass, InputError, t } from '@mapwright/core';
import { expect, test } from 'vitest';
import { errorOf, strict } from '../../testing/mapping.js';

test('a value that a setter gives to an absent or read-only field stays', () => {
  class Post {
    slug?: string;
    length?: number;
    draft?: boolean;

    set title(title: string) {
      this.slug = title.toLowerCase();
      this.length = title.length;
    }
  }

  defineClass(Post, {
    fields: {
      title: 'string',
      slug: t.optional('string'),
      length: { type: 'int', readOnly: true },
      draft: t.optional('bool'),
    },
  });

  expect(Object.entries(strict.map(Post, { title: 'Hi' }))).toEqual([
    ['slug', 'hi'],
    ['length', 2],
  ]);
});

test('a sealed instance keeps the property of an absent field', () => {
  class Sealed {
    note?: string;

    constructor() {
      Object.seal(this);
    }
  }

  defineClass(Sealed, { fields: { note: t.optional('string') } });

  expect(Object.entries(strict.map(Sealed, {}))).toEqual([['note', undefined]]);
});

test.each(['a setter', 'a check on the class', 'a check on the class with a path'])(
  "%s can't quote a secret that a converter has changed",
  (culprit) => {
    function refuse({ password }: Login): never {
      throw new InputError(`Too weak: ${password}`);
    }

    class Login {
      password = '';

      set name(_name: string) {
        if (culprit === 'a setter') refuse(this);
      }
    }

    const converters = [{ from: 'string', convert: (text: unknown) => String(text).trim() }];

    defineClass(Login, {
      fields: { password: { type: 'string', secret: true, converters }, name: 'string' },
      checks: [{ callback: refuse, path: culprit.endsWith('path') ? 'name' : undefined }],
    });

    const { messages } = errorOf(Login, { password: ' hunter22 ', name: 'Ada' });

    expect(messages.map(String)).toEqual(['This value is not valid.']);
  },
);
