import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';

const ROW = { text: 'x'.repeat(1000) };
const BATCH = 50;

/** A table with no end, which counts the cursors that are open on it. */
export class Cursors {
  opened = 0;
  closed = 0;
  rowsRead = 0;

  /** Opens when it is first read. */
  async *generator(): AsyncGenerator {
    this.opened += 1;

    try {
      for (;;) yield await this.#row();
    } finally {
      this.closed += 1;
    }
  }

  /** Open from the start, as a driver's stream is. A stalled one never gives a row. */
  stream({ stalled = false } = {}): Readable {
    this.opened += 1;

    const stream: Readable = new Readable({
      objectMode: true,
      read: () => {
        if (!stalled) void this.#row().then((row) => stream.push(row));
      },
      destroy: (error, done) => {
        this.closed += 1;
        done(error);
      },
    });

    return stream;
  }

  /** Open from the start, and never gives a row. */
  stalledWebStream(): ReadableStream {
    this.opened += 1;

    return new ReadableStream({ cancel: () => void (this.closed += 1) });
  }

  /** Open from the start, and counts every call of `return`, so closing it twice shows. */
  iterator(): AsyncIterableIterator<unknown> {
    this.opened += 1;

    const iterator: AsyncIterableIterator<unknown> = {
      [Symbol.asyncIterator]: () => iterator,
      next: async () => ({ value: await this.#row() }),
      return: () => {
        this.closed += 1;

        return Promise.resolve({ done: true, value: undefined });
      },
    };

    return iterator;
  }

  async #row(): Promise<unknown> {
    this.rowsRead += 1;

    if (this.rowsRead % BATCH === 0) await setImmediate();

    return ROW;
  }
}
