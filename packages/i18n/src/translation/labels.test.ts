import {
  defineClass,
  InputError,
  MapperBuilder,
  NodeMessage,
  t,
  type MappingError,
} from '@mapwright/core';
import {
  createTranslator,
  renderMessage,
  translateForHeader,
  translationFormatter,
} from '@mapwright/i18n';
import { expect, test } from 'vitest';
import { LOCALES } from '../testing/messages.js';

class SignUp {}

defineClass(SignUp, {
  fields: {
    password: {
      type: t.string({ min: 12 }),
      secret: true,
      label: 'Password',
      messages: {
        too_short: '{label} needs {min, plural, one {# character} other {# characters}}.',
      },
    },
    again: { type: t.string(), sameAs: 'password' },
    note: { type: t.optional('string'), label: 'blank', messages: 'Check {label}.' },
    custom: { type: t.optional('string'), messages: 'Check {label}.' },
  },
});

const translations = {
  fr: {
    Password: "Mot de passe d'accès",
    '{label} needs {min, plural, one {# character} other {# characters}}.':
      '{label} : {min} caractères.',
    'Check {label}.': 'Vérifiez {label}.',
    too_short: 'Trop court.',
  },
  ar: { Password: 'كلمة المرور' },
};

const translator = createTranslator({ translations });

function errorOf(source: object): MappingError {
  return new MapperBuilder().mapper().tryMap(SignUp, source).error as MappingError;
}

const short = errorOf({ password: 'hunter2', again: 'hunter2' });
const different = errorOf({ password: 'correct horse', again: 'correct house' });

test("a field's message is translated by its body, and its label by its text", () => {
  const place = { path: 'password', code: 'too_short' };
  const french = {
    ...place,
    label: "Mot de passe d'accès",
    message: "Mot de passe d'accès : 12 caractères.",
  };

  expect(translator.translate(short, 'fr-CA')).toEqual([french]);
  expect(translateForHeader(translator, short, 'fr').errors).toEqual([french]);
  expect(translator.translate(short, 'de')).toEqual([
    { ...place, label: 'Password', message: 'Password needs 12 characters.' },
  ]);
});

test('an error with no label has no such key', () => {
  const mixed = { messages: [...short.messages, ...different.messages] };

  for (const errors of [
    translator.translate(mixed, 'fr'),
    translateForHeader(translator, mixed, 'fr').errors,
  ]) {
    expect(errors.map((each) => 'label' in each)).toEqual([true, false]);
  }
});

test("not_same names the other field's label, in each language", () => {
  const [message] = different.messages as [NodeMessage];

  expect(translator.format(message, 'fr')).toBe(
    "Cette valeur doit être identique à celle du champ Mot de passe d'accès.",
  );
  expect(translator.format(message, 'ar')).toBe('يجب أن تطابق هذه القيمة الحقل كلمة المرور.');

  for (const locale of LOCALES)
    expect(createTranslator().format(message, locale)).toContain('Password');
});

test('a label or a key that is spelled like a code stays as it is', () => {
  const error = errorOf({ password: 'correct horse', again: 'correct horse', note: 1, custom: 1 });

  expect(translator.translate(error, 'fr').map(({ message }) => message)).toEqual([
    'Vérifiez blank.',
    'Vérifiez custom.',
  ]);
});

test('a label is translated through a formatter, and through a wrapper of the translator', () => {
  const forced = createTranslator({
    translations,
    formatter: (message) => message.withLocale('fr'),
  });
  const wrapped = {
    ...translator,
    format: (...given: [NodeMessage, string?]) => `${translator.format(...given)}!`,
  };
  const [message] = short.messages as [NodeMessage];

  expect(forced.translate(short, 'de')[0]?.label).toBe("Mot de passe d'accès");
  expect(translateForHeader(wrapped, short, 'fr').errors[0]?.label).toBe("Mot de passe d'accès");
  expect(renderMessage(translationFormatter(translations)(message.withLocale('fr')))).toBe(
    "Mot de passe d'accès : 12 caractères.",
  );
});

test("a bound on a day is worded as a date's, and a template may format it", () => {
  const dayFrom = (messages?: string) => t.annotate(t.day({ min: '2025-03-01' }), { messages });
  const textOf = (messages?: string) =>
    translator.format(
      new MapperBuilder().mapper().tryMap(dayFrom(messages), '2025-02-28').error
        ?.messages[0] as NodeMessage,
      'de',
    );

  expect(textOf()).toBe(
    'Dieses Datum darf nicht vor dem 2025-03-01 liegen (erhalten: "2025-02-28").',
  );
  expect(textOf('Ab {min, date, long}.')).toBe('Ab 1. März 2025.');
});

test.each(['not_same', 'duplicate_item', 'too_many_decimals'])(
  'a program that already had the code %s keeps its own translation of it',
  (code) => {
    const { format } = createTranslator({ translations: { fr: { [code]: 'À nous.' } } });
    const worded = new NodeMessage(new InputError('Ours.', { code }), { keys: [] });
    const bare = new NodeMessage({ code }, { keys: [] });

    expect([format(worded, 'fr'), format(bare, 'fr'), format(worded, 'de')]).toEqual([
      'À nous.',
      'À nous.',
      'Ours.',
    ]);
    expect(
      format(new NodeMessage({ code, body: 'Ours.', originalBody: 'Other.' }, worded), 'fr'),
    ).toBe('Ours.');
  },
);
