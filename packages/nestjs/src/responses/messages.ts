import type { Call } from '../call.js';
import { andThen, withAwaitedParts } from './awaited-parts.js';
import { project } from './projection.js';
import { redact } from './redaction.js';
import { optionsOf, type ResultPlan, type ResultWriter } from './result-writer.js';
import { isObject } from './value-kinds.js';

/** Serializes a message handler's replies, or the server-sent events of a route. */
export function messageWriter(plan: ResultPlan, { transport, request }: Call): ResultWriter {
  const { normalizer } = plan.serializer;
  const options = optionsOf(plan, request);
  const unprojected = { ...options, as: undefined };

  const projected = (data: unknown): unknown => {
    if (isObject(data)) return withAwaitedParts(normalizer, options, (write) => write(data));

    return data === undefined ? data : project(data, normalizer, options);
  };

  function fromHandler(message: unknown): unknown {
    if (plan.projection === undefined) {
      return withAwaitedParts(normalizer, unprojected, (write) => redact(message, write));
    }

    if (!isObject(message)) return projected(message);

    const { event, data } = message as { event?: unknown; data?: unknown };

    // Nest takes any object for a `MessageEvent`. One without `data` is a comment or a keep-alive.
    if (transport === 'http')
      return andThen(projected(data), (sent) => ({ ...message, data: sent }));

    const isWsResponse = transport === 'ws' && event !== undefined && 'data' in message;

    return isWsResponse
      ? andThen(projected(data), (sent) => ({ event, data: sent }))
      : projected(message);
  }

  const toClient = (message: unknown): unknown =>
    redact(message, (each) => plan.profile.http.normalizer.normalize(each, unprojected));

  return { fromHandler, toClient, direct: fromHandler };
}
