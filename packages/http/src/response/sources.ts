import { Readable } from 'node:stream';
import type { Normalizer } from '@mapwright/normalizer';
import { isRecord } from '../request/parts.js';

/**
 * Whether a value is sent as a stream: a generator, an async iterable or an object-mode stream, or an
 * object with one as a property, such as `{ total, rows }`.
 */
export function isStreamed(value: unknown): boolean {
  return sourcesIn(value).length > 0;
}

export function isSource(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;

  // A file or a socket holds no rows.
  if ('readableObjectMode' in value) return value.readableObjectMode === true;

  return Symbol.asyncIterator in value || (Symbol.iterator in value && 'next' in value);
}

function sourcesIn(value: unknown): unknown[] {
  if (isSource(value)) return [value];

  return isRecord(value) ? Object.values(value).filter(isSource) : [];
}

/** A stream may fail while it waits for its turn. That must fail its reader, not end the process. */
export function holdFailures(value: unknown): void {
  for (const source of sourcesIn(value)) {
    if (source instanceof Readable) source.on('error', () => undefined);
  }
}

/** Closes the sources of a value that won't be sent, by cancelling a stream that has read nothing. */
export function release(normalizer: Normalizer, value: unknown): void {
  if (value === undefined) return;

  holdFailures(value);

  normalizer
    .stream(value)
    .cancel()
    .catch(() => undefined);
}
