import { createNormalizer } from '@mapwright/normalizer';
import type { Destination } from './destination.js';
import type { RecordWriter } from './record-writer.js';
import { TextBuffer } from './text-buffer.js';

const normalizer = createNormalizer();

// An integer that came in as bare digits goes out that way.
const JSON_OPTIONS = { bigint: 'number' } as const;

export function toJson(value: unknown): string {
  return normalizer.toJson(value, JSON_OPTIONS);
}

/** Writes a record on each line. An array that was cut short lacks its `]`, and so doesn't parse. */
export class JsonWriter extends TextBuffer implements RecordWriter {
  readonly #isArray: boolean;
  #isEmpty = true;

  constructor(destination: Destination, format: 'json' | 'ndjson') {
    super(destination);

    this.#isArray = format === 'json';
  }

  add(record: unknown): void {
    const json = toJson(record);

    if (this.#isArray) this.append((this.#isEmpty ? '[\n  ' : ',\n  ') + json);
    else this.append(`${json}\n`);

    this.#isEmpty = false;
  }

  end(): Promise<void> {
    if (this.#isArray) this.append(this.#isEmpty ? '[]\n' : '\n]\n');

    return this.flush();
  }
}
