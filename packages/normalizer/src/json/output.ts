const INITIAL_CAPACITY = 16 * 1024;

/** A growing buffer of UTF-8. */
export class Output {
  bytes = new Uint8Array(INITIAL_CAPACITY);
  /** The same memory, for writing several bytes at once. */
  view = new DataView(this.bytes.buffer);
  length = 0;

  /** @param pauseAt The length at which writers pause, so that a stream can send a chunk. */
  constructor(readonly pauseAt = Infinity) {}

  /** Makes room for some more bytes. */
  reserve(count: number): void {
    const needed = this.length + count;

    if (needed > this.bytes.length) this.#resize(Math.max(needed, this.bytes.length * 2));
  }

  push(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  /** Empties it, and gives back the memory past a size. */
  clear(maxCapacity: number): void {
    this.length = 0;

    if (this.bytes.length > maxCapacity) this.#resize(INITIAL_CAPACITY);
  }

  written(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  #resize(capacity: number): void {
    const bytes = new Uint8Array(capacity);
    bytes.set(this.written());

    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }
}
