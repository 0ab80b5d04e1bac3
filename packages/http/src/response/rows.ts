import { quietly, release } from './sources.js';

/**
 * An async source whose first row is fetched before anything is written. A query that fails at once
 * is then a normal error response, not a `[` and a broken connection.
 */
export class Rows implements AsyncIterableIterator<unknown> {
  readonly #source: AsyncIterable<unknown>;
  readonly #iterator: AsyncIterator<unknown>;
  #first: Promise<IteratorResult<unknown>> | undefined;
  #isClosed = false;

  constructor(source: AsyncIterable<unknown>) {
    this.#source = source;
    this.#iterator = iteratorOf(source);
  }

  async fetchFirst(): Promise<void> {
    this.#first = this.#iterator.next();

    await this.#first;
  }

  next(): Promise<IteratorResult<unknown>> {
    const result = this.#first ?? this.#iterator.next();
    this.#first = undefined;

    return result;
  }

  return(): Promise<IteratorResult<unknown>> {
    if (!this.#isClosed) {
      this.#isClosed = true;
      quietly(() => this.#iterator.return?.());

      if (!Object.is(this.#source, this.#iterator)) release(this.#source);
    }

    return Promise.resolve({ done: true, value: undefined });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}

/** A web stream's own iterator would wait for the next row before it let go. Its reader doesn't. */
function iteratorOf(source: AsyncIterable<unknown>): AsyncIterator<unknown> {
  if (!(source instanceof ReadableStream)) return source[Symbol.asyncIterator]();

  const reader = source.getReader();

  return {
    next: () => reader.read() as Promise<IteratorResult<unknown>>,
    return: () => reader.cancel().then(() => ({ done: true, value: undefined })),
  };
}
