import { InputError, NodeMessage } from '@mapwright/core';
import { createTranslator, renderMessage } from '@mapwright/i18n';
import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { everyMessage, LOCALES, worded } from '../testing/messages.js';

const { format } = createTranslator();
const seeded = { seed: 4, numRuns: 200 };

const PRICE = '{source_value, number, currency}';
const COUNT = '{source_value, plural, =0 {none} one {# file} other {# files}}';
const CHOICE = '{source_value, select, a {A} true {yes} null {nil} other {else}}';

test.each<[string, string, unknown, string]>([
  [PRICE, 'en-US', 1337, '$1,337.00'],
  [PRICE, 'en_US', 1337, '$1,337.00'],
  [PRICE, 'en-GB', 1337, '£1,337.00'],
  [PRICE, 'fr-FR', 1337, '1\u202F337,00\u00A0€'],
  [PRICE, 'de', 1337, '1.337,00\u00A0€'],
  [PRICE, 'sv-SE', 1337, '1\u00A0337,00\u00A0kr'],
  [PRICE, 'en-001', 1337, '¤1,337.00'],
  [PRICE, 'qqq', 1337, '¤1,337.00'],
  [PRICE, 'en', '1337.5', '$1,337.50'],
  [PRICE, 'en', 1337n, '$1,337.00'],
  [PRICE, 'en', 'free', '"free"'],
  ['{source_value, number, ::currency/JPY}', 'en', 1337, '¥1,337'],
  ['{source_value, number, percent}', 'en', 0.25, '25%'],
  ['{source_value, number, ::scale/100}', 'en', 2n, '200'],
  ['{source_value, date, long}', 'fr', new Date('2024-12-31T23:59:00Z'), '31 décembre 2024'],
  ['{source_value, date, ::yMMMd}', 'en', '2024-01-01', 'Jan 1, 2024'],
  ['{source_value, time, short}', 'de', 86_340_000, '23:59'],
  ['{source_value, date}', 'en', new Date(NaN), 'Invalid Date'],
  ['{source_value, date}', 'en', true, 'true'],
  [COUNT, 'en', 0, 'none'],
  [COUNT, 'en', ['a'], '1 file'],
  [COUNT, 'de', 1200, '1.200 files'],
  [COUNT, 'en', 'many', '"many" files'],
  [CHOICE, 'en', 'a', 'A'],
  [CHOICE, 'en', true, 'yes'],
  [CHOICE, 'en', null, 'nil'],
  [CHOICE, 'en', 'constructor', 'else'],
  [CHOICE, 'en', Object.create(null), 'else'],
  ['{absent, select, none {absent} other {there}}', 'en', 1, 'absent'],
  ["<b>{source_value}</b> isn't '{ok}' #", 'en', 1, "<b>1</b> isn't {ok} #"],
  ['{message_code} {node_name} {node_path} {node_type}', 'fr', 1, 'custom price price float'],
  ['{unknown} {toString}', 'en', 1, '{unknown} {toString}'],
  ['{source_value} is {broken', 'en', 1, '1 is {broken'],
  ['{original_message}!', 'en', 1, '{original_message}!!'],
])('renders %s in %s, case %#', (body, locale, value, text) => {
  expect(renderMessage(worded(body, value).withLocale(locale))).toBe(text);
  expect(format(worded(body, value), locale)).toBe(text);
});

test('a skeleton names the currency, or else the option does', () => {
  const inEuros = createTranslator({ currency: 'EUR' });

  expect(inEuros.format(worded(PRICE, 5), 'en-US')).toBe('€5.00');
  expect(inEuros.format(worded('{source_value, number, ::currency/GBP}', 5), 'en')).toBe('£5.00');
});

test('a secret stays hidden in every kind of placeholder', () => {
  const body = `{source_value} ${PRICE} {source_value, date} ${COUNT} ${CHOICE}`;
  const secret = new NodeMessage({ code: 'custom', body }, { keys: [], sourceFilled: true });

  expect(format(secret, 'fr')).toBe('*** *** *** *** files else');
});

test("a user's parameter is not read as the built-in one of that name", () => {
  const parameters = { expected: 'int', min: 1.5, source_value: 'mine' };

  expect(format(worded('{expected} {min} {source_value}', [1], parameters), 'fr')).toBe(
    'int 1.5 mine',
  );
});

test('plurals agree with FormatJS', () => {
  const forms = '=3 {three} zero {z#} one {o#} two {t#} few {f#} many {m#} other {x#}';
  const bodies = ['plural,', 'plural, offset:1', 'selectordinal,'].map(
    (kind) => `{n, ${kind} ${forms}}`,
  );
  const count = fc.oneof(fc.nat(120), fc.integer(), fc.double({ min: 0.1, max: 9, noNaN: true }));

  fc.assert(
    fc.property(
      fc.constantFrom(...bodies),
      fc.constantFrom(...LOCALES),
      count,
      (body, locale, n) => {
        expect(format(worded(body, 0, { n }), locale)).toBe(
          new IntlMessageFormat(body, locale).format({ n }),
        );
      },
    ),
    seeded,
  );
});

const syntax = fc.string({
  unit: fc.constantFrom(
    '{',
    '}',
    "'",
    '<',
    '>',
    '#',
    '|',
    ',',
    ' ',
    'a',
    'source_value',
    'plural',
    'other',
    '\uD800',
  ),
});

test('input and plain text are never read as a template', () => {
  fc.assert(
    fc.property(syntax, (text) => {
      expect(format(worded(new InputError(text).body), 'fr')).toBe(text);
      expect(format(worded('<{text}>', 0, { text }), 'fr')).toBe(`<${text}>`);
    }),
    { ...seeded, numRuns: 2000 },
  );
});

test('no value, body or locale makes rendering throw', () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
  });
  const locale = fc.oneof(fc.constantFrom(...LOCALES), fc.string());
  const typed = `${PRICE} ${COUNT} ${CHOICE} {source_value, time} {p, number} {p, date} {p}`;

  fc.assert(
    fc.property(anything, syntax, locale, (value, body, tag) => {
      const messages = [
        ...everyMessage(value),
        worded(body, value),
        worded(typed, value, { p: value }),
      ];

      for (const message of messages) expect(format(message, tag)).toBeTypeOf('string');
    }),
    { ...seeded, numRuns: 100 },
  );
});
