import type { Row } from './table.js';

/** Something that gives one figure each time it is asked. */
export interface Probe {
  readonly name: string;
  readonly measure: () => number | Promise<number>;
}

/** The middle value, or the mean of the middle two. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  const below = sorted[Math.ceil(sorted.length / 2) - 1] ?? Number.NaN;
  const above = sorted[Math.floor(sorted.length / 2)] ?? Number.NaN;

  return (below + above) / 2;
}

function shuffled<Item>(items: readonly Item[]): Item[] {
  return items
    .map((item) => ({ item, rank: Math.random() }))
    .sort((left, right) => left.rank - right.rank)
    .map(({ item }) => item);
}

/**
 * Asks every probe once a round, so that a slow spell of the machine falls on all alike. The order
 * is shuffled, so that none always pays for the garbage of the same neighbour.
 */
export async function interleave(
  probes: readonly Probe[],
  isDone: (rounds: number) => boolean,
): Promise<Row[]> {
  const series = probes.map((probe) => ({ probe, figures: [] as number[] }));

  for (let rounds = 0; !isDone(rounds); rounds++) {
    for (const { probe, figures } of shuffled(series)) {
      const figure = await probe.measure();

      if (!Number.isFinite(figure)) {
        throw new Error(`${probe.name} measured ${figure}, which is not a figure.`);
      }

      figures.push(figure);
    }
  }

  return series.map(({ probe, figures }) => ({ name: probe.name, figure: median(figures) }));
}
