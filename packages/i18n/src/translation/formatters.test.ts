import { DefinitionError, NodeMessage } from '@mapwright/core';
import {
  aggregateFormatter,
  createTranslator,
  localeFormatter,
  messageMapFormatter,
  renderMessage,
  translationFormatter,
} from '@mapwright/i18n';
import { describe, expect, test, vi } from 'vitest';
import { builtIn, everyMessage, LOCALES, worded } from '../testing/messages.js';

const notInt = builtIn('invalid_type', { expected: 'int' }, 'x');

describe('translationFormatter', () => {
  test.each([...LOCALES, 'fr-CA', 'ko', '??'])('agrees with the translator in %s', (locale) => {
    const { format } = createTranslator();
    const translate = aggregateFormatter(localeFormatter(locale), translationFormatter());

    for (const message of everyMessage([1])) {
      expect(renderMessage(translate(message))).toBe(format(message, locale));
    }
  });

  test("keeps the user's words through later formatters", () => {
    const translate = aggregateFormatter(
      localeFormatter('sv'),
      translationFormatter({
        sv: { invalid_type: 'Måste vara {expected}.', 'kind.int': 'ett heltal' },
      }),
      (message) => message.withParameter('n', 1).withBody(`{n}: ${message.body}`),
    );

    expect(renderMessage(translate(notInt))).toBe('1: Måste vara ett heltal.');
  });

  test('keeps the rest of the message', () => {
    expect(translationFormatter()(notInt.withLocale('fr'))).toMatchObject({
      code: 'invalid_type',
      path: 'items.2',
      type: 'int',
      locale: 'fr',
      sourceValue: 'x',
      originalBody: notInt.body,
    });
  });
});

test('a locale alone leaves an English sentence whole', () => {
  expect(renderMessage(localeFormatter('fr')(notInt))).toBe(
    'Expected a whole number, but got "x".',
  );
});

describe('messageMapFormatter', () => {
  const thrown = (code: string, body: string) =>
    new NodeMessage({ code, body, errorName: 'StockError' }, { keys: [] });

  const map = { sold_out: 'by code', 'None left.': 'by body', StockError: () => 'by class' };

  test.each([
    [thrown('sold_out', 'None left.'), 'by code'],
    [thrown('custom', 'None left.'), 'by body'],
    [thrown('custom', 'Gone.'), 'by class'],
    [worded('toString'), 'Sorry: toString'],
  ])('picks a body, case %#', (message, text) => {
    const formatter = messageMapFormatter(map, { defaultsTo: 'Sorry: {original_message}' });

    expect(renderMessage(formatter(message))).toBe(text);
  });

  test('calls a function only for a message that it matches', () => {
    const replace = vi.fn((message: NodeMessage) => message.path);
    const formatter = messageMapFormatter({ blank: replace });

    expect(formatter(notInt)).toBe(notInt);
    expect(formatter(builtIn('blank')).body).toBe('items.2');
    expect(replace).toHaveBeenCalledOnce();
  });

  test('refuses a broken template', () => {
    expect(() => messageMapFormatter({ blank: '{' })).toThrow(DefinitionError);
    expect(() => messageMapFormatter({}, { defaultsTo: '{' })).toThrow(
      'defaultsTo: "{" is not valid',
    );
  });
});
