import { CR, LF, NO_BREAK_SPACE, QUOTE, SPACE, TAB } from '../text/characters.js';
import { Finder } from '../text/finder.js';
import { countLineBreaks } from '../text/positions.js';

const STOP = -1;
const EQUALS = 0x3d;

/** How exports keep Excel from dropping the zeros of `="007"`. */
const TEXT_FORMULA = /^="([^"]*)"$/;

/** Ctrl-Z, which `copy` on Windows puts after the files that it joins. */
const END_OF_FILE = '\x1a';
const BLANK_TO_THE_END = /[\s,;|]*$/y;

/** Cuts text into rows of cells. Its fields describe the row that `next` gave last. */
export class RowScanner {
  /** Where the next row starts. */
  offset = 0;
  line: number;
  /** Where the last row's text ends, before its line break. */
  rowEnd = 0;
  /** Where text follows a closing quote in the last row, if it does. */
  strayText: number | undefined;
  /** The quote at which scanning stopped, for lack of its partner. */
  openQuote: number | undefined;
  /** Whether that quote is unclosed for certain, whatever text may follow. */
  unclosed = false;
  readonly #text: string;
  readonly #delimiter: number;
  readonly #final: boolean;
  readonly #delimiters: Finder;
  readonly #lineFeeds: Finder;
  readonly #returns: Finder;
  #breaksInCells = 0;

  constructor(text: string, delimiter: string, final: boolean, line: number) {
    this.#text = text;
    this.#delimiter = delimiter.charCodeAt(0);
    this.#final = final;
    this.#delimiters = new Finder(text, delimiter);
    this.#lineFeeds = new Finder(text, '\n');
    this.#returns = new Finder(text, '\r');
    this.line = line;
  }

  /** The cells of the next row, or nothing if the text holds no more whole rows. */
  next(): string[] | undefined {
    const text = this.#text;
    const cells: string[] = [];
    let offset = this.offset;

    if (offset >= text.length) return undefined;

    this.strayText = undefined;
    this.#breaksInCells = 0;

    for (;;) {
      offset = this.#cell(this.#skipSpaces(offset), cells);
      if (offset === STOP) return undefined;
      if (offset === text.length || text.charCodeAt(offset) !== this.#delimiter) break;

      offset++;
    }

    return this.#endRow(offset) ? cells : undefined;
  }

  /** Whether the text holds nothing but blank rows after the last one given. */
  get atLastRow(): boolean {
    BLANK_TO_THE_END.lastIndex = this.offset;

    return BLANK_TO_THE_END.test(this.#text);
  }

  #cell(start: number, cells: string[]): number {
    const text = this.#text;
    if (start < text.length && text.charCodeAt(start) === QUOTE)
      return this.#quotedCell(start, cells);

    const end = this.#endOfCell(start);
    let last = end;

    while (last > start && isSpace(text.charCodeAt(last - 1))) last--;

    const cell = text.slice(start, last);

    cells.push(text.charCodeAt(start) === EQUALS ? cell.replace(TEXT_FORMULA, '$1') : cell);

    return end;
  }

  #quotedCell(opening: number, cells: string[]): number {
    const text = this.#text;
    let closing = text.indexOf('"', opening + 1);
    let doubled = false;

    while (closing !== -1 && text.charCodeAt(closing + 1) === QUOTE) {
      doubled = true;
      closing = text.indexOf('"', closing + 2);
    }

    if (closing === -1) return this.#stopAt(opening, this.#final);

    const lineEnd = Math.min(this.#lineFeeds.from(opening), this.#returns.from(opening));
    const breaks = countLineBreaks(text, lineEnd, closing);
    const after = this.#skipSpaces(closing + 1);
    const end = this.#endOfCell(after);

    if (end > after) {
      // Lines later, this is the opening quote of another cell, and the rows between were swallowed.
      if (breaks > 0) return this.#stopAt(opening, true);

      this.strayText ??= after;
    }

    const content = text.slice(opening + 1, closing);

    this.#breaksInCells += breaks;
    cells.push(doubled ? content.replaceAll('""', '"') : content);

    return end;
  }

  #stopAt(quote: number, unclosed: boolean): number {
    this.openQuote = quote;
    this.unclosed = unclosed;

    return STOP;
  }

  #endOfCell(start: number): number {
    return Math.min(
      this.#delimiters.from(start),
      this.#lineFeeds.from(start),
      this.#returns.from(start),
    );
  }

  #skipSpaces(start: number): number {
    const text = this.#text;
    let offset = start;

    for (; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);
      if (!isSpace(code) || code === this.#delimiter) break;
    }

    return offset;
  }

  #endRow(end: number): boolean {
    const text = this.#text;
    const atCr = end < text.length && text.charCodeAt(end) === CR;
    const mayGoOn = end + (atCr ? 1 : 0) === text.length;

    if (mayGoOn && !this.#final) return false;

    this.rowEnd = end;
    this.offset = Math.min(end + (atCr && text.charCodeAt(end + 1) === LF ? 2 : 1), text.length);
    this.line += this.#breaksInCells + 1;

    return true;
  }
}

function isSpace(code: number): boolean {
  return code === SPACE || code === TAB || code === NO_BREAK_SPACE;
}

/** True of an empty line, and of a row of bare separators. */
export function isBlank(cells: readonly string[]): boolean {
  for (const cell of cells) {
    if (cell !== '' && cell !== END_OF_FILE) return false;
  }

  return true;
}
