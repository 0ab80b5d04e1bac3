import { parseQuery } from './bracket-keys.js';
import { readingOf } from './builders.js';
import { refuseJsonAsForm, unsupportedMediaType } from './media-type.js';
import { headerOf, isRecord, type HttpRequest, type RequestPart } from './parts.js';

/**
 * Gives one part of a request, ready to map. The query is read from the URL, so the app's own parser
 * makes no difference. No body is `undefined`; one that no parser read throws a 415 `RequestError`.
 */
export function readPart(request: HttpRequest, part: RequestPart): unknown {
  switch (part) {
    case 'query':
      return parseQuery(request.url ?? '');
    case 'body':
      return readBody(request);
    default:
      return request[part];
  }
}

function readBody(request: HttpRequest): unknown {
  const { body } = request;

  if (readingOf('body', headerOf(request, 'content-type')) === 'form') refuseJsonAsForm(body);

  if (!isBlank(body)) return body;
  if (!announcesBody(request)) return undefined;

  // Express 4 leaves `{}` on a request that it didn't parse, so only the stream can tell.
  const { readableDidRead, readableEnded } = request.raw ?? request;

  if (body !== undefined && (readableDidRead !== false || readableEnded === true)) return body;

  throw unsupportedMediaType();
}

function isBlank(body: unknown): boolean {
  return body === undefined || (isRecord(body) && Object.keys(body).length === 0);
}

function announcesBody(request: HttpRequest): boolean {
  const isChunked = headerOf(request, 'transfer-encoding') !== undefined;

  return isChunked || Number(headerOf(request, 'content-length')) > 0;
}
