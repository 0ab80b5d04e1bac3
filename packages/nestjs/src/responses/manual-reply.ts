import type { Exchange } from '../exchange.js';
import { redact } from './redaction.js';
import type { ResultPlan } from './result-writer.js';

type Send = (this: unknown, body?: unknown, ...rest: unknown[]) => unknown;

/**
 * Keeps secrets out of what a handler sends by itself through `@Res()`. Express's `send` hands an
 * object to `json`, and Fastify has only `send`.
 */
export function redactManualReply({ profile }: ResultPlan, { request, response }: Exchange): void {
  const write = (value: unknown): unknown =>
    profile.http.normalizer.normalize(value, { context: { request } });

  for (const name of 'json' in response ? ['json', 'jsonp'] : ['send']) {
    const original = Reflect.get(response, name) as Send | undefined;

    if (original === undefined) continue;

    const send: Send = function (...args) {
      return original.apply(this, args.map((body) => redact(body, write)) as Parameters<Send>);
    };

    Reflect.set(response, name, send);
  }
}
