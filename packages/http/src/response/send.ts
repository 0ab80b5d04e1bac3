import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { Normalizer } from '@mapwright/normalizer';
import { signalOfClosing } from './closing.js';
import { encode, type EncodedResponse, type ResponseOptions } from './encode.js';
import { BODILESS_STATUSES, checkEmpty } from './missing.js';
import { isStreamed, release } from './sources.js';
import { addVary } from './vary.js';

/** The `compression` middleware adds `flush`, and holds back what is written until it is called. */
type Response = ServerResponse & { flush?: () => void };

export async function send(
  normalizer: Normalizer,
  response: Response,
  value: unknown,
  options: ResponseOptions,
): Promise<void> {
  if (value === undefined) checkEmpty(normalizer, response, options.as);

  if (value === undefined || BODILESS_STATUSES.has(response.statusCode)) {
    release(normalizer, value);
    response.end();

    return;
  }

  const stream = options.stream ?? isStreamed(value, options);
  const signal = stream ? signalOfClosing(response) : undefined;
  const { accept } = response.req.headers;
  const contentType = response.getHeader('Content-Type')?.toString();

  try {
    const encoded = await encode(normalizer, value, {
      ...options,
      stream,
      accept,
      contentType,
      method: response.req.method,
      signal,
    });

    if (typeof encoded.body === 'string') sendText(response, encoded, encoded.body);
    else await sendStream(response, encoded, encoded.body);
  } catch (error) {
    // A client that leaves is no failure of the server.
    if (signal?.aborted) return;

    // Ending the response would make what was sent look complete.
    if (response.headersSent) response.destroy();

    throw error;
  }
}

function sendText(response: Response, encoded: EncodedResponse, text: string): void {
  describe(response, encoded);

  if (!response.headersSent) response.setHeader('Content-Length', Buffer.byteLength(text));

  response.end(text);
}

async function sendStream(
  response: Response,
  encoded: EncodedResponse,
  body: Readable,
): Promise<void> {
  // Not before, so that a failure until then leaves the headers as they were for an error handler.
  for (const event of ['data', 'end']) body.once(event, () => describe(response, encoded));

  body.pipe(response);
  body.on('data', () => response.flush?.());

  await finished(body);
}

function describe(response: Response, { contentType, negotiated }: EncodedResponse): void {
  if (response.headersSent) return;

  if (!response.hasHeader('Content-Type')) response.setHeader('Content-Type', contentType);
  if (negotiated) response.setHeader('Vary', addVary(response.getHeader('Vary'), 'Accept'));
}
