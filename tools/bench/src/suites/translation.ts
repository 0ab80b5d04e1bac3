import { deepStrictEqual, ok } from 'node:assert';
import { MapperBuilder, t, type NodeMessage } from '@mapwright/core';
import { createTranslator } from '@mapwright/i18n';
import { within, type Bench } from '../harness/index.js';

const form = t.shape({
  email: t.email(),
  name: t.string({ min: 3 }),
  age: t.int({ min: 13 }),
  role: t.literal('admin', 'editor', 'reader'),
  seats: t.int(),
  country: t.string(),
});

/** Six faults for each form: plain text, plurals, selects, a kind's name and a list of choices. */
function faultsOf(index: number): readonly NodeMessage[] {
  const input = {
    email: `user-${index}`,
    name: 'Al',
    age: -index,
    role: `guest-${index}`,
    seats: `${index} seats`,
  };
  const { error } = new MapperBuilder().mapper().tryMap(form, input);

  deepStrictEqual(error?.messages.length, 6);

  return error.messages;
}

/** Brings a text to the facts that it states, if it is written in the expected script. */
function factsIn(script: RegExp): (text: string) => string[] {
  return (text) => {
    ok(script.test(text) && !text.includes('{'), text);

    return text.match(/"[^"]*"|-?\d+/g) ?? [];
  };
}

export default async function (bench: Bench): Promise<void> {
  const { format } = createTranslator();
  const english = factsIn(/^(?:Expected|Must|This value) /);

  const translations = [
    {
      name: 'Mapwright, French',
      run: (message: NodeMessage) => format(message, 'fr-CA'),
      answer: factsIn(/^Ce(?:tte valeur| texte) /),
    },
    {
      name: 'Mapwright, Russian',
      run: (message: NodeMessage) => format(message, 'ru'),
      answer: factsIn(/^\p{Script=Cyrillic}/u),
    },
    {
      name: 'Mapwright, English',
      run: (message: NodeMessage) => format(message, 'en-US'),
      answer: english,
    },
  ];

  await bench.race({
    title: 'Translate a message',
    inputs: Array.from({ length: bench.size(100, 2) }, (_, index) => faultsOf(index)).flat(),
    contenders: [
      { name: 'toString()', run: (message) => message.toString(), answer: english },
      ...translations,
    ],
    verify: (facts, message) => deepStrictEqual(facts, english(message.toString())),
    targets: translations.map(({ name }) => within(name, 3, 'toString()')),
    seconds: 2,
  });
}
