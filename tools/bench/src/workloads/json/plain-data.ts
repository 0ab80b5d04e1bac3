// Plain data as handlers return it, with no class or type to say what it holds.
import { cycle } from '../order/data.js';

const sentences = [
  'The parcel was left with a neighbour, who signed for it at noon. ',
  'Przesyłkę zostawiono u sąsiada, który pokwitował jej odbiór. ',
  '荷物は隣人に預けられ、正午に受け取りの署名がありました。',
  'She wrote: "Leave it by the door."\nThe driver did. ',
];

/** A row of a table, with eight scalar columns. */
export function flatRow(index: number): object {
  return {
    id: index,
    email: `user${index}@example.com`,
    name: `Customer ${index}`,
    role: cycle(['admin', 'editor', 'viewer'], index),
    isActive: index % 3 !== 0,
    balance: ((index * 7919) % 100_000) / 100,
    visits: (index * 31) % 500,
    referrer: index % 4 === 0 ? null : `campaign-${index % 17}`,
  };
}

/** A post with a body of 300 to 2,000 characters. Half of the posts are not ASCII. */
export function post(index: number): object {
  const sentence = cycle(sentences, index);

  return {
    id: index,
    title: `${index}. ${sentence.slice(0, 24)}`,
    body: `${index} ${sentence.repeat(10 + (index % 21))}`,
  };
}

/** A row of short strings that are not ASCII. */
export function accentedRow(index: number): object {
  return {
    name: `${cycle(['José Müller', 'Zoë Lefèvre', 'Łucja Wójcik'], index)} ${index}`,
    city: cycle(['Kraków', 'São Paulo', 'Malmö', 'Nîmes'], index),
  };
}
