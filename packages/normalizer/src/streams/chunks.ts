import { JsonWriter } from '../json/json-writer.js';
import { Output } from '../json/output.js';
import type { Walk } from '../walk/walk.js';
import { CHUNK_SIZE, ChunkCutter } from './chunk-cutter.js';
import { Sources } from './sources.js';
import { afterTurn, TurnClock } from './turns.js';

const STEPS_BETWEEN_CHECKS = 128;

/**
 * Drives a writer, and only while its consumer is waiting for a chunk. It runs on callbacks, since
 * racing each row against a timer and a cancel would cost more than writing it.
 */
export class Chunks {
  readonly #walk: Walk;
  readonly #writer: JsonWriter;
  readonly #cutter: ChunkCutter;
  readonly #sources: Sources;
  readonly #clock = new TurnClock();

  #state: 'ready' | 'waiting' | 'giving a turn' | 'done' = 'ready';
  #request: ((chunk: Uint8Array | undefined) => void) | undefined;
  #isFlushDue = false;
  #closing: Promise<void> | undefined;
  #failure: { readonly error: unknown } | undefined;

  constructor(value: unknown, walk: Walk) {
    const output = new Output(CHUNK_SIZE);

    this.#walk = walk;
    this.#writer = new JsonWriter(value, walk, output);
    this.#cutter = new ChunkCutter(output, walk.options.escape);
    this.#sources = new Sources(value, walk);
  }

  /** Calls back when the signal aborts, or at once if it has. Gives a way to stop listening. */
  onAbort(listener: (reason: unknown) => void): () => void {
    const { signal } = this.#walk.options;
    const abort = (): void => listener(signal?.reason);

    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort, { once: true });

    return () => signal?.removeEventListener('abort', abort);
  }

  /** The next chunk, or `undefined` after the last. When it fails, the sources have been closed. */
  async next(): Promise<Uint8Array | undefined> {
    const chunk = await new Promise<Uint8Array | undefined>((resolve) => {
      this.#request = resolve;
      this.#serve();
    });

    if (this.#failure === undefined) return chunk;

    await this.close();

    throw this.#failure.error;
  }

  /** Closes the sources, and ends the chunks. */
  close(): Promise<void> {
    this.#answer(undefined);

    // A generator may itself end the stream, and can't be closed while it runs.
    this.#closing ??= Promise.resolve().then(async () => {
      const closed = this.#sources.close();

      // A generator that is waiting for a row closes only after it, which may be never.
      if (this.#state !== 'waiting') await closed;
    });

    return this.#closing;
  }

  #serve(): void {
    const cutter = this.#cutter;

    try {
      while (this.#request !== undefined) {
        if (this.#closing !== undefined) this.#answer(undefined);
        else if (this.#state === 'done') this.#answer(cutter.isEmpty ? undefined : cutter.cut());
        else if (cutter.isFull) this.#answer(cutter.cut());
        else if (this.#state === 'ready') this.#write();
        else break;
      }

      this.#sources.guardRows();
      this.#flushSoon();
    } catch (error) {
      this.#fail(error);
    }
  }

  #answer(chunk: Uint8Array | undefined): void {
    this.#request?.(chunk);
    this.#request = undefined;
  }

  #write(): void {
    const stop = this.#writer.write(STEPS_BETWEEN_CHECKS);

    if (stop === 'done') {
      this.#state = 'done';
    } else if (stop === 'paused') {
      if (this.#clock.isTurnDue()) this.#giveTurn();
    } else {
      this.#state = 'waiting';
      stop.then(this.#receive).catch(this.#fail);
    }
  }

  #giveTurn(): void {
    this.#state = 'giving a turn';

    this.#clock.giveTurn(() => {
      this.#state = 'ready';
      this.#serve();
    });
  }

  /** @param promised The value of a promise, which may hold sources of its own. */
  readonly #receive = (promised: unknown): void => {
    if (promised !== undefined) this.#sources.add(promised);

    if (this.#clock.isTurnDueAfterRow()) this.#giveTurn();
    else this.#state = 'ready';

    this.#serve();
  };

  readonly #fail = (error: unknown): void => {
    this.#state = 'done';
    this.#failure ??= { error };
    this.#walk.guardOpenRows();

    void this.close();
  };

  /** Rows that come within one turn of the event loop share a chunk. A longer wait sends it off. */
  #flushSoon(): void {
    if (this.#isFlushDue || this.#state !== 'waiting' || this.#cutter.isEmpty) return;

    this.#isFlushDue = true;

    afterTurn(() => {
      const isStalled = this.#state === 'waiting' && !this.#cutter.isEmpty;

      this.#isFlushDue = false;

      if (isStalled && this.#request !== undefined) this.#answer(this.#cutter.cut());
    });
  }
}
