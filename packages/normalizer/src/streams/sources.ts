// A stream holds promises and cursors that it hasn't reached yet, and is answerable for them.
import { isPlainObject } from '../values/kinds.js';
import { isNodeStream } from '../walk/lists.js';
import { quietly } from '../walk/walk.js';

const MAX_LEVELS = 4;

/** Rows are alike: after this many with nothing to find, the rest are not looked through. */
const MAX_BARREN_ITEMS = 8;
const MAX_BARREN_PROPERTIES = 64;

/** The promises and open sources in the outer lists and plain objects of a value. */
export function sourcesIn(value: unknown): Set<object> {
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
export function guardPromises(sources: Iterable<object>): void {
  for (const source of sources) {
    if (source instanceof Promise) source.catch(() => undefined);
  }
}

export function closeSource(source: object): Promise<unknown> {
  return quietly(() => closerOf(source)?.());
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
