import type { ClassLike } from '@mapwright/core';
import type { Profile } from '../profile.js';
import type { Parameter, Reflected } from '../requests/parameter.js';
import type { Projection } from '../responses/projection.js';

/** How a handler is reached. `'other'` is any library's own use of Nest's pipes and interceptors. */
export type Transport = 'http' | 'rpc' | 'ws' | 'graphql' | 'other';

/**
 * What becomes of an HTTP handler's result: it is the body, it is a stream of server-sent events, the
 * handler answers by itself through `@Res()`, or it is a view's data or a redirect.
 */
export type Reply = 'body' | 'events' | 'manual' | 'none';

/** A parameter of a handler that pipes run on. */
export interface HandlerParameter extends Reflected {
  /** Its position among the handler's parameters. */
  readonly index: number;
  /** Every pipe that is bound to it, as an instance or a class, in order. */
  readonly pipes: readonly unknown[];
  /** Whether its decorator was given a pipe that may check it, or make it into its type. */
  readonly hasOwnPipe: boolean;
  /** How it is validated, unless it is left to others. */
  readonly parameter: Parameter | undefined;
}

/** What was read of one handler: a controller's route, a message handler or a resolver. */
export interface Route {
  readonly transport: Transport;
  readonly controller: ClassLike;
  readonly method: string;
  readonly handler: object;
  readonly profile: Profile;
  readonly handlerParameters: readonly HandlerParameter[];
  readonly projection: Projection | undefined;
}
