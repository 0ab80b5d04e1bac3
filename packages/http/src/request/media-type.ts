import { RequestError } from '../faults/request-error.js';
import { isRecord } from './parts.js';

/** How JSON starts, even after a shell has taken its quotes or a parser its outer brackets. */
const JSON_START = /^['\s]*(?:["[]|\{\s*(?:["}]|\w+:))/;

export function unsupportedMediaType(): RequestError {
  const text = { code: 'unsupported_media_type' };

  return RequestError.at('headers', 'content-type', text, { status: 415 });
}

/**
 * JSON that is labelled as a form, as `curl -d` does, is parsed as one long key. A fault at that key
 * would show the whole body, secrets and all.
 */
export function refuseJsonAsForm(form: unknown): void {
  if (isRecord(form) && Object.keys(form).some((key) => JSON_START.test(key))) {
    throw unsupportedMediaType();
  }
}
