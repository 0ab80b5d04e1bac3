import { counted } from '../report/text.js';

/** Some programs leave out the last empty cells of a row. But a row is also short when it was cut. */
export class ShortRows {
  readonly #lastColumn: string | undefined;
  #count = 0;
  #firstLine = 0;

  constructor(columns: readonly string[]) {
    this.#lastColumn = columns.at(-1);
  }

  see(row: object, line: number): void {
    if (this.#lastColumn === undefined || Object.hasOwn(row, this.#lastColumn)) return;

    this.#count++;
    this.#firstLine ||= line;
  }

  warnings(): string[] {
    if (this.#count === 0) return [];

    const place = `${this.#count > 1 ? 'first ' : ''}on line ${this.#firstLine}`;

    return [`${counted(this.#count, 'row')} had fewer cells than the header, ${place}.`];
  }
}
