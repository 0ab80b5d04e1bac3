import { isRecord } from '../request/parts.js';

/** What a generator, a Node stream or a web stream may offer. */
interface Source extends Partial<AsyncIterable<unknown>>, Partial<Iterable<unknown>> {
  readonly next?: unknown;
  readonly return?: () => unknown;
  readonly destroy?: () => unknown;
  readonly cancel?: () => unknown;
  readonly on?: (event: 'error', listener: () => void) => unknown;
}

/**
 * Whether a value is sent as a stream: a generator, an async iterable or an object-mode stream, or an
 * object with one as a property, such as `{ total, rows }`.
 */
export function isStreamed(value: unknown): boolean {
  return sourcesIn(value).length > 0;
}

export function isSource(value: unknown): value is Source {
  if (typeof value !== 'object' || value === null) return false;

  // A file or a socket holds no rows, and is not ours to close.
  if ('readableObjectMode' in value) return value.readableObjectMode === true;

  return Symbol.asyncIterator in value || (Symbol.iterator in value && 'next' in value);
}

function sourcesIn(value: unknown): Source[] {
  if (isSource(value)) return [value];

  return isRecord(value) ? Object.values(value).filter(isSource) : [];
}

/** A stream may fail while it waits for its turn. That must fail its reader, not end the process. */
export function holdFailures(value: unknown): void {
  for (const source of sourcesIn(value)) {
    if ('readableObjectMode' in source) source.on?.('error', () => undefined);
  }
}

/** Closes the sources of a value, whether or not they were started. */
export function release(value: unknown): void {
  holdFailures(value);

  for (const source of sourcesIn(value)) {
    // A Node stream's iterator would wait for the next row before it let go.
    quietly(() => (source.destroy ?? source.return ?? source.cancel)?.call(source));
  }
}

/** For closing: the response is already lost or over, so no one is left to tell of a failure. */
export function quietly(close: () => unknown): void {
  new Promise((resolve) => resolve(close())).catch(() => undefined);
}
