import { median } from './rounds.js';
import type { Row } from './table.js';

/** The geometric mean of the rows' figures. */
export function geometricMean(rows: readonly Row[]): number {
  return Math.exp(rows.reduce((sum, { figure }) => sum + Math.log(figure), 0) / rows.length);
}

/**
 * Each contender's median over several processes. What an engine inlines, and where it allocates,
 * is settled once in a process and by chance, and can move one contender by a third. The machine's
 * speed differs between processes too, so all are first brought to that of the middle one.
 */
export function acrossProcesses(byProcess: readonly (readonly Row[])[]): readonly Row[] {
  const [first = [], second] = byProcess;

  if (second === undefined) return first;

  const usual = median(byProcess.map(geometricMean));

  return first.map(({ name }, index) => {
    const shares = byProcess.map((rows) => (rows[index] as Row).figure / geometricMean(rows));

    return { name, figure: median(shares) * usual };
  });
}
