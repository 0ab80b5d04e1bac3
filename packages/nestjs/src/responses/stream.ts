import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { signalOfClosing, type HttpBinding, type ResponseOptions } from '@mapwright/http';
import { Logger, StreamableFile } from '@nestjs/common';
import { contentTypeOf, nodeResponseOf, varyBy, type Exchange } from '../exchange.js';

const logger = new Logger('Mapwright');

/** The `close` listeners that streaming adds to a response: one here, and two in Nest's router. */
const LISTENERS = 3;

/** Starts to stream a result. It waits for the first bytes, so an early failure is a plain 500. */
export async function streamOf(
  result: unknown,
  http: HttpBinding,
  options: ResponseOptions,
  exchange: Exchange,
): Promise<StreamableFile | undefined> {
  const response = nodeResponseOf(exchange);
  const signal = signalOfClosing(response);
  const contentType = contentTypeOf(exchange);
  const accept = exchange.request.headers['accept']?.toString();

  markTaken(result);

  // With those of Nest and Fastify they are more than ten, which Node would report as a leak.
  if (response.getMaxListeners() > 0)
    response.setMaxListeners(response.getMaxListeners() + LISTENERS);

  try {
    const encoded = await http.encode(result, {
      ...options,
      stream: true,
      accept,
      contentType,
      method: response.req.method,
      signal,
    });

    if (encoded.negotiated) varyBy(exchange, 'Accept');

    return fileOf(encoded.body as Readable, encoded.contentType, exchange, signal);
  } catch (error) {
    // A client that leaves is no failure of the server.
    if (signal.aborted) return undefined;

    throw error;
  }
}

/**
 * Nest 12 closes an iterator that a handler gave and that it didn't send, unless it is `locked` as a
 * web stream with a reader is. A second `return()` could give a connection back to its pool twice.
 */
function markTaken(result: unknown): void {
  if (typeof result === 'object' && result !== null && 'next' in result && 'return' in result) {
    Reflect.defineProperty(result, 'locked', { value: true });
  }
}

function fileOf(
  body: Readable,
  type: string,
  exchange: Exchange,
  closed: AbortSignal,
): StreamableFile {
  // The platforms differ in what they do here, and to end the response would make it look complete.
  const fail = (error: Error): void => {
    if (closed.aborted) return;

    logger.error(error);
    nodeResponseOf(exchange).destroy();
  };

  if (body.errored) throw body.errored;

  body.once('error', fail);
  flushEachChunk(nodeResponseOf(exchange));

  return new StreamableFile(body, { type }).setErrorHandler(() => undefined);
}

/** The `compression` middleware adds `flush`, and holds back what is written until it is called. */
function flushEachChunk(response: ServerResponse & { flush?: () => void }): void {
  if (response.flush === undefined) return;

  // Once piped, so that this listener comes after the one that writes the chunk.
  response.once('pipe', (source) => source.on('data', () => response.flush?.()));
}
