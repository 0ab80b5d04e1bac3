import type { ServerResponse } from 'node:http';
import { finished } from 'node:stream/promises';
import type { Readable } from 'node:stream';
import type { Normalizer } from '@mapwright/normalizer';
import { encode, type EncodedResponse, type ResponseOptions } from './encode.js';
import { isStreamed, release } from './sources.js';
import { addVary } from './vary.js';

const BODILESS_STATUSES = new Set([204, 205, 304]);

export async function send(
  normalizer: Normalizer,
  response: ServerResponse,
  value: unknown,
  options: ResponseOptions,
): Promise<void> {
  if (value === undefined || response.destroyed || BODILESS_STATUSES.has(response.statusCode)) {
    release(value);
    response.end();

    return;
  }

  const stream = options.stream ?? isStreamed(value);
  const signal = stream ? signalOfLeaving(response) : undefined;
  const { accept } = response.req.headers;

  try {
    await write(response, await encode(normalizer, value, { ...options, stream, accept, signal }));
  } catch (error) {
    // A client that leaves is no failure of the server.
    if (signal?.aborted) return;

    // Ending the response would make what was sent look complete.
    if (response.headersSent) response.destroy();

    throw error;
  }
}

function signalOfLeaving(response: ServerResponse): AbortSignal {
  const controller = new AbortController();
  response.once('close', () => controller.abort());

  return controller.signal;
}

async function write(response: ServerResponse, encoded: EncodedResponse): Promise<void> {
  const { contentType, negotiated, body } = encoded;

  if (!response.hasHeader('Content-Type')) response.setHeader('Content-Type', contentType);
  if (negotiated) response.setHeader('Vary', addVary(response.getHeader('Vary'), 'Accept'));

  if (typeof body === 'string') {
    response.setHeader('Content-Length', Buffer.byteLength(body));
    response.end(body);
  } else {
    await pipe(body, response);
  }
}

async function pipe(body: Readable, response: ServerResponse): Promise<void> {
  if (response.req.method === 'HEAD') {
    body.destroy();
    response.end();
  } else {
    body.pipe(response);
    await finished(body);
  }
}
