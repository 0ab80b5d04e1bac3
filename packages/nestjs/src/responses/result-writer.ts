import type { ClassLike } from '@mapwright/core';
import type { HttpBinding, ResponseOptions } from '@mapwright/http';
import type { Exchange } from '../exchange.js';
import type { Profile } from '../profile.js';
import type { Projection } from './projection.js';
import type { Transformed } from './serializers.js';

/** What was settled once about the results of one handler. */
export interface ResultPlan {
  readonly profile: Profile;
  readonly projection: Projection | undefined;
  readonly serializer: HttpBinding;
  readonly transformed: Transformed;
  readonly hasInterceptors: boolean;
  /** Whether a result with an instance of a class without fields is left to another serializer. */
  readonly keepsUnknownClasses: boolean;
  /** The class of `@SerializeOptions({ type })`, if it has fields to hide. */
  readonly rowClass: ClassLike | undefined;
  /** Whether nothing waits for a response's data, so that it may be sent as JSON text. */
  readonly takesText: (exchange: Exchange) => boolean;
}

/** Serializes the result of one call, or each value of an `Observable`. */
export interface ResultWriter {
  /** Runs right after the handler, before any interceptor sees its result. It may return a promise. */
  fromHandler(result: unknown): unknown;
  /** Runs after the last interceptor. For an HTTP body, it may return a promise. */
  toClient(value: unknown): unknown;
  /** Does the work of both, for a handler with no interceptors. It may return a promise. */
  direct(result: unknown): unknown;
}

/** How the normalizer is to write a result of one request. */
export function optionsOf({ projection }: ResultPlan, request: unknown): ResponseOptions {
  return { as: projection?.type, groups: projection?.groups, context: { request } };
}
