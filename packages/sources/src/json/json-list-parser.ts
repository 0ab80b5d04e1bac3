import type { Location } from '@mapwright/core';
import type { RecordEntry } from '../records/contract.js';
import type { RecordParser } from '../records/record-parser.js';
import { SourceError } from '../source-error.js';
import * as Char from '../text/characters.js';
import { endsLine } from '../text/positions.js';
import { describeUnexpected, TRAILING_COMMA } from './exact-parser.js';
import { jsonEntry } from './json-entry.js';
import { parseJson } from './parse-json.js';

/** What comes next. `object` is for objects with no array around them. */
type Expecting = 'start' | 'first item' | 'item' | 'separator' | 'object' | 'end';

const EXPECTED: Record<Expecting, string> = {
  start: 'an array of records',
  'first item': 'a record or "]"',
  item: 'a record',
  separator: '"," or "]"',
  object: 'another object',
  end: 'nothing after the array',
};

/** The characters that matter inside a string. */
const STRING_MARK = /["\\\r\n]/g;

const INCOMPLETE = -1;
const UNCLOSED = -2;

/**
 * Cuts a JSON array into its items, and parses each alone. Bare objects are records too:
 * PowerShell writes a list of one that way, and jq a list of any length.
 */
export class JsonListParser implements RecordParser {
  line = 1;
  column = 1;
  readonly ready = true;
  readonly #file: string | undefined;
  #expecting: Expecting = 'start';
  /** The offset of the current line, which is negative if it began in an earlier text. */
  #lineStart = 0;

  constructor(file: string | undefined) {
    this.#file = file;
  }

  parse(text: string, final: boolean, entries: RecordEntry[]): number {
    const end = !final && text.endsWith('\r') ? text.length - 1 : text.length;
    let offset = 0;

    this.#lineStart = 1 - this.column;

    while (offset < end) {
      const next = this.#step(text, offset, final, entries);
      if (next === INCOMPLETE) break;

      offset = next;
    }

    this.column = offset - this.#lineStart + 1;

    if (final && this.#expecting !== 'end' && this.#expecting !== 'object') {
      throw this.#unexpected(text, text.length);
    }

    return offset;
  }

  #step(text: string, offset: number, final: boolean, entries: RecordEntry[]): number {
    const code = text.charCodeAt(offset);

    if (Char.isJsonSpace(code)) {
      this.#countLine(text, offset);

      return offset + 1;
    }

    const afterMark = this.#afterMark(code);

    if (afterMark) {
      this.#expecting = afterMark;

      return offset + 1;
    }

    const afterRecord = this.#afterRecord(text, offset);

    if (!afterRecord) {
      // The next character tells a comment from any other slip.
      if (!final && offset === text.length - 1) return INCOMPLETE;

      throw this.#unexpected(text, offset);
    }

    const end = this.#readRecord(text, offset, final, entries);
    if (end !== INCOMPLETE) this.#expecting = afterRecord;

    return end;
  }

  /** The state after this character, if it is one of the array's own brackets and commas. */
  #afterMark(code: number): Expecting | undefined {
    const expecting = this.#expecting;

    if (code === Char.COMMA) return expecting === 'separator' ? 'item' : undefined;
    if (code === Char.OPEN_BRACKET) return expecting === 'start' ? 'first item' : undefined;
    if (code !== Char.CLOSE_BRACKET) return undefined;

    return expecting === 'separator' || expecting === 'first item' ? 'end' : undefined;
  }

  /** The state after the record that starts here, if one may. */
  #afterRecord(text: string, offset: number): Expecting | undefined {
    const expecting = this.#expecting;

    if (expecting === 'item' || expecting === 'first item') {
      return ',]}/'.includes(text.charAt(offset)) ? undefined : 'separator';
    }

    return (expecting === 'start' || expecting === 'object') && text[offset] === '{'
      ? 'object'
      : undefined;
  }

  #readRecord(text: string, start: number, final: boolean, entries: RecordEntry[]): number {
    const line = this.line;
    const lineStart = this.#lineStart;
    const column = start - lineStart + 1;
    const end = this.#endOfValue(text, start);

    if (end >= 0) {
      entries.push(jsonEntry(text.slice(start, end), this.#file, line, column));

      return end;
    }

    this.line = line;
    this.#lineStart = lineStart;

    // With a quote or a bracket left open, nobody can tell where the next record starts.
    // The parser throws, and names the first thing that is out of place.
    if (final || end !== INCOMPLETE) parseJson(text.slice(start), this.#file, line, column);

    return INCOMPLETE;
  }

  /** Finds the end of a value by its brackets and quotes alone. Negative if there is none. */
  #endOfValue(text: string, start: number): number {
    let depth = 0;

    for (let offset = start; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);

      if (code === Char.QUOTE) {
        offset = closingQuote(text, offset);
        if (offset < 0) return offset;
      } else if (code === Char.OPEN_BRACE || code === Char.OPEN_BRACKET) {
        depth++;
      } else if (code === Char.CLOSE_BRACE || code === Char.CLOSE_BRACKET) {
        if (depth === 0) return offset;
        if (--depth === 0) return offset + 1;
      } else if (depth === 0) {
        if (code === Char.COMMA || Char.isJsonSpace(code)) return offset;
      } else if (code <= Char.CR) {
        this.#countLine(text, offset);
      }
    }

    return INCOMPLETE;
  }

  #countLine(text: string, offset: number): void {
    if (!endsLine(text, offset)) return;

    this.line++;
    this.#lineStart = offset + 1;
  }

  #unexpected(text: string, offset: number): SourceError {
    const expecting = this.#expecting;
    const place: Location = {
      file: this.#file,
      line: this.line,
      column: offset - this.#lineStart + 1,
    };
    const reason =
      expecting === 'item' && text[offset] === ']'
        ? TRAILING_COMMA
        : describeUnexpected(text, offset, EXPECTED[expecting]);

    if (expecting === 'start' && /^["\d]/.test(text.charAt(offset))) {
      return new SourceError('not_a_list', reason, place);
    }

    const mayBeNdjson = expecting === 'end' && '[{'.includes(text.charAt(offset));

    return new SourceError('invalid_syntax', reason, {
      ...place,
      option: mayBeNdjson ? 'format' : undefined,
    });
  }
}

function closingQuote(text: string, opening: number): number {
  let escapedOffset = -1;

  STRING_MARK.lastIndex = opening + 1;

  while (STRING_MARK.test(text)) {
    const offset = STRING_MARK.lastIndex - 1;
    const code = text.charCodeAt(offset);

    if (code === Char.LF || code === Char.CR) return UNCLOSED;
    if (offset === escapedOffset) continue;
    if (code === Char.QUOTE) return offset;

    escapedOffset = offset + 1;
  }

  return INCOMPLETE;
}
