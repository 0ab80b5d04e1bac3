/** One contender's median. */
export interface Row {
  readonly name: string;
  readonly figure: number;
}

/** A target in words, and whether this run met it. */
export interface Verdict {
  readonly text: string;
  readonly met: boolean;
}

/** The result of one measurement. Ratios are taken against the first row. */
export interface Table {
  readonly title: string;
  readonly unit: string;
  readonly better: 'lower' | 'higher';
  readonly rows: readonly Row[];
  /** What each process measured, of which `rows` is the middle. Empty in a summary. */
  readonly byProcess: readonly (readonly Row[])[];
  readonly verdicts: readonly Verdict[];
}

/** Each row with its figure as a multiple of the first row's. */
export function withRatios({ rows }: Table): (Row & { ratio: number })[] {
  const reference = rows[0]?.figure ?? Number.NaN;

  return rows.map((row) => ({ ...row, ratio: row.figure / reference }));
}
