import { CsvParser } from '../csv/csv-parser.js';
import { resolveDelimiter } from '../csv/dialect.js';
import { JsonListParser } from '../json/json-list-parser.js';
import { NdjsonParser } from '../json/ndjson-parser.js';
import { SourceError } from '../source-error.js';
import { Decoder, NO_BYTES, withoutByteOrderMark } from '../text/decoder.js';
import { locationAt } from '../text/positions.js';
import { YamlListParser } from '../yaml/yaml-list-parser.js';
import type { ReadRecordsOptions, RecordEntry, RecordFormat, RecordLayout } from './contract.js';
import { checkFormat, chooseFormat, formatOfFile } from './formats.js';
import type { RecordParser } from './record-parser.js';

const MAX_RECORD_SIZE = 64 * 1024 * 1024;

/** An unfinished record longer than this is tried again only when it has doubled, which keeps time linear. */
const LONG_RECORD = 4096;

/** Turns chunks of input into entries: decodes them, picks a parser, and keeps the unfinished record. */
export class RecordScanner {
  readonly #options: ReadRecordsOptions;
  readonly #decoder: Decoder;
  #format: RecordFormat | undefined;
  #parser: RecordParser | undefined;
  #started = false;
  #pending = '';
  #pendingSize = 0;
  #retryLength = 0;

  constructor(options: ReadRecordsOptions) {
    checkFormat(options.format);

    this.#options = { ...options, delimiter: resolveDelimiter(options.delimiter) };
    this.#decoder = new Decoder(options.encoding, options.file);
  }

  get layout(): RecordLayout | undefined {
    if (!this.#format || !this.#parser?.ready) return undefined;

    const { delimiter, columns, headerLine } = this.#parser;
    const named = this.#options.format ?? formatOfFile(this.#options.file);
    const format = !named && delimiter === '\t' ? 'tsv' : this.#format;

    return { format, encoding: this.#decoder.encoding, delimiter, columns, headerLine };
  }

  /** Takes a chunk, or nothing at the end. When it throws, `entries` has the records before the fault. */
  scan(chunk: Uint8Array | string | undefined, entries: RecordEntry[]): void {
    const final = chunk === undefined;
    const { text, valid } =
      typeof chunk === 'string'
        ? { text: chunk, valid: true }
        : this.#decoder.decode(chunk ?? NO_BYTES, final);

    this.#pending += this.#started ? text : withoutByteOrderMark(text);
    this.#pendingSize += chunk?.length ?? 0;
    this.#started ||= text !== '';

    const due = this.#pending.length >= this.#retryLength || this.#pendingSize > MAX_RECORD_SIZE;
    if (due || final || !valid) this.#parse(final && valid, entries);

    if (!valid) throw this.#encodingFault();
    if (this.#pendingSize > MAX_RECORD_SIZE) throw this.#overflow();
  }

  #parse(final: boolean, entries: RecordEntry[]): void {
    this.#format ??= chooseFormat(this.#pending, final, this.#options);
    this.#parser ??= this.#format && createParser(this.#format, this.#options);

    const used = this.#parser?.parse(this.#pending, final, entries) ?? 0;

    if (used > 0) {
      this.#pending = this.#pending.slice(used);
      this.#pendingSize = this.#pending.length;
    }

    this.#retryLength = this.#pending.length > LONG_RECORD ? this.#pending.length * 2 : 0;
  }

  #encodingFault(): SourceError {
    const { line = 1, column = 1 } = this.#parser ?? {};
    const start = { file: this.#options.file, line, column };

    return this.#decoder.faultAt(locationAt(this.#pending, this.#pending.length, start));
  }

  #overflow(): SourceError {
    const place = { file: this.#options.file, line: this.#parser?.line };

    return (
      this.#parser?.explainOverflow?.() ??
      new SourceError('too_large', 'The record that starts here is over 64 MB.', place)
    );
  }
}

function createParser(format: RecordFormat, options: ReadRecordsOptions): RecordParser {
  switch (format) {
    case 'csv':
      return new CsvParser(options, ',');
    case 'tsv':
      return new CsvParser(options, '\t');
    case 'ndjson':
      return new NdjsonParser(options.file);
    case 'json':
      return new JsonListParser(options.file);
    case 'yaml':
      return new YamlListParser(options.file);
  }
}
