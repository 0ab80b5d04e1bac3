import { decode, escapeJson } from '../json/escape.js';
import type { JsonWriter } from '../json/json-writer.js';
import type { JsonOptions } from '../options.js';
import type { Branch } from '../walk/branch.js';
import { AsyncBranch } from '../walk/lists.js';
import { closeSource, guardPromises, sourcesIn } from './sources.js';

const CHUNK_SIZE = 64 * 1024;
const MAX_CHUNK_SIZE = CHUNK_SIZE + 16 * 1024;
const CAPACITY_KEPT = 4 * CHUNK_SIZE;

/** How long writing may go on before the event loop gets a turn, and how often that is checked. */
const TURN_MILLISECONDS = 8;
const STEPS_BETWEEN_CHECKS = 128;

const encoder = new TextEncoder();

interface Request {
  readonly resolve: (chunk: Uint8Array | undefined) => void;
  readonly reject: (reason: unknown) => void;
}

/** Drives a writer for one consumer, only while that consumer is waiting for a chunk. */
export class Chunks {
  readonly #writer: JsonWriter;
  readonly #options: JsonOptions;
  /** Those that the writer hasn't reached may still be open when the stream ends early. */
  readonly #sources: Set<object>;

  #request: Request | undefined;
  #ready: Uint8Array = new Uint8Array(0);
  #isWaiting = false;
  #isFlushDue = false;
  #isDone = false;
  #closing: Promise<unknown> | undefined;
  #guarded: Branch | undefined;
  #lastTurn = performance.now();
  #steps = 0;

  constructor(writer: JsonWriter, value: unknown, options: JsonOptions) {
    this.#writer = writer;
    this.#options = options;
    this.#sources = sourcesIn(value);

    guardPromises(this.#sources);
  }

  /** Calls back when the signal aborts, or at once if it has. Gives a way to stop listening. */
  onAbort(listener: (reason: unknown) => void): () => void {
    const { signal } = this.#options;
    const abort = (): void => listener(signal?.reason);

    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort, { once: true });

    return () => signal?.removeEventListener('abort', abort);
  }

  /** The next chunk, or `undefined` after the last. When it fails, the sources have been closed. */
  next(): Promise<Uint8Array | undefined> {
    return new Promise((resolve, reject) => {
      this.#request = { resolve, reject };
      this.#serve();
    });
  }

  /** Closes the sources, and ends the chunks. */
  close(): Promise<unknown> {
    this.#takeRequest()?.resolve(undefined);

    // A generator may itself end the stream, and can't be closed while it runs.
    this.#closing ??= Promise.resolve().then(() => this.#closeSources());

    return this.#closing;
  }

  async #closeSources(): Promise<void> {
    const { walk } = this.#writer;

    for (const { source } of walk.branches) this.#sources.delete(source);

    const closed = Promise.all([...walk.abandon(), ...[...this.#sources].map(closeSource)]);

    // A generator that is waiting for a row closes only after it, which may be never.
    if (!this.#isWaiting) await closed;
  }

  #serve(): void {
    try {
      while (this.#request !== undefined && !this.#answer() && !this.#isWaiting) this.#write();
    } catch (error) {
      this.#fail(error);
    }

    if (this.#isWaiting) this.#flushSoon();
  }

  /** Answers the request, if there is a chunk for it or there will be none. */
  #answer(): boolean {
    if (this.#closing !== undefined) {
      const request = this.#takeRequest();

      void this.#closing.then(() => this.#settle(request));

      return true;
    }

    if (this.#isDone || this.#writer.output.length >= CHUNK_SIZE) this.#flush();
    if (this.#ready.length === 0 && !this.#isDone) return false;

    this.#deliver();

    return true;
  }

  #failure: { readonly error: unknown } | undefined;

  #settle(request: Request | undefined): void {
    if (this.#failure) request?.reject(this.#failure.error);
    else request?.resolve(undefined);
  }

  #write(): void {
    if (this.#steps++ % STEPS_BETWEEN_CHECKS === 0 && this.#isTurnDue()) return this.#giveTurn();

    const stop = this.#writer.write(CHUNK_SIZE, STEPS_BETWEEN_CHECKS);

    if (stop === 'done') this.#isDone = true;
    else if (stop === 'paused') this.#steps = 0;
    else this.#waitForSource(stop);
  }

  #isTurnDue(): boolean {
    return performance.now() - this.#lastTurn > TURN_MILLISECONDS;
  }

  #giveTurn(): void {
    this.#isWaiting = true;

    afterTurn(() => {
      this.#lastTurn = performance.now();
      this.#resume();
    });
  }

  #waitForSource(arrival: Promise<unknown>): void {
    const branch = this.#writer.walk.innermost;

    // One promise in a row often has others beside it.
    if (branch !== this.#guarded && !(branch instanceof AsyncBranch)) {
      guardPromises(sourcesIn(branch?.source));
      this.#guarded = branch;
    }

    this.#isWaiting = true;
    arrival.then(this.#resume, this.#fail);
  }

  readonly #resume = (): void => {
    this.#isWaiting = false;
    this.#serve();
  };

  readonly #fail = (error: unknown): void => {
    const request = this.#takeRequest();

    this.#isWaiting = false;
    this.#failure ??= { error };

    void this.close().then(() => this.#settle(request));
  };

  /** Rows that come within one turn of the event loop share a chunk. A longer wait sends it off. */
  #flushSoon(): void {
    if (this.#isFlushDue || this.#request === undefined || this.#writer.output.length === 0) return;

    this.#isFlushDue = true;

    afterTurn(() => {
      this.#isFlushDue = false;

      if (this.#isWaiting && this.#request !== undefined) {
        this.#flush();
        this.#serve();
      }
    });
  }

  #flush(): void {
    const { output } = this.#writer;
    const { escape } = this.#options;

    if (this.#ready.length > 0) return;

    this.#ready = escape
      ? encoder.encode(escapeJson(decode(output.written()), escape))
      : output.written().slice();

    output.clear(CAPACITY_KEPT);
  }

  /** One long string can fill many chunks. Each has its own memory, so that it can be transferred. */
  #deliver(): void {
    const ready = this.#ready;
    const length = ready.length > MAX_CHUNK_SIZE ? CHUNK_SIZE : ready.length;
    const chunk = length === ready.buffer.byteLength ? ready : ready.slice(0, length);

    this.#ready = ready.subarray(length);
    this.#takeRequest()?.resolve(length === 0 ? undefined : chunk);
  }

  #takeRequest(): Request | undefined {
    const request = this.#request;
    this.#request = undefined;

    return request;
  }
}

function afterTurn(callback: () => void): void {
  if (typeof setImmediate === 'function') setImmediate(callback);
  else setTimeout(callback);
}
