import type { SourceError } from '../source-error.js';

/** A format that `readRecords` reads. `json` is an array, and `yaml` a list. */
export type RecordFormat = 'csv' | 'tsv' | 'ndjson' | 'json' | 'yaml';

/** A file's path or URL, or a stream of bytes or text: a Node stream, a web stream, any async iterable. */
export type RecordInput = string | URL | AsyncIterable<Uint8Array | string>;

/** Settles what `readRecords` would otherwise detect, or refuse to guess. */
export interface ReadRecordsOptions {
  /** By default, told from the extension, and else from the first lines. */
  readonly format?: RecordFormat | undefined;
  /** Such as `windows-1252` or `shift_jis`. UTF-8 and UTF-16 need none. */
  readonly encoding?: string | undefined;
  /** The one character between cells. Comma, semicolon, tab and pipe are detected. */
  readonly delimiter?: string | undefined;
  /** The column names expected. They find the header, and become the keys however it spells them. */
  readonly columns?: readonly string[] | undefined;
  /** The name of a stream, for errors and for its extension. */
  readonly file?: string | undefined;
}

/** A record, or the reason why one couldn't be parsed, with the line on which it starts. */
export type RecordEntry =
  | {
      readonly record: unknown;
      readonly line: number;
      readonly error?: undefined;
      readonly raw?: undefined;
    }
  | {
      readonly error: SourceError;
      readonly line: number;
      /** The record as it was written, without its line end. */
      readonly raw: string;
      readonly record?: undefined;
    };

/** How an input turned out to be written. */
export interface RecordLayout {
  readonly format: RecordFormat;
  readonly encoding: string;
  /** For CSV and TSV. */
  readonly delimiter: string | undefined;
  /** For CSV and TSV: the keys of the records, in the header's order. Empty if the input is. */
  readonly columns: readonly string[] | undefined;
  /** For CSV and TSV: the line of the header. What stands above it is skipped. */
  readonly headerLine: number | undefined;
}

/** The records of one input, which can be gone through once. Leaving the loop closes the input. */
export interface RecordReader extends AsyncIterable<RecordEntry> {
  /** How many bytes have been taken from the input so far. */
  readonly bytesRead: number;
  /** The same entries in non-empty arrays, which spares a promise for each record. */
  batches(): AsyncIterableIterator<RecordEntry[]>;
  /** Reads as far as the header. No record is used up. */
  layout(): Promise<RecordLayout>;
  /** Closes the input, for when the records are not wanted after `layout()`. */
  close(): Promise<void>;
}
