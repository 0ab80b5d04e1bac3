import {
  defineClass,
  InputError,
  MapperBuilder,
  t,
  type Type,
  type TypeLike,
} from '@mapwright/core';
import { createTranslator, messageMapFormatter } from '@mapwright/i18n';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LOCALES } from './testing/messages.js';

const builder = new MapperBuilder();
const translator = createTranslator();

function errorOf(type: TypeLike, value: unknown, using = builder) {
  return using.mapper().tryMap(type as Type, value).error ?? { messages: [] };
}

function classWith(field: object) {
  class Form {}
  defineClass(Form, { fields: { a: { type: 'string', ...field } } });

  return Form;
}

// prettier-ignore
const FAULTS: [TypeLike, unknown, string][] = [
  ['array{a: int}', {}, 'Cette valeur est obligatoire.'],
  ['int', [1, 2], 'Cette valeur doit être un nombre entier (valeur reçue : [2 éléments]).'],
  ["'a'|'b'", 'c', 'Cette valeur doit être "a" ou "b" (valeur reçue : "c").'],
  [t.number({ gt: 0.5 }), 0.25, 'Cette valeur doit être supérieure à 0,5 (valeur reçue : 0,25).'],
  ['non-empty-string', '', 'Cette valeur ne doit pas être vide.'],
  [t.list('int', { max: 1 }), [1, 2], 'Cette liste doit contenir au plus 1 élément.'],
  ['email', 'a', 'Cette valeur doit être une adresse e-mail valide (valeur reçue : "a").'],
  ['url', 'ftp://a', 'Cette valeur doit être une URL commençant par http: ou https: (valeur reçue : "ftp://a").'],
  [t.date({ formats: ['unix'] }), 1e15, 'Cette valeur doit être une date valide au format Unix en secondes (valeur reçue : 1000000000000000).'],
  ['array{a?: int}', { '{b}': 1 }, 'La clé "{b}" n’est pas autorisée.'],
  ['array<int, int>', { a: 1 }, 'La clé "a" n’est pas valide.'],
  ['int|bool', [], 'La valeur [0 élément] ne correspond à aucune des formes acceptées : un nombre entier ou un booléen.'],
  [t.refine('int', () => false), 1, 'Cette valeur n’est pas valide.'],
  [classWith({ notBlank: true }), { a: ' ' }, 'Cette valeur doit être renseignée.'],
  [classWith({ checks: [{ callback: () => false, code: 'not_unique' }] }), { a: '' }, 'Cette valeur est déjà utilisée.'],
  [classWith({ secret: true }), { a: 1234 }, 'Cette valeur doit être du texte (valeur reçue : ***).'],
];

test.each(FAULTS)('translates what the mapper reports in case %#', (type, value, french) => {
  const texts = translator.translate(errorOf(type, value), 'fr').map(({ message }) => message);

  expect(texts.map((text) => text.replaceAll('\u00A0', ' '))).toEqual([french]);
});

test('translates the limits', () => {
  const limited = builder.withLimits({ depth: 2, errors: 2 });
  const last = (type: string, value: unknown) =>
    translator.translate(errorOf(type, value, limited), 'fr').at(-1)?.message;

  expect(last('json', [[[[1]]]])).toBe('Cette valeur est imbriquée sur plus de 2 niveaux.');
  expect(last('list<int>', ['a', 'b', 'c'])).toBe('Seules les 2 premières erreurs sont affichées.');
});

test("finds a message of the user's by its code, its body or its error's class", () => {
  class OutOfStock extends InputError {}

  const throwing = (error: InputError) =>
    classWith({
      converters: [
        {
          convert() {
            throw error;
          },
        },
      ],
    });

  const own = createTranslator({
    formatter: messageMapFormatter({ OutOfStock: 'Sold out.' }),
    translations: {
      fr: {
        few: '{left, plural, one {# restant} other {# restants}}',
        'Sold out.': 'Épuisé.',
        'Odd.': 'Impair.',
      },
    },
  });

  const type = t.tuple(
    throwing(new InputError('{left} left', { code: 'few', parameters: { left: 2 } })),
    throwing(new OutOfStock('None.')),
    t.refine('int', () => false, 'Odd.'),
  );

  expect(own.translate(errorOf(type, [{ a: '' }, { a: '' }, 1]), 'fr')).toEqual([
    { path: '0.a', code: 'few', message: '2 restants' },
    { path: '1.a', code: 'custom', message: 'Épuisé.' },
    { path: '2', code: 'custom', message: 'Impair.' },
  ]);
});

test('a typed placeholder shows no secret', () => {
  const error = errorOf(classWith({ secret: true }), { a: 1234 });
  const formatter = messageMapFormatter({
    invalid_type: '{source_value, number} {source_value, plural, =1234 {yes} other {#}}',
  });

  expect(createTranslator({ formatter }).translate(error)[0]?.message).toBe('*** ***');
});

test("any input's faults read as toString() in English, and otherwise in every other language", () => {
  const types = fc.constantFrom(...FAULTS.map(([type]) => type));
  const anything = fc.anything({ withBigInt: true, withDate: true, withMap: true, maxDepth: 2 });

  fc.assert(
    fc.property(types, anything, (type, value) => {
      for (const message of errorOf(type, value).messages) {
        const texts = LOCALES.map((locale) => translator.format(message, locale));

        expect(texts[0]).toBe(message.toString());
        expect(new Set(texts).size).toBe(LOCALES.length);
      }
    }),
    { seed: 4, numRuns: 500 },
  );
});
