import type { SourceError } from '../source-error.js';
import type { RecordEntry } from './contract.js';

/** Reads one format. It keeps no half-read record: what it leaves is offered again, with more. */
export interface RecordParser {
  /** Where the text that it has left begins. */
  readonly line: number;
  readonly column?: number;
  /** Whether it is past the header, if the format has one. */
  readonly ready: boolean;
  readonly delimiter?: string | undefined;
  readonly columns?: readonly string[] | undefined;
  readonly headerLine?: number | undefined;
  /** Adds the whole records at the start of `text` to `entries`, and tells how much it used. */
  parse(text: string, final: boolean, entries: RecordEntry[]): number;
  /** Says why a record has grown past the limit, if it knows better than "too large". */
  explainOverflow?(): SourceError | undefined;
}
