import type { Readable } from 'node:stream';
import { signalOfClosing, type HttpBinding, type ResponseOptions } from '@mapwright/http';
import { Logger, StreamableFile } from '@nestjs/common';
import { contentTypeOf, nodeResponseOf, varyBy, type Exchange } from '../exchange.js';

const logger = new Logger('Mapwright');

/** Starts to stream a result. It waits for the first bytes, so an early failure is a plain 500. */
export async function streamOf(
  result: unknown,
  http: HttpBinding,
  options: ResponseOptions,
  exchange: Exchange,
): Promise<StreamableFile | undefined> {
  const signal = signalOfClosing(nodeResponseOf(exchange));
  const declaredType = contentTypeOf(exchange);
  const accept = declaredType ?? exchange.request.headers['accept']?.toString();

  try {
    const encoded = await http.encode(result, { ...options, stream: true, accept, signal });

    if (encoded.negotiated && declaredType === undefined) varyBy(exchange, 'Accept');

    return fileOf(encoded.body as Readable, encoded.contentType, exchange, signal);
  } catch (error) {
    // A client that leaves is no failure of the server.
    if (signal.aborted) return undefined;

    throw error;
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

  return new StreamableFile(body, { type }).setErrorHandler(() => undefined);
}
