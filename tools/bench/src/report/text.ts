import { withRatios, type Table } from '../harness/table.js';
import { formatFigure, formatRatio } from './figures.js';

/** A table as Markdown whose columns line up, so that it reads well in a terminal too. */
export function printTable(table: Table): string {
  const width = Math.max(3, ...table.rows.map(({ name }) => name.length));
  const line = (name: string, figure: string, ratio: string): string =>
    `| ${name.padEnd(width)} | ${figure.padStart(14)} | ${ratio.padStart(7)} |`;

  return [
    `${table.title} (${table.better} is better)`,
    '',
    line('', 'Median', 'Ratio'),
    line('-'.repeat(width), `${'-'.repeat(13)}:`, `${'-'.repeat(6)}:`),
    ...withRatios(table).map(({ name, figure, ratio }) =>
      line(name, formatFigure(figure, table.unit), formatRatio(ratio)),
    ),
    '',
    ...table.verdicts.map(({ text, met }) => `Target ${met ? 'met' : 'MISSED'}: ${text}`),
    '',
  ].join('\n');
}

/** What `--check` prints in place of a table, whose figures would mean nothing. */
export function printChecked({ title, rows }: Table): string {
  return `ok  ${title}: ${rows.map(({ name }) => name).join(', ')}`;
}

/** How many targets were met, and which were not. */
export function printSummary(tables: readonly Table[]): string {
  const total = tables.flatMap(({ verdicts }) => verdicts).length;
  const missed = tables.flatMap(({ title, verdicts }) =>
    verdicts.filter(({ met }) => !met).map(({ text }) => `  Missed in "${title}": ${text}`),
  );

  return [`${total - missed.length} of ${total} targets met.`, ...missed].join('\n');
}
