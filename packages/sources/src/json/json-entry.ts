import type { RecordEntry } from '../records/contract.js';
import { SourceError } from '../source-error.js';
import { parseJson } from './parse-json.js';

/** Parses the text of one record, which stands at the given place. */
export function jsonEntry(
  raw: string,
  file: string | undefined,
  line: number,
  column: number,
): RecordEntry {
  try {
    return { record: parseJson(raw, file, line, column), line };
  } catch (error) {
    if (error instanceof SourceError) return { error, line, raw };

    throw error;
  }
}
