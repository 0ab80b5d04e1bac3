import { decode } from './escape.js';

const INITIAL_CAPACITY = 16 * 1024;

// Node's `Buffer` decodes a range in one native call, where `TextDecoder` needs a subarray and checks
// its arguments. A browser's polyfill, which lacks `utf8Slice`, is slower than either.
const { Buffer: AnyBuffer } = globalThis as Partial<typeof globalThis>;
const NativeBuffer = AnyBuffer && 'utf8Slice' in AnyBuffer.prototype ? AnyBuffer : undefined;

/** A growing buffer of UTF-8. */
export class Output {
  bytes = new Uint8Array(INITIAL_CAPACITY);
  /** The same memory, for writing several bytes at once. */
  view = new DataView(this.bytes.buffer);
  length = 0;
  #buffer: Buffer | undefined;

  /**
   * @param pauseAt The length at which writers pause, so that a stream can send a chunk.
   * @param asides Given where the result is text: the escaped strings that stay out of `bytes`.
   */
  constructor(
    readonly pauseAt: number,
    readonly asides?: string[],
  ) {}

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

    if (this.asides?.length) this.asides.length = 0;

    if (this.bytes.length > maxCapacity) this.#resize(INITIAL_CAPACITY);
  }

  written(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  decoded(): string {
    this.#buffer ??= NativeBuffer?.from(this.bytes.buffer);

    return this.#buffer?.toString(undefined, 0, this.length) ?? decode(this.written());
  }

  #resize(capacity: number): void {
    const bytes = new Uint8Array(capacity);
    bytes.set(this.written());

    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
    this.#buffer = undefined;
  }
}
