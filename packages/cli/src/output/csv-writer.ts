import { InputError } from '@mapwright/core';
import { createNormalizer } from '@mapwright/normalizer';
import { csvLine } from '@mapwright/sources';
import { isRecord } from '../map/records.js';
import type { Keys } from '../types/type-keys.js';
import type { Destination } from './destination.js';
import { toJson } from './json-writer.js';
import type { RecordWriter } from './record-writer.js';
import { RowSpool } from './row-spool.js';

type Cell = Parameters<typeof csvLine>[0][number];

const normalizer = createNormalizer();

/** Where the keys aren't all known beforehand, the rows wait on disk until the header is. */
export async function createCsvWriter(destination: Destination, keys: Keys): Promise<RecordWriter> {
  return new CsvWriter(destination, keys.names, keys.complete ? undefined : await RowSpool.open());
}

class CsvWriter implements RecordWriter {
  readonly #destination: Destination;
  readonly #spool: RowSpool | undefined;
  readonly #columns: Map<string, number>;
  #rows: Cell[][] = [];
  #hasHeader = false;

  constructor(destination: Destination, names: readonly string[], spool: RowSpool | undefined) {
    this.#destination = destination;
    this.#spool = spool;
    this.#columns = new Map(names.map((name, index) => [name, index]));
  }

  add(record: unknown): void {
    const data = normalizer.normalize(record);
    if (!isRecord(data)) throw new InputError('Only an object can be a row of CSV.');

    const row: Cell[] = [];

    for (const [key, value] of Object.entries(data)) {
      row[this.#columnOf(key)] =
        typeof value === 'object' && value !== null ? toJson(value) : value;
    }

    this.#rows.push(row);
  }

  flush(): Promise<void> {
    const rows = this.#rows;

    this.#rows = [];

    return this.#spool ? this.#spool.append(rows) : this.#write(rows);
  }

  async end(): Promise<void> {
    await this.flush();

    if (!this.#spool) return;

    for await (const rows of this.#spool.batches()) await this.#write(rows as Cell[][]);

    await this.#write([]);
  }

  async close(): Promise<void> {
    await this.#spool?.close();
  }

  #columnOf(key: string): number {
    const known = this.#columns.get(key);
    if (known !== undefined) return known;

    if (!this.#spool) {
      throw new InputError(`The CSV header has no column for the key "${key}".`);
    }

    return this.#columns.set(key, this.#columns.size).size - 1;
  }

  async #write(rows: readonly Cell[][]): Promise<void> {
    const width = this.#columns.size;
    let text = this.#hasHeader || width === 0 ? '' : csvLine([...this.#columns.keys()]);

    for (const row of rows) {
      row.length = width;
      text += csvLine(row);
    }

    this.#hasHeader = true;
    await this.#destination.write(text);
  }
}
