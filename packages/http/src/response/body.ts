import { AsyncResource } from 'node:async_hooks';
import { once } from 'node:events';
import { addAbortSignal, Readable } from 'node:stream';

type Reader = ReadableStreamDefaultReader<Uint8Array>;

const LIST_OPENING = '['.charCodeAt(0);

/** Gives JSON chunks as a Node stream, once it holds its first bytes. Destroying it cancels them. */
export async function startBody(
  chunks: ReadableStream<Uint8Array>,
  signal: AbortSignal | undefined,
): Promise<Readable> {
  const body = bodyOf(chunks.getReader());

  // It may fail again before its consumer listens, who will then find it destroyed.
  body.on('error', () => undefined);

  if (signal !== undefined) addAbortSignal(signal, body);

  await once(body, 'readable');

  return body;
}

function bodyOf(reader: Reader): Readable {
  // A socket's events ask for more, and the source would lose its request's `AsyncLocalStorage`.
  const scope = new AsyncResource('MapwrightBody');
  let isFirst = true;

  return new Readable({
    read() {
      const chunk = scope.runInAsyncScope(isFirst ? firstChunk : nextChunk, undefined, reader);
      isFirst = false;

      chunk
        .then((bytes) => this.push(bytes))
        .catch((error: unknown) => this.destroy(asError(error)));
    },
    destroy(error, done) {
      // Not awaited: a generator that is waiting for a row closes only after it.
      scope.runInAsyncScope(() => reader.cancel()).catch(() => undefined);
      done(error);
    },
  });
}

/**
 * Waits for the first row, too. A query that fails at once is then a normal error response, not a
 * `[` and a broken connection.
 */
async function firstChunk(reader: Reader): Promise<Uint8Array | null> {
  const opening = await nextChunk(reader);

  if (opening?.at(-1) !== LIST_OPENING) return opening;

  return Buffer.concat([opening, (await nextChunk(reader)) ?? new Uint8Array()]);
}

async function nextChunk(reader: Reader): Promise<Uint8Array | null> {
  return (await reader.read()).value ?? null;
}

/** A stream takes a falsy reason for no failure at all. */
function asError(thrown: unknown): Error {
  return (thrown || new Error('The source of the response failed.')) as Error;
}
