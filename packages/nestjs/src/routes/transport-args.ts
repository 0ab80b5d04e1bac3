import type { Fill } from '../internals/context-creators.js';
import { redact } from '../responses/redaction.js';
import { originalOf } from '../responses/stand-in.js';
import type { Route } from './route.js';

/** A handler with no parameter decorators gets the transport's arguments as they are. */
const fillByPosition: Fill = (handlerArgs, ...args) => handlerArgs.push(...args);

/** Returns a way to fill a handler's arguments that first adapts what the transport gave. */
export function adaptingArgs(fill: Fill | null, { transport, profile }: Route): Fill | null {
  if (transport === 'graphql') {
    // A field resolver may need the secrets of its parent, which GraphQL has only as a stand-in.
    return (handlerArgs, parent, ...rest) =>
      (fill ?? fillByPosition)(handlerArgs, originalOf(parent), ...rest);
  }

  if (transport !== 'ws' || fill === null) return fill;

  // The callback of `@Ack()` sends a reply too.
  return (handlerArgs, client, ...rest) => {
    const write = (value: unknown): unknown =>
      profile.http.normalizer.normalize(value, { context: { request: client } });

    const adapt = (arg: unknown): unknown =>
      typeof arg === 'function'
        ? (...replies: unknown[]): unknown =>
            Reflect.apply(
              arg,
              undefined,
              replies.map((reply) => redact(reply, write)),
            )
        : arg;

    return fill(handlerArgs, client, ...rest.map(adapt));
  };
}
