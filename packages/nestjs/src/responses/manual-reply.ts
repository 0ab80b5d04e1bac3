import type { Exchange } from '../exchange.js';
import type { Profile } from '../profile.js';
import { redact } from './redaction.js';

type Send = (this: unknown, body?: unknown, ...rest: unknown[]) => unknown;

/**
 * Keeps secrets out of what is sent by hand: by a handler through `@Res()`, or by an exception filter.
 * Express's `send` hands an object to `json`, and Fastify has only `send`.
 */
export function redactManualReply(profile: Profile, { request, response }: Exchange): void {
  const write = (value: unknown): unknown =>
    profile.http.normalizer.normalize(value, { context: { request } });

  // Fastify's `send` also takes an error, and would send a value object's text as plain text.
  const redactBody = (body: unknown): unknown => {
    const data = body instanceof Error ? body : redact(body, write);

    return typeof body === 'object' && typeof data !== 'object' ? { toJSON: () => data } : data;
  };

  for (const name of 'json' in response ? ['json', 'jsonp'] : ['send']) {
    const original = Reflect.get(response, name) as Send | undefined;

    if (original === undefined) continue;

    const send: Send = function (...args) {
      return original.apply(this, args.map((body) => redactBody(body)) as Parameters<Send>);
    };

    Reflect.set(response, name, send);
  }
}
