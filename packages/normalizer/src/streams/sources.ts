import { isPlainObject } from '../values/kinds.js';
import type { Branch } from '../walk/branch.js';
import { AsyncBranch, isNodeStream } from '../walk/lists.js';
import { quietly, type Walk } from '../walk/walk.js';

const MAX_LEVELS = 4;

/** Rows are alike: after this many with nothing to find, the rest are not looked through. */
const MAX_BARREN_ITEMS = 8;
const MAX_BARREN_PROPERTIES = 64;

/** Answers for a stream's promises and cursors, those that it hasn't reached included. */
export class Sources {
  readonly #walk: Walk;
  readonly #unreached = new Set<object>();
  #guarded: Branch | undefined;
  #isClosed = false;

  constructor(value: unknown, walk: Walk) {
    this.#walk = walk;
    walk.unreached = this.#unreached;

    this.add(value);
  }

  add(value: unknown): void {
    for (const source of sourcesIn(value)) {
      // A promise may give a value that holds that very promise.
      if (this.#unreached.has(source)) continue;

      guard(source);
      this.#unreached.add(source);

      if (this.#isClosed) void this.#closeUnreached(source);
    }
  }

  /** For when the walk waits: one promise in a row often has others beside it. */
  guardNeighbours(): void {
    const branch = this.#walk.innermost;

    if (branch === this.#guarded || branch instanceof AsyncBranch) return;

    this.#guarded = branch;
    sourcesIn(branch?.source).forEach(guard);
  }

  close(): Promise<unknown> {
    this.#isClosed = true;

    return Promise.all([
      ...this.#walk.abandon(),
      ...[...this.#unreached].map((source) => this.#closeUnreached(source)),
    ]);
  }

  async #closeUnreached(source: object): Promise<void> {
    if (source instanceof Promise) void quietly(() => source.then((value) => this.add(value)));
    else await quietly(() => closerOf(source)?.());
  }
}

/** The promises and open sources in the outer lists and plain objects of a value. */
function sourcesIn(value: unknown): Set<object> {
  const sources = new Set<object>();
  const seen = new Set<object>();

  function visit(current: unknown, levels: number): void {
    if (typeof current !== 'object' || current === null || seen.has(current)) return;

    seen.add(current);

    if (current instanceof Promise || closerOf(current)) sources.add(current);
    else if (levels > 0) visitMembers(current, levels - 1);
  }

  function visitMembers(holder: object, levels: number): void {
    const isList = Array.isArray(holder);
    const keys = isList ? holder.keys() : isPlainObject(holder) ? Object.keys(holder) : [];
    const foundBefore = sources.size;
    let left = isList ? MAX_BARREN_ITEMS : MAX_BARREN_PROPERTIES;

    for (const key of keys) {
      // A getter is not called ahead of its turn.
      visit(Object.getOwnPropertyDescriptor(holder, key)?.value, levels);

      if (--left === 0 && sources.size === foundBefore) return;
    }
  }

  visit(value, MAX_LEVELS);

  return sources;
}

/** A promise that fails before its turn would end the process. It fails the stream in its turn. */
function guard(source: object): void {
  if (source instanceof Promise) source.catch(() => undefined);
}

function closerOf(value: object): (() => unknown) | undefined {
  if (value instanceof ReadableStream) return () => value.cancel();

  // A file or a socket holds no rows, and is not ours to close.
  if (isNodeStream(value)) {
    return Reflect.get(value, 'readableObjectMode') === true ? () => value.destroy() : undefined;
  }

  const iterator = value as Partial<Iterator<unknown>>;
  const isIterable = Symbol.iterator in value || Symbol.asyncIterator in value;

  return isIterable && 'next' in value ? () => iterator.return?.() : undefined;
}
