import { Readable } from 'node:stream';
import { DefinitionError, type TypeLike } from '@mapwright/core';
import type { Normalizer } from '@mapwright/normalizer';
import { ndjsonTypeIn } from './accept.js';
import { startBody } from './body.js';
import { fitsJson, JSON_TYPE } from './media-types.js';
import { isSource, isStreamed, release } from './sources.js';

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
  /** The `Content-Type` that the route has set. It picks a stream's format, in place of `accept`. */
  readonly contentType?: string | undefined;
  /** The request's method. For `HEAD`, a stream's source is closed and its body is empty. */
  readonly method?: string | undefined;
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
  const {
    as,
    groups,
    context,
    accept,
    contentType,
    signal,
    stream = isStreamed(value, options),
  } = options;

  if (!stream) {
    try {
      const json = normalizer.toJsonMaybeAsync(value, { as, groups, context });
      const body = typeof json === 'string' ? json : await json;

      return { contentType: JSON_TYPE, negotiated: false, body };
    } catch (error) {
      release(normalizer, value);

      throw error;
    }
  }

  if (contentType !== undefined && !fitsJson(contentType)) {
    release(normalizer, value);

    throw new DefinitionError(
      `Rows are streamed as JSON, but the route's Content-Type is ${contentType}. ` +
        'Remove that header, or write the format yourself and send its bytes.',
    );
  }

  const isList = isSource(value) || Array.isArray(value);
  const negotiated = isList && contentType === undefined;
  const ndjsonType = isList ? ndjsonTypeIn(contentType ?? accept) : undefined;
  const format = ndjsonType === undefined ? 'json' : 'ndjson';
  const body = await startBody(normalizer.stream(value, { as, groups, context, format }), signal);

  return {
    contentType: ndjsonType ?? JSON_TYPE,
    negotiated,
    body: options.method === 'HEAD' ? discard(body) : body,
  };
}

/** Node drops the body of a `HEAD` response with no backpressure, so every row would be read. */
function discard(body: Readable): Readable {
  if (body.errored) throw body.errored;

  body.destroy();

  return Readable.from([], { objectMode: false });
}
