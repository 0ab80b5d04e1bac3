import type { Call } from '../call.js';
import { project } from './projection.js';
import { redact } from './redaction.js';
import type { ResultPlan, ResultWriter } from './result-writer.js';

/** Returns whether a message is an envelope, whose `data` is what `@Responds` describes. */
type IsEnvelope = (message: object) => boolean;

/** Nest takes any object for a `MessageEvent`. One without `data` is a comment or a keep-alive. */
const isEvent: IsEnvelope = () => true;

/** As Nest's adapters do, this takes an object with an `event` for a `WsResponse`. */
const isWsResponse: IsEnvelope = (message) => 'event' in message && 'data' in message;

/** Serializes a message handler's replies, or the server-sent events of a route. */
export function messageWriter(
  { projection, serializer, profile }: ResultPlan,
  call: Call,
): ResultWriter {
  const { normalizer } = serializer;
  const options = { groups: projection?.groups, context: { request: call.request } };
  const isEnvelope = { http: isEvent, ws: isWsResponse }[call.transport as 'http' | 'ws'] as
    IsEnvelope | undefined;

  const projected = (data: unknown): unknown =>
    data === undefined ? data : project(data, normalizer, { ...options, as: projection?.type });

  const fromHandler = (message: unknown): unknown => {
    if (projection === undefined)
      return redact(message, (each) => normalizer.normalize(each, options));
    if (typeof message !== 'object' || message === null || !isEnvelope?.(message))
      return projected(message);

    return { ...message, data: projected((message as { data?: unknown }).data) };
  };

  const toClient = (message: unknown): unknown =>
    redact(message, (each) => profile.http.normalizer.normalize(each, options));

  return { fromHandler, toClient, direct: fromHandler };
}
