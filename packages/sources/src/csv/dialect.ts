import type { ReadRecordsOptions } from '../records/contract.js';
import { quote, SourceError } from '../source-error.js';
import { endsLine } from '../text/positions.js';
import { describeSubheading } from './annotations.js';
import { foldName } from './column-names.js';
import { findHeader, fits, type HeaderChoice, type SampleRow } from './header.js';
import { isBlank, RowScanner } from './row-scanner.js';
import { findRecordAbove, passesForRecord } from './stray-records.js';

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_LINES = 100;
const SAMPLE_LENGTH = 262_144;

/** How a table is written. */
export interface Dialect {
  readonly delimiter: string;
  readonly headerLine: number;
  /** Whether the first column has values and no name. */
  readonly rowLabels: boolean;
  /** A row below the header that is no record. */
  readonly subheading?: { readonly line: number; readonly reason: string } | undefined;
  /** Whether even an empty cell past the header's last is one too many. */
  readonly exactWidth?: boolean;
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
  readonly above: readonly SampleRow[];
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

  checkHeader(chosen, sample, options);

  const { row } = chosen.header;
  const [first, ...rest] = chosen.body;
  const reason = first && describeSubheading(first, rest);

  return {
    delimiter: chosen.delimiter,
    headerLine: row.line,
    rowLabels: row.cells[0] === '' && chosen.body.some(({ cells }) => cells[0] !== ''),
    subheading: first && reason !== undefined ? { line: first.line, reason } : undefined,
    exactWidth: needsExactWidth(row, chosen.body),
  };
}

function checkHeader(reading: Reading, sample: Sample, options: ReadRecordsOptions): void {
  const { header, above, body } = reading;
  const { file, columns = [] } = options;
  const { line } = header.row;

  if (!header.certain) {
    const reason =
      `The header may be on line ${sample.line}, or on line ${line} below a title.` +
      (columns.length > 0 ? ' Neither has the expected column names.' : '');

    throw new SourceError('ambiguous_header', reason, {
      file,
      line: sample.line,
      option: 'columns',
    });
  }

  if (header.matches === 0 && passesForRecord(header.row, body)) {
    const reason = 'This row looks like a record. Put a row of column names above it.';

    throw new SourceError('missing_header', reason, { file, line });
  }

  const stray = findRecordAbove(header.row, above, body);

  if (stray) {
    const reason = `This row looks like a record, but the header is below it, on line ${line}. Move the header, or remove the rows above it.`;

    throw new SourceError('ambiguous_header', reason, { file, line: stray.line });
  }
}

/**
 * Where the last column may be empty, an unquoted separator in a value shifts the cells and leaves
 * only an empty one over. That passes for a trailing separator, unless the other rows have none.
 */
function needsExactWidth({ cells: names }: SampleRow, body: readonly SampleRow[]): boolean {
  const exact = body.filter(({ cells }) => cells.length === names.length);

  return (
    names.at(-1) !== '' &&
    exact.length * 2 >= body.length &&
    exact.some(({ cells }) => cells.at(-1) === '')
  );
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

  const above = rows.slice(0, rows.indexOf(header.row));
  const body = rows.slice(above.length + 1);
  let score = 0;

  // A row that a delimiter leaves whole says more against it than a split row says for it.
  for (const row of body) {
    if (row.cells.length === 1) score -= 2;
    else if (!row.broken && fits(header.row, row)) score++;
  }

  return { delimiter, header, above, body, score };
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
