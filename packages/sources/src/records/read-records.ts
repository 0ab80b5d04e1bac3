import type {
  ReadRecordsOptions,
  RecordEntry,
  RecordInput,
  RecordLayout,
  RecordReader,
} from './contract.js';
import { chunksOf, pathOf } from './input.js';
import { RecordScanner } from './record-scanner.js';

/**
 * Streams the records of CSV, TSV, NDJSON, a JSON array or a YAML list. A record that can't be parsed
 * comes as `{ error, line, raw }` where reading can go on; any other fault throws a `SourceError`.
 *
 * @example
 * for await (const { record, error, line } of readRecords('leads.csv')) {
 *   console.log(line, error?.message ?? record);
 * }
 */
export function readRecords(input: RecordInput, options: ReadRecordsOptions = {}): RecordReader {
  return new Reader(input, { ...options, file: options.file ?? pathOf(input) });
}

class Reader implements RecordReader {
  bytesRead = 0;
  readonly #scanner: RecordScanner;
  readonly #chunks: AsyncGenerator<Uint8Array | string>;
  /** Entries that are read and not yet handed out. */
  #entries: RecordEntry[] = [];
  /** Thrown once the entries before it have been handed out. */
  #failure: { readonly error: unknown } | undefined;
  #reading: Promise<void> | undefined;
  #ended = false;
  #taken = false;

  constructor(input: RecordInput, options: ReadRecordsOptions) {
    this.#scanner = new RecordScanner(options);
    this.#chunks = chunksOf(input, options.file);
  }

  async *[Symbol.asyncIterator](): AsyncIterator<RecordEntry> {
    for await (const batch of this.batches()) {
      for (const entry of batch) yield entry;
    }
  }

  async *batches(): AsyncIterableIterator<RecordEntry[]> {
    if (this.#taken) throw new TypeError('These records have been read. Call readRecords again.');

    this.#taken = true;

    try {
      while (!this.#ended || this.#entries.length > 0) {
        const batch = this.#entries;

        if (batch.length === 0) {
          await this.#advance();
        } else {
          this.#entries = [];
          yield batch;
        }
      }

      if (this.#failure) throw this.#failure.error;
    } finally {
      await this.close();
    }
  }

  async layout(): Promise<RecordLayout> {
    while (!this.#scanner.layout && !this.#ended) await this.#advance();

    const { layout } = this.#scanner;
    if (layout) return layout;

    throw this.#failure ? this.#failure.error : new TypeError('The reader has been closed.');
  }

  async close(): Promise<void> {
    this.#ended = true;
    this.#entries = [];

    await this.#chunks.return(undefined);
  }

  /** `layout()` and the loop may both be waiting, and share one read. */
  #advance(): Promise<void> {
    return (this.#reading ??= this.#readChunk().finally(() => (this.#reading = undefined)));
  }

  async #readChunk(): Promise<void> {
    try {
      const next = await this.#chunks.next();
      if (this.#ended) return;

      const chunk = next.done ? undefined : next.value;

      this.#ended = chunk === undefined;
      this.bytesRead += typeof chunk === 'string' ? Buffer.byteLength(chunk) : (chunk?.length ?? 0);
      this.#scanner.scan(chunk, this.#entries);
    } catch (error) {
      this.#ended = true;
      this.#failure = { error };

      await this.#chunks.return(undefined);
    }
  }
}
