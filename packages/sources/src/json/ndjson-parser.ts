import type { RecordEntry } from '../records/contract.js';
import type { RecordParser } from '../records/record-parser.js';
import { LF, OPEN_BRACE } from '../text/characters.js';
import { withoutByteOrderMark } from '../text/decoder.js';
import { Finder } from '../text/finder.js';
import { jsonEntry } from './json-entry.js';

/** Reads one JSON value from each line. */
export class NdjsonParser implements RecordParser {
  line = 1;
  readonly ready = true;
  readonly #file: string | undefined;

  constructor(file: string | undefined) {
    this.#file = file;
  }

  parse(text: string, final: boolean, entries: RecordEntry[]): number {
    const lineFeeds = new Finder(text, '\n');
    const returns = new Finder(text, '\r');
    let start = 0;

    while (start < text.length) {
      const nextCr = returns.from(start);
      const end = Math.min(lineFeeds.from(start), nextCr);
      const mayGoOn = end === text.length || (end === nextCr && end === text.length - 1);
      if (mayGoOn && !final) return start;

      this.#read(text.slice(start, end), entries);
      this.line++;
      start = end + (end === nextCr && text.charCodeAt(end + 1) === LF ? 2 : 1);
    }

    return text.length;
  }

  #read(raw: string, entries: RecordEntry[]): void {
    if (raw.charCodeAt(0) === OPEN_BRACE) {
      entries.push(jsonEntry(raw, this.#file, this.line, 1));
    } else if (raw.trim() !== '') {
      // Files joined end to end keep their byte-order marks.
      entries.push(jsonEntry(withoutByteOrderMark(raw), this.#file, this.line, 1));
    }
  }
}
