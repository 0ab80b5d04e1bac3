import { createTranslator } from '@mapwright/i18n';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LOCALES } from '../testing/messages.js';

const own = { 'fr-CA': {}, sv_SE: {}, 'zh-Hant': {} };
const { negotiate } = createTranslator({ translations: own });

test.each([
  ['pt-BR,pt;q=0.9,en;q=0.5', 'pt'],
  ['en;q=0.5, de;q=0.8', 'de'],
  ['ko, it ; Q=0.1', 'it'],
  ['de, fr', 'de'],
  ['FR-ca', 'fr-CA'],
  ['fr-BE', 'fr'],
  ['de_AT.UTF-8', 'de'],
  ['sv-FI', 'sv-SE'],
  ['zh-TW', 'zh-Hant'],
  ['zh-CN', 'zh'],
  ['de-AT, de;q=0, es;q=0.1', 'es'],
  ['de;q=0', 'en'],
  ['de;q=2, fr;q=x, nl;q=0.3', 'nl'],
  ['*, de;q=0.5', 'en'],
  ['ko', 'en'],
  ['de-1-2, ;;,=', 'en'],
  ['__proto__', 'en'],
  ['', 'en'],
  [null, 'en'],
  [undefined, 'en'],
])('%s gives %s', (header, locale) => {
  expect(negotiate(header)).toBe(locale);
});

test('gives the fallback that was set', () => {
  const french = createTranslator({ fallbackLocale: 'fr' });

  expect(['ko', '*', '', 'en-GB'].map(french.negotiate)).toEqual(['fr', 'fr', 'fr', 'en']);
});

test('reads only the start of a long header, and no part of a range', () => {
  expect(negotiate(`de;q=0.5,${'ko,'.repeat(1_000_000)}fr`)).toBe('de');
  expect(negotiate(`${' '.repeat(1021)},fry`)).toBe('en');
  expect(negotiate('a'.repeat(1_000_000))).toBe('en');
});

test('any header gives a locale on offer', () => {
  const offered = [...LOCALES, 'fr-CA', 'sv-SE', 'zh-Hant'];
  const unit = fc.constantFrom(
    'fr',
    'zh',
    'und',
    '-',
    '_',
    'CA',
    'u',
    'x',
    ',',
    ';',
    'q=',
    '0',
    '.5',
    '*',
    ' ',
  );

  fc.assert(
    fc.property(fc.oneof(fc.string({ unit }), fc.string({ unit: 'binary' })), (header) => {
      expect(offered).toContain(negotiate(header));
    }),
    { seed: 4, numRuns: 3000 },
  );
});
