import type { Location } from '@mapwright/core';
import type { ReadRecordsOptions, RecordEntry } from '../records/contract.js';
import type { RecordParser } from '../records/record-parser.js';
import { SourceError, type SourceErrorCode } from '../source-error.js';
import { locationAt } from '../text/positions.js';
import { isTotalsRow } from './annotations.js';
import { nameColumns } from './column-names.js';
import { detectDialect, takeSample, type Dialect } from './dialect.js';
import { RecordBuilder } from './record-builder.js';
import { isBlank, RowScanner } from './row-scanner.js';

/** A blank line, Excel's `sep=` line, or the `#TYPE` line of PowerShell's `Export-Csv`. */
const PREAMBLE = /(?:[ \t,;|]*|"?sep=([^"\r\n])"?[ \t,;|]*|"?#TYPE [^\r\n]*)(?:\r\n|\n|\r|$)/iy;

const STRAY_TEXT = 'Text follows a closing quote. A quote inside a quoted cell is written twice.';

/** Reads delimited text with a header. */
export class CsvParser implements RecordParser {
  line = 1;
  headerLine: number | undefined;
  ready = false;
  #options: ReadRecordsOptions;
  readonly #usualDelimiter: string;
  #dialect: Dialect | undefined;
  #builder: RecordBuilder | undefined;
  /** Finds the quote that the unfinished row has left open, if any. */
  #findOpenQuote: (() => Location) | undefined;

  constructor(options: ReadRecordsOptions, usualDelimiter: string) {
    this.#options = options;
    this.#usualDelimiter = usualDelimiter;
  }

  get delimiter(): string | undefined {
    return this.#dialect?.delimiter;
  }

  get columns(): readonly string[] {
    return this.#builder?.columns ?? [];
  }

  parse(text: string, final: boolean, entries: RecordEntry[]): number {
    if (this.#dialect) return this.#readRows(text, final, this.#dialect, entries);

    const skipped = this.#skipPreamble(text, final);
    const table = text.slice(skipped);

    if (table.startsWith('```')) {
      const reason = 'A Markdown code fence is not part of a table. Remove it.';

      throw new SourceError('invalid_syntax', reason, {
        file: this.#options.file,
        line: this.line,
      });
    }

    const sample = takeSample(table, final, this.line);
    if (!sample) return skipped;

    this.#dialect = detectDialect(sample, this.#options, this.#usualDelimiter);

    return skipped + this.#readRows(table, final, this.#dialect, entries);
  }

  explainOverflow(): SourceError | undefined {
    const reason = 'This quote is not closed within 64 MB, the limit for a record.';

    return this.#findOpenQuote && new SourceError('unclosed_quote', reason, this.#findOpenQuote());
  }

  #skipPreamble(text: string, final: boolean): number {
    let offset = 0;

    while (offset < text.length) {
      PREAMBLE.lastIndex = offset;

      const match = PREAMBLE.exec(text);
      if (!match || (!final && PREAMBLE.lastIndex === text.length)) break;

      this.#options = { ...this.#options, delimiter: this.#options.delimiter ?? match[1] };
      this.line++;
      offset = PREAMBLE.lastIndex;
    }

    return offset;
  }

  #readRows(text: string, final: boolean, dialect: Dialect, entries: RecordEntry[]): number {
    const scanner = new RowScanner(text, dialect.delimiter, final, this.line);
    let start = 0;

    for (let cells = scanner.next(); cells; cells = scanner.next()) {
      // Only the end of the input shows that this row is the last.
      if (!final && isTotalsRow(cells) && scanner.atLastRow) break;

      if (scanner.strayText !== undefined || !isBlank(cells)) {
        if (this.#builder) entries.push(this.#entry(cells, this.#builder, scanner, text, start));
        else if (this.line >= dialect.headerLine) this.#readHeader(cells, scanner, dialect);
      }

      start = scanner.offset;
      this.line = scanner.line;
    }

    const { openQuote } = scanner;

    this.#findOpenQuote =
      openQuote === undefined
        ? undefined
        : () => this.#locate(text.slice(start), openQuote - start);

    if (scanner.unclosed) {
      throw new SourceError(
        'unclosed_quote',
        'This quote is never closed.',
        this.#findOpenQuote?.(),
      );
    }

    this.ready ||= final;

    return start;
  }

  #readHeader(cells: string[], scanner: RowScanner, dialect: Dialect): void {
    const place = { file: this.#options.file, line: this.line };

    if (scanner.strayText !== undefined) {
      throw new SourceError('invalid_syntax', STRAY_TEXT, { ...place, option: 'delimiter' });
    }

    const names = nameColumns(cells, this.#options.columns ?? [], place);
    if (dialect.rowLabels) names[0] = '';

    this.#builder = new RecordBuilder(cells, names, dialect.exactWidth ?? false);
    this.headerLine = this.line;
    this.ready = true;
  }

  #entry(
    cells: string[],
    builder: RecordBuilder,
    scanner: RowScanner,
    text: string,
    start: number,
  ): RecordEntry {
    const { strayText } = scanner;
    const annotation = this.#describeAnnotation(cells, builder, scanner);
    const record =
      strayText === undefined && annotation === undefined ? builder.build(cells) : undefined;

    if (record) return { record, line: this.line };

    const raw = text.slice(start, scanner.rowEnd);

    if (annotation !== undefined) return this.#reject('not_a_record', annotation, raw);
    if (strayText !== undefined)
      return this.#reject('invalid_syntax', STRAY_TEXT, raw, strayText - start);

    return this.#reject('too_many_cells', builder.describeExcess(cells), raw);
  }

  /** Spreadsheets hold rows that are meant for the eye, and would pass for records. */
  #describeAnnotation(
    cells: string[],
    builder: RecordBuilder,
    scanner: RowScanner,
  ): string | undefined {
    const subheading = this.#dialect?.subheading;

    if (this.line === subheading?.line) return subheading.reason;
    if (builder.repeatsHeader(cells)) return 'This row repeats the header.';

    return isTotalsRow(cells) && scanner.atLastRow ? 'This last row holds totals.' : undefined;
  }

  #reject(code: SourceErrorCode, reason: string, raw: string, offset?: number): RecordEntry {
    const { line } = this;
    const place =
      offset === undefined ? { file: this.#options.file, line } : this.#locate(raw, offset);

    return { error: new SourceError(code, reason, { ...place, source: raw }), line, raw };
  }

  #locate(row: string, offset: number): Location {
    return locationAt(row, offset, { file: this.#options.file, line: this.line, column: 1 });
  }
}
