import { createTranslator } from '@mapwright/i18n';
import { describe, expect, test } from 'vitest';
import { builtIn, everyMessage, LOCALES, SAMPLES } from '../testing/messages.js';

const { format } = createTranslator();

// Names of standards, and what a caller has to type.
const TECHNICAL =
  /ISO|UUID|URL|JSON|Unix|null|https?:|dd\/MM\/yyyy|E\.164|\dT\d|\dZ|[A-Z]\w{1,9}\/\w+/g;
const ENGLISH =
  /(?<!\p{L})(?:the|must|value|expected|got|or|number|text|list|object|characters?|seconds|invalid)(?!\p{L})/iu;

test.each([5, 'a', [1], [1, 2], new Date(NaN)])('English is toString(), given %j', (value) => {
  for (const message of everyMessage(value)) {
    expect(format(message, 'en')).toBe(message.toString());
    expect(format(message, 'en-US')).toBe(message.toString());
  }
});

describe.each(LOCALES.slice(1))('%s', (locale) => {
  test.each([5, [1, 2], new Date(NaN)])('words every code with no English, given %j', (value) => {
    for (const message of everyMessage(value)) {
      const text = format(message, locale);
      const prose = text.replace(TECHNICAL, '');

      expect(text).toMatch(/^[^{}#\n]+[.。]$/);
      // "Text" and "object" are also German and Dutch.
      expect(prose.replace(/Text|een object/g, '')).not.toMatch(ENGLISH);

      if (['ru', 'ja', 'zh', 'ar'].includes(locale)) expect(prose).not.toMatch(/[a-z]/i);
    }
  });

  test.each(Object.entries(SAMPLES))('tells the cases of %s apart', (code, samples) => {
    const texts = samples.map((parameters) => format(builtIn(code, parameters), locale));

    expect(new Set(texts).size).toBe(samples.length);
  });

  test('states every bound, key and received value that English does', () => {
    for (const message of everyMessage(987)) {
      for (const fact of message.toString().match(/\b(?:13|7|987)\b/g) ?? []) {
        expect(format(message, locale)).toContain(fact);
      }
    }
  });
});

test.each([
  ['fr', 1, 'Ce texte doit contenir au plus 1 caractère.'],
  ['fr', 2000, 'Ce texte doit contenir au plus 2\u202F000 caractères.'],
  ['pl', 1, 'Ten tekst może zawierać najwyżej 1 znak.'],
  ['pl', 22, 'Ten tekst może zawierać najwyżej 22 znaki.'],
  ['pl', 12, 'Ten tekst może zawierać najwyżej 12 znaków.'],
  ['ru', 21, 'Текст должен содержать не более 21 символа.'],
  ['ru', 3, 'Текст должен содержать не более 3 символов.'],
  ['ar', 2, 'يجب ألا يزيد هذا النص على حرفين.'],
  ['ar-u-nu-latn', 5, 'يجب ألا يزيد هذا النص على 5 أحرف.'],
  ['ar-u-nu-latn', 11, 'يجب ألا يزيد هذا النص على 11 حرفًا.'],
  ['ja', 8, '8文字以内で入力してください。'],
])('%s has the plural for %i', (locale, max, text) => {
  expect(format(builtIn('too_long', { max, unit: 'characters' }), locale)).toBe(text);
});

test.each([
  ['invalid_type', { expected: 'int' }, [1, 2], 'eine ganze Zahl sein (erhalten: [2 Elemente])'],
  ['invalid_value', { allowed: ['int', 2, null] }, 'x', '"int", 2 oder null sein (erhalten: "x")'],
  [
    'too_small',
    { min: 0.00001, inclusive: false },
    -1.5,
    'größer als 0,00001 sein (erhalten: -1,5)',
  ],
  ['not_multiple_of', { divisor: 0.5 }, 0.7, 'ein Vielfaches von 0,5 sein (erhalten: 0,7)'],
  ['too_small', { min: 2024, inclusive: true }, '12', 'mindestens 2024 sein (erhalten: "12")'],
])('fills %s with German words and numbers', (code, parameters, value, end) => {
  expect(format(builtIn(code, parameters, value), 'de')).toBe(`Dieser Wert muss ${end}.`);
});

test('cuts a long list of choices where English does', () => {
  const allowed = Array.from({ length: 30 }, (_, index) => index);
  const message = builtIn('invalid_value', { allowed });

  expect(format(message, 'en')).toBe(message.toString());
  expect(format(message, 'zh')).toBe(
    `此值必须是${allowed.slice(0, 20).join('、')}、…（实际为：5）。`,
  );
});

test('follows a list of choices that has changed', () => {
  const allowed = [1, 2];
  const message = builtIn('invalid_value', { allowed });

  expect(format(message, 'nl')).toContain('1 of 2');
  allowed.push(3);
  expect(format(message, 'nl')).toContain('1, 2 of 3');
});
