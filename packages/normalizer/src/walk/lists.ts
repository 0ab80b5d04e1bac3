import { itemPlanOf } from '../plans/fit.js';
import type { Plan, TupleAlternative } from '../plans/plan.js';
import { Branch } from './branch.js';

abstract class ListBranch extends Branch {
  override step = -1;

  constructor(source: object, item: Plan) {
    super(true, source, item);
  }

  override get projection(): object | undefined {
    return this.plan.isProjection ? this.plan : undefined;
  }
}

export class ArrayBranch extends ListBranch {
  constructor(
    readonly items: readonly unknown[],
    item: Plan,
  ) {
    super(items, item);
  }

  advance(): boolean {
    if (++this.step >= this.items.length) return false;

    this.value = this.items[this.step];

    return true;
  }
}

export class TupleBranch extends ArrayBranch {
  readonly #tuple: TupleAlternative;

  constructor(items: readonly unknown[], tuple: TupleAlternative, whole: Plan) {
    super(items, whole);
    this.#tuple = tuple;
  }

  override advance(): boolean {
    if (!super.advance()) return false;

    this.plan = itemPlanOf(this.#tuple, this.step);

    return true;
  }

  override get projection(): object | undefined {
    return this.plan.isProjection ? this.#tuple : undefined;
  }
}

export class IteratorBranch extends ListBranch {
  readonly #iterable: Iterable<unknown>;
  #iterator: Iterator<unknown> | undefined;

  constructor(iterable: Iterable<unknown>, item: Plan) {
    super(iterable, item);

    this.#iterable = iterable;
  }

  advance(): boolean {
    const iterator = this.#iterator ?? this.#iterable[Symbol.iterator]();

    // As in `for…of`, an iterator that ends or throws is not closed.
    this.#iterator = undefined;

    const result = iterator.next();

    if (result.done) return false;

    this.#iterator = iterator;
    this.value = result.value;
    this.step++;

    return true;
  }

  override get holdings(): unknown {
    return this.#iterable instanceof Set ? this.#iterable : this.value;
  }

  override close(): unknown {
    return this.#iterator?.return?.();
  }
}

export class AsyncBranch extends ListBranch {
  readonly #iterable: AsyncIterable<unknown>;
  #iterator: AsyncIterator<unknown> | undefined;

  constructor(iterable: AsyncIterable<unknown>, item: Plan) {
    super(iterable, item);

    this.#iterable = iterable;
  }

  advance(): Promise<boolean> {
    this.#iterator ??= iteratorOf(this.#iterable);
    this.value = undefined;

    return Promise.resolve(this.#iterator.next()).then(this.#receive, this.#fail);
  }

  override get holdings(): unknown {
    return this.value;
  }

  override close(): unknown {
    // A Node stream's iterator would wait for the next row before it let go.
    if (this.#iterator && isNodeStream(this.#iterable)) this.#iterable.destroy();

    return this.#iterator?.return?.();
  }

  readonly #receive = (result: IteratorResult<unknown>): boolean => {
    if (result.done) {
      this.#iterator = undefined;

      return false;
    }

    this.value = result.value;
    this.step++;

    return true;
  };

  readonly #fail = (error: unknown): never => {
    this.#iterator = undefined;

    throw error;
  };
}

interface NodeStream {
  readonly readableObjectMode: boolean;
  destroy(): unknown;
  on(event: 'error', listener: () => void): unknown;
  off(event: 'error', listener: () => void): this;
}

export function isNodeStream(value: object): value is NodeStream {
  return 'readableObjectMode' in value && 'destroy' in value && 'on' in value;
}

/** A web stream's reader can be cancelled while it waits for a row, and its iterator can't. */
function iteratorOf(iterable: AsyncIterable<unknown>): AsyncIterator<unknown> {
  if (!(iterable instanceof ReadableStream)) return iterable[Symbol.asyncIterator]();

  const reader = iterable.getReader();

  return {
    next: () => reader.read() as Promise<IteratorResult<unknown>>,
    return: () => reader.cancel().then(() => ({ done: true, value: undefined })),
  };
}
