import type { ReadRecordsOptions } from '../records/contract.js';
import { quote, SourceError } from '../source-error.js';
import { endsLine } from '../text/positions.js';
import { isUnitsRow } from './annotations.js';
import { foldName } from './column-names.js';
import { findHeader, fits, type HeaderChoice, type SampleRow } from './header.js';
import { isBlank, RowScanner } from './row-scanner.js';

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_LINES = 100;
const SAMPLE_LENGTH = 262_144;

/** How a table is written. */
export interface Dialect {
  readonly delimiter: string;
  readonly headerLine: number;
  /** Whether the first column has values and no name. */
  readonly rowLabels: boolean;
  /** The line of a row of units below the header. */
  readonly unitsLine?: number | undefined;
}

/** The start of a table. It is the same however the input was cut into chunks. */
export interface Sample {
  readonly text: string;
  readonly line: number;
}

/** The sample as one delimiter splits it. */
interface Reading {
  readonly delimiter: string;
  readonly header: HeaderChoice;
  readonly body: readonly SampleRow[];
  readonly score: number;
}

export function resolveDelimiter(delimiter: string | undefined): string | undefined {
  if (delimiter === 'tab' || delimiter === '\\t') return '\t';
  if (delimiter === undefined || /^[^"\r\n]$/.test(delimiter)) return delimiter;

  const reason = `The delimiter must be one character, and no quote or line break, but is ${quote(delimiter)}.`;

  throw new SourceError('invalid_option', reason, { option: 'delimiter' });
}

/** Gives nothing if more text is needed. */
export function takeSample(text: string, final: boolean, line: number): Sample | undefined {
  let end = 0;
  let lines = 0;

  while (end < text.length && end < SAMPLE_LENGTH && lines < SAMPLE_LINES) {
    if (endsLine(text, end++)) lines++;
  }

  return final || end < text.length ? { text: text.slice(0, end), line } : undefined;
}

/** Finds the delimiter and the header, or says which option must. */
export function detectDialect(sample: Sample, options: ReadRecordsOptions, usual: string): Dialect {
  const expected = new Set(options.columns?.map(foldName));
  const fallback = options.delimiter ?? usual;
  const readings = (options.delimiter === undefined ? DELIMITERS : [fallback]).flatMap(
    (delimiter) => read(sample, delimiter, expected) ?? [],
  );

  const chosen =
    chooseReading(readings, usual, options.file) ??
    readings.find(({ delimiter }) => delimiter === fallback);
  if (!chosen) return { delimiter: fallback, headerLine: sample.line, rowLabels: false };

  const { row, certain } = chosen.header;

  if (!certain) {
    const reason =
      `The header may be on line ${sample.line}, or on line ${row.line} below a title.` +
      (expected.size > 0 ? ' Neither has the expected column names.' : '');

    throw new SourceError('ambiguous_header', reason, {
      file: options.file,
      line: sample.line,
      option: 'columns',
    });
  }

  const rowLabels = row.cells[0] === '' && chosen.body.some(({ cells }) => cells[0] !== '');
  const [first, ...rest] = chosen.body;
  const unitsLine = first && isUnitsRow(first, rest) ? first.line : undefined;

  return { delimiter: chosen.delimiter, headerLine: row.line, rowLabels, unitsLine };
}

function chooseReading(
  readings: Reading[],
  usual: string,
  file: string | undefined,
): Reading | undefined {
  const mostMatches = Math.max(...readings.map(({ header }) => header.matches));
  const splitting = readings
    .filter(
      ({ header }) =>
        header.matches === mostMatches && header.row.cells.length > 1 && !header.row.broken,
    )
    .sort((first, second) => second.score - first.score);

  const tied = splitting.filter(({ score }) => score === splitting[0]?.score);
  const [best, rival] = tied;
  if (!best || !rival) return best;

  const declared = usual === '\t' && tied.find(({ delimiter }) => delimiter === usual);
  if (declared) return declared;

  const reason = `Cells may be separated by ${quote(best.delimiter)} or by ${quote(rival.delimiter)}.`;

  throw new SourceError('ambiguous_delimiter', reason, {
    file,
    line: best.header.row.line,
    option: 'delimiter',
  });
}

function read(
  sample: Sample,
  delimiter: string,
  expected: ReadonlySet<string>,
): Reading | undefined {
  const rows = sampleRows(sample, delimiter);
  const header = findHeader(rows, expected);
  if (!header) return undefined;

  const body = rows.slice(rows.indexOf(header.row) + 1);
  let score = 0;

  // A row that a delimiter leaves whole says more against it than a split row says for it.
  for (const row of body) {
    if (row.cells.length === 1) score -= 2;
    else if (!row.broken && fits(header.row, row)) score++;
  }

  return { delimiter, header, body, score };
}

function sampleRows({ text, line: firstLine }: Sample, delimiter: string): SampleRow[] {
  const scanner = new RowScanner(text, delimiter, true, firstLine);
  const rows: SampleRow[] = [];
  let line = firstLine;
  let afterBlank = false;

  for (let cells = scanner.next(); cells; cells = scanner.next()) {
    const blank = isBlank(cells);

    if (!blank) rows.push({ cells, line, afterBlank, broken: scanner.strayText !== undefined });

    afterBlank = blank;
    line = scanner.line;
  }

  return rows;
}
