import type { NormalizeOptions, Normalizer } from '@mapwright/normalizer';
import { isRecord } from '../request/parts.js';
import { isSent } from './sent-properties.js';

/**
 * Whether a value is sent as a stream: a generator, an async iterable or an object-mode stream, or an
 * object with one as a property, such as `{ total, rows }`. Pass the response's `as` and `groups`,
 * so that the getter of a property that won't be sent is not called.
 */
export function isStreamed(
  value: unknown,
  options: Pick<NormalizeOptions, 'as' | 'groups'> = {},
): boolean {
  if (isSource(value)) return true;

  // A stream of bytes is no envelope, even if it keeps the rows that it is made from.
  if (!isRecord(value) || 'readableObjectMode' in value) return false;

  return Object.keys(value).some((key) => {
    const property = Object.getOwnPropertyDescriptor(value, key);

    if (property?.get === undefined) return isSource(property?.value);
    if (!isSent(value, key, options)) return false;

    const member = value[key];

    // The getter may make another promise when it is written, and then nothing awaits this one.
    if (member instanceof Promise) member.catch(() => undefined);

    return isSource(member);
  });
}

export function isSource(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;

  // A file or a socket holds no rows.
  if ('readableObjectMode' in value) return value.readableObjectMode === true;

  return Symbol.asyncIterator in value || (Symbol.iterator in value && 'next' in value);
}

/** Closes the sources of a value that won't be sent, by cancelling a stream that has read nothing. */
export function release(normalizer: Normalizer, value: unknown): void {
  if (value === undefined) return;

  normalizer
    .stream(value)
    .cancel()
    .catch(() => undefined);
}
