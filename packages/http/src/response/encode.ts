import { once } from 'node:events';
import { addAbortSignal, Readable } from 'node:stream';
import type { TypeLike } from '@mapwright/core';
import type { Normalizer } from '@mapwright/normalizer';
import { JSON_TYPE, ndjsonTypeIn } from './accept.js';
import { Rows } from './rows.js';
import { holdFailures, isSource, isStreamed, quietly, release } from './sources.js';

/** How a value is written. */
export interface ResponseOptions {
  /** A type to project through, so that only what it declares goes out. For rows, a list of them. */
  readonly as?: TypeLike | undefined;
  /** The `outputGroups` to include. */
  readonly groups?: readonly string[] | undefined;
  /** Handed to transformers. */
  readonly context?: unknown;
  /** Streams a value that wouldn't be: a big array, or one whose generators lie deeper. */
  readonly stream?: boolean | undefined;
}

/** How a value is written, and for whom. */
export interface EncodeOptions extends ResponseOptions {
  /** The request's `Accept` header. */
  readonly accept?: string | undefined;
  /** Abort it when the client leaves, to close the source. */
  readonly signal?: AbortSignal | undefined;
}

/** A response, ready for a framework to send. */
export interface EncodedResponse {
  readonly contentType: string;
  /** Whether `Accept` had a say, so that the response needs `Vary: Accept`. */
  readonly negotiated: boolean;
  /** A stream already holds its first bytes. Destroying it closes the source. */
  readonly body: string | Readable;
}

export async function encode(
  normalizer: Normalizer,
  value: unknown,
  options: EncodeOptions,
): Promise<EncodedResponse> {
  const { as, groups, context, accept, signal, stream = isStreamed(value) } = options;

  if (!stream) {
    const body = textOf(value, () => normalizer.toJson(value, { as, groups, context }));

    return { contentType: JSON_TYPE, negotiated: false, body };
  }

  const negotiated = isSource(value) || Array.isArray(value);
  const ndjsonType = negotiated ? ndjsonTypeIn(accept) : undefined;
  const format = ndjsonType === undefined ? 'json' : 'ndjson';
  const body = bodyOf(value, (source) =>
    normalizer.stream(source, { as, groups, context, format }),
  );

  if (signal !== undefined) addAbortSignal(signal, body);

  await firstBytes(body);

  return { contentType: ndjsonType ?? JSON_TYPE, negotiated, body };
}

function textOf(value: unknown, write: () => string): string {
  try {
    return write();
  } catch (error) {
    release(value);

    throw error;
  }
}

function bodyOf(value: unknown, write: (source: unknown) => ReadableStream<Uint8Array>): Readable {
  const rows = isAsyncIterable(value) ? new Rows(value) : undefined;
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;

  holdFailures(value);

  async function pull(body: Readable): Promise<void> {
    if (reader === undefined) await rows?.fetchFirst();
    if (body.destroyed) return;

    reader ??= write(rows ?? value).getReader();

    const chunk = await reader.read();
    body.push(chunk.done ? null : chunk.value);
  }

  return new Readable({
    read() {
      pull(this).catch((error: unknown) => this.destroy(asError(error)));
    },
    destroy(error, done) {
      if (!this.readableEnded) {
        quietly(() => reader?.cancel());
        release(rows ?? value);
      }

      done(error);
    },
  });
}

async function firstBytes(body: Readable): Promise<void> {
  // It may fail again before its consumer listens, who will then find it destroyed.
  body.on('error', () => undefined);

  await once(body, 'readable');
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return isSource(value) && Symbol.asyncIterator in value;
}

/** A stream takes a falsy reason for no failure at all. */
function asError(thrown: unknown): Error {
  return (thrown || new Error('The source of the response failed.')) as Error;
}
