import type { Call } from '../call.js';
import { replaceBody } from '../internals/exceptions.js';
import type { Profile } from '../profile.js';
import { redact } from '../responses/redaction.js';

/**
 * Returns an exception whose body has plain data in place of each instance of a class with fields. If
 * one can't be serialized, it returns that error, so that the answer is a 500.
 */
export function withoutSecrets(exception: unknown, profile: Profile, call: Call): unknown {
  const { normalizer } = profile.http;
  const options = { context: { request: call.request } };

  try {
    replaceBody(exception, (body) => redact(body, (value) => normalizer.normalize(value, options)));

    return exception;
  } catch (error) {
    return error;
  }
}
