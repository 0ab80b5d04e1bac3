import { geometricMean } from './processes.js';
import type { Row } from './table.js';

/** The name of a summary's second row. */
export const BEST_PEER = 'the best peer';

function ownAndBestPeer(rows: readonly Row[], name: string): { own: Row; best: Row } {
  const own = rows.find((row) => row.name === name);
  const [best] = rows
    .filter((row) => row !== own)
    .sort((left, right) => left.figure - right.figure);

  if (own === undefined || best === undefined) {
    throw new Error(`A summary needs "${name}" and a peer in every race.`);
  }

  return { own, best };
}

/** The geometric means of one contender's times, and of the fastest other time in each race. */
export function meansAgainstBestPeer(races: readonly (readonly Row[])[], name: string): Row[] {
  const pairs = races.map((rows) => ownAndBestPeer(rows, name));

  return [
    { name, figure: geometricMean(pairs.map(({ own }) => own)) },
    { name: BEST_PEER, figure: geometricMean(pairs.map(({ best }) => best)) },
  ];
}
