/** Stands for a database cursor, and tells what was done to it. */
export class Cursor implements AsyncIterableIterator<unknown> {
  pulled = 0;
  closed = 0;

  /** @param rowAt Gives the row of that number, or `undefined` after the last. */
  constructor(readonly rowAt: (index: number) => unknown = (id) => ({ id })) {}

  async next(): Promise<IteratorResult<unknown>> {
    const value = await this.rowAt(this.pulled++);

    return value === undefined ? { done: true, value } : { value };
  }

  return(): Promise<IteratorResult<unknown>> {
    this.closed++;

    return Promise.resolve({ done: true, value: undefined });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}

export const never = new Promise<never>(() => undefined);

/** One row, and then a wait that doesn't end. */
export function stalled(): Cursor {
  return new Cursor((id) => (id === 0 ? { id } : never));
}
