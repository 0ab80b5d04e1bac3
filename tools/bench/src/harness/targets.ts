import type { Table, Verdict } from './table.js';

type Figures = Pick<Table, 'rows' | 'better'>;

/** Judges a table's figures. */
export type Target = (figures: Figures) => Verdict;

function figureOf({ rows }: Figures, name: string): number {
  const row = rows.find((candidate) => candidate.name === name);

  if (row === undefined) {
    throw new Error(`A target names "${name}", which is not a contender.`);
  }

  return row.figure;
}

/** A target of any kind. `isMet` reads the median of a contender by its name. */
export function target(text: string, isMet: (figure: (name: string) => number) => boolean): Target {
  return (figures) => ({ text, met: isMet((name) => figureOf(figures, name)) });
}

/** `name` beats the best of `peers`, by `factor` times or more. */
export function aheadOf(name: string, peers: readonly string[], factor = 1): Target {
  const margin = factor === 1 ? 'ahead of' : `${factor} times as fast as`;
  const rivals = peers.length > 2 ? 'every peer' : peers.join(' and ');

  return (figures) => {
    const own = figureOf(figures, name);
    const leads = peers
      .map((peer) => figureOf(figures, peer))
      .map((theirs) => (figures.better === 'lower' ? theirs / own : own / theirs));

    return { text: `${name} ${margin} ${rivals}`, met: leads.every((lead) => lead >= factor) };
  };
}

/** The figure of `name` is at most `factor` times that of `reference`. */
export function within(name: string, factor: number, reference: string): Target {
  return target(
    `${name} within ${factor} times ${reference}`,
    (figure) => figure(name) <= factor * figure(reference),
  );
}

/** The time of `name` is at most `factor` times that of the fastest other contender. */
export function withinBestPeer(name: string, factor: number): Target {
  return (figures) => ({
    text: `${name} within ${factor} times the best peer`,
    met: figures.rows.every(({ figure }) => figureOf(figures, name) <= factor * figure),
  });
}
