import { decode, escapeJson } from '../json/escape.js';
import type { Output } from '../json/output.js';
import type { JsonOptions } from '../options.js';

export const CHUNK_SIZE = 64 * 1024;

/** A chunk ends with the value that filled it, unless that takes it past this. */
const MAX_CHUNK_SIZE = CHUNK_SIZE + 16 * 1024;

const CAPACITY_KEPT = 4 * CHUNK_SIZE;

const encoder = new TextEncoder();

/** Takes chunks from an output. Each has its own memory, so that it can be kept or transferred. */
export class ChunkCutter {
  readonly #output: Output;
  readonly #escape: JsonOptions['escape'];
  /** What is left of a long string that fills many chunks. */
  #rest: Uint8Array | undefined;

  constructor(output: Output, escape: JsonOptions['escape']) {
    this.#output = output;
    this.#escape = escape;
  }

  get isFull(): boolean {
    return this.#rest !== undefined || this.#output.length >= CHUNK_SIZE;
  }

  get isEmpty(): boolean {
    return this.#rest === undefined && this.#output.length === 0;
  }

  cut(): Uint8Array {
    const bytes = this.#rest ?? this.#drain();
    const isLong = bytes.length > MAX_CHUNK_SIZE;

    this.#rest = isLong ? bytes.subarray(CHUNK_SIZE) : undefined;

    if (isLong) return bytes.slice(0, CHUNK_SIZE);

    return bytes.length === bytes.buffer.byteLength ? bytes : bytes.slice();
  }

  /** The writer stops only between values, so the bytes never end inside a character. */
  #drain(): Uint8Array {
    const written = this.#output.written();
    const bytes = this.#escape
      ? encoder.encode(escapeJson(decode(written), this.#escape))
      : written.slice();

    this.#output.clear(CAPACITY_KEPT);

    return bytes;
  }
}
