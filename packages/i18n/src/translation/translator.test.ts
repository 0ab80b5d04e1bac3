import { DefinitionError, MappingError } from '@mapwright/core';
import {
  createTranslator,
  localeFormatter,
  messageMapFormatter,
  type TranslatorOptions,
} from '@mapwright/i18n';
import { describe, expect, test } from 'vitest';
import { builtIn, worded } from '../testing/messages.js';

const taken = builtIn('not_unique');
const notInt = builtIn('invalid_type', { expected: 'int' }, 'x');

test('translates every fault of an error', () => {
  expect(
    createTranslator().translate(new MappingError([taken, worded('Too dear.')]), 'de'),
  ).toEqual([
    { path: 'items.2', code: 'not_unique', message: 'Dieser Wert ist bereits vergeben.' },
    { path: 'price', code: 'custom', message: 'Too dear.' },
  ]);
});

describe('falling back', () => {
  const { format } = createTranslator({
    fallbackLocale: 'de',
    translations: {
      fr: { not_unique: 'Déjà pris.' },
      fr_CA: { blank: 'Remplissez.' },
      sv: { invalid_type: 'Måste vara {expected}.', 'kind.int': 'ett heltal' },
      en: { 'kind.int': 'an integer' },
    },
  });

  test.each([
    ['fr-CA', builtIn('blank'), 'Remplissez.'],
    ['fr-CA', taken, 'Déjà pris.'],
    ['fr-CA', builtIn('custom'), 'Cette valeur n’est pas valide.'],
    ['fr', builtIn('blank'), 'Cette valeur doit être renseignée.'],
    ['sv', notInt, 'Måste vara ett heltal.'],
    ['sv', taken, 'Dieser Wert ist bereits vergeben.'],
    ['en', notInt, 'Expected an integer, but got "x".'],
    ['not a locale', taken, 'Dieser Wert ist bereits vergeben.'],
    [undefined, taken, 'Dieser Wert ist bereits vergeben.'],
    // Korean has no singular, and the German text needs one.
    [
      'ko',
      builtIn('too_long', { max: 1, unit: 'items' }),
      'Diese Liste darf höchstens 1 Element enthalten.',
    ],
  ])('%s, case %#', (locale, message, text) => {
    expect(format(message, locale)).toBe(text);
  });
});

describe("the user's own wording", () => {
  const { format } = createTranslator({
    fallbackLocale: 'fr',
    translations: {
      fr: {
        'Too dear.': 'Trop cher.',
        sold_out: 'Plus que {left}.',
        not_unique: 'Pris.',
        custom: 'Non.',
      },
      es: { blank: '{original_message} ({node_path})' },
    },
  });

  test.each([
    ['by body', worded('Too dear.'), 'fr', 'Trop cher.'],
    ['by body, in the fallback', worded('Too dear.'), 'de', 'Trop cher.'],
    ['not for a reader of English', worded('Too dear.'), 'en-GB', 'Too dear.'],
    ['by its own code', worded('Only {left}.', 0, { left: 2 }, 'sold_out'), 'fr', 'Plus que 2.'],
    [
      'not by a built-in code',
      taken.withBody('That name is in use.'),
      'fr',
      'That name is in use.',
    ],
    ['not as custom', worded('Odd.'), 'fr', 'Odd.'],
    ['as custom when it has no body', builtIn('odd'), 'de', 'Dieser Wert ist ungültig.'],
    [
      'with the original inside',
      notInt.withBody('! {original_message}'),
      'ja',
      '! 整数を入力してください（入力値："x"）。',
    ],
    [
      'around the built-in text',
      builtIn('blank'),
      'es',
      'Este valor no puede quedar en blanco. (items.2)',
    ],
    ['not from a prototype', worded('constructor', 0, {}, 'toString'), 'fr', 'constructor'],
  ])('is translated %s', (_how, message, locale, text) => {
    expect(format(message, locale)).toBe(text);
  });
});

describe('a formatter', () => {
  test('sees the locale, well formed', () => {
    const { format } = createTranslator({
      formatter: (message) => message.withBody(message.locale),
    });

    expect([format(taken, 'pt_br'), format(taken, '??')]).toEqual(['pt-BR', 'en']);
  });

  test('runs before the translation', () => {
    const { format } = createTranslator({
      formatter: messageMapFormatter({ not_unique: 'Taken.' }),
      translations: { fr: { 'Taken.': 'Pris.' } },
    });

    expect([format(taken, 'fr'), format(taken, 'de')]).toEqual(['Pris.', 'Taken.']);
  });

  test('may set the locale', () => {
    expect(createTranslator({ formatter: localeFormatter('zh') }).format(taken, 'fr')).toBe(
      '此值已被占用。',
    );
  });
});

test.each<[TranslatorOptions, string]>([
  [
    { translations: { fr: { blank: 'a {b' } } },
    'The fr translation of "blank": "a {b" is not valid',
  ],
  [
    { translations: { fr: { blank: '{n, plural, one {a}}' } } },
    'MISSING_OTHER_CLAUSE at character 20',
  ],
  [{ translations: { fr: { blank: '{n, number, ::currency/EURO}' } } }, 'Invalid currency code'],
  [{ translations: { fr: { blank: 5 as never } } }, 'expected a template, but got number'],
  [{ translations: { french: {} } }, 'translations: "french" is not a locale'],
  [{ fallbackLocale: '' }, 'fallbackLocale: "" is not a locale'],
  [{ currency: '€' }, 'currency: "€" is not an ISO 4217 code'],
])('refuses %j', (options, text) => {
  expect(() => createTranslator(options)).toThrow(DefinitionError);
  expect(() => createTranslator(options)).toThrow(text);
});
