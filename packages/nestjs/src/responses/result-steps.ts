import { RequestError } from '@mapwright/http';
import { ClassSerializerInterceptor, type NestInterceptor } from '@nestjs/common';
import type { AbstractHttpAdapter, HttpAdapterHost } from '@nestjs/core';
import { catchError, concatMap, isObservable, map, type Observable } from 'rxjs';
import { callOf, type Call } from '../call.js';
import { exceptionFor } from '../faults/exception.js';
import { withoutSecrets } from '../faults/exception-body.js';
import type { Invoke, Steps } from '../internals/context-creators.js';
import { isEventHandler, replyOf } from '../internals/handlers.js';
import { jsonTextTest } from '../internals/platforms.js';
import { asInstances, rowClassOf } from '../migration/serialize-options.js';
import { LAST_RESORT } from '../requests/pipe-kinds.js';
import type { Reply, Route } from '../routes/route.js';
import { HttpBody } from './http-body.js';
import { redactManualReply } from './manual-reply.js';
import { messageWriter } from './messages.js';
import { resolverWriter } from './resolver-results.js';
import type { ResultPlan, ResultWriter } from './result-writer.js';
import { serializerOf, transformedBy } from './serializers.js';

type Step = (result: unknown) => unknown;

const SETTLED = Promise.resolve();

const same = (value: unknown): unknown => value;

const UNTOUCHED: ResultWriter = { fromHandler: same, toClient: same, direct: same };

/** The steps that serialize a handler's results and word its errors. They add no interceptor. */
export function resultSteps(route: Route, adapterHost: HttpAdapterHost): Omit<Steps, 'fill'> {
  const reply = replyKindOf(route);

  // Nest shows a handler's interceptors only when it calls it. They are the same each time.
  let interceptors: readonly NestInterceptor[] | undefined;
  let plan: ResultPlan | undefined;

  async function rethrow(error: unknown, call: Call): Promise<never> {
    const { profile } = route;
    const exception =
      error instanceof RequestError ? await exceptionFor(error, profile, call) : error;

    // HTTP's exceptions lose their secrets on their way to the filters.
    throw call.exchange === undefined ? withoutSecrets(exception, profile, call) : exception;
  }

  /** Runs the pipes and the handler, and applies a step to its result or to each value that it emits. */
  async function run(invoke: Invoke, step: Step, call: Call): Promise<unknown> {
    let result: unknown;

    try {
      // Inside a microtask, we reach a stream that the handler returns before its `error` event can.
      await SETTLED;
      result = await invoke();

      if (!isObservable(result)) result = step(result);
      else result = stepEach(result, step).pipe(catchError((error) => rethrow(error, call)));

      // A transformer, or a stream's source, may throw a `RequestError` too.
      return result instanceof Promise ? await result : result;
    } catch (error) {
      return rethrow(error, call);
    }
  }

  return {
    rethrow: (error, args) => rethrow(error, callOf(route.transport, args)),

    intercept(bound, args, invoke, byNest) {
      const call = callOf(route.transport, args);

      interceptors ??= bound.filter((each) => !(LAST_RESORT in each));
      plan ??= planOf(route, interceptors, adapterHost.httpAdapter);

      const writer = writerOf(reply, plan, call);

      if (interceptors.length === 0) return run(invoke, (result) => writer.direct(result), call);

      const { rowClass } = plan;
      const inner = (): Promise<unknown> =>
        run(invoke, (result) => writer.fromHandler(asInstances(result, rowClass)), call);

      const toClient = (value: unknown): unknown =>
        value instanceof Promise ? value.then(toClient) : writer.toClient(value);

      return byNest(interceptors, inner).then((results) => {
        const sent = (results as Observable<unknown>).pipe(map(toClient));

        return call.exchange ? sent : sent.pipe(catchError((error) => rethrow(error, call)));
      });
    },
  };
}

/** For `@Responds` without the module. Interceptors may follow it, so it always gives them data. */
export function loneWriter(route: Route, call: Call): ResultWriter {
  return writerOf(replyKindOf(route), planOf(route, [], undefined), call);
}

/** A message handler replies as an HTTP route sends events. */
function replyKindOf({ transport, controller, method, handler, projection }: Route): Reply {
  if (transport === 'http') return replyOf(controller, method, handler);
  if (transport === 'rpc') return isEventHandler(handler) ? 'none' : 'events';

  return transport === 'ws' || projection !== undefined ? 'events' : 'none';
}

function writerOf(reply: Reply, plan: ResultPlan, call: Call): ResultWriter {
  const { exchange } = call;

  if (call.transport === 'graphql') return resolverWriter;
  if (reply === 'events') return messageWriter(plan, call);
  if (exchange === undefined || reply === 'none') return UNTOUCHED;
  if (reply === 'body') return new HttpBody(plan, exchange);

  redactManualReply(plan.profile, exchange);

  return UNTOUCHED;
}

function planOf(
  route: Route,
  interceptors: readonly NestInterceptor[],
  server: AbstractHttpAdapter | undefined,
): ResultPlan {
  const { transport, profile, projection } = route;
  const hasInterceptors = interceptors.length > 0;
  const hasSerializer = interceptors.some((each) => each instanceof ClassSerializerInterceptor);
  const keepsUnknownClasses =
    hasSerializer || (transport === 'http' && profile.options.passUnknownClasses === true);

  // Any interceptor may be one that calls `instanceToPlain`.
  const cautious = hasInterceptors ? 'with rules' : 'none';
  const refusal = keepsUnknownClasses && projection === undefined ? 'all' : cautious;

  return {
    profile,
    projection,
    serializer: serializerOf(profile, refusal),
    transformed: transformedBy(profile),
    hasInterceptors,
    keepsUnknownClasses,
    rowClass: hasSerializer ? rowClassOf(route) : undefined,
    takesText: transport === 'http' && server ? jsonTextTest(server) : () => false,
  };
}

/** Values pass at once, so none is lost to an error that follows it. Only a promise is waited for. */
export function stepEach(results: Observable<unknown>, step: Step): Observable<unknown> {
  return results.pipe(
    concatMap((result) => {
      const stepped = result instanceof Promise ? result.then(step) : step(result);

      return stepped instanceof Promise ? stepped : [stepped];
    }),
  );
}
