import { isMalformedJson, RequestError } from '@mapwright/http';
import type { AbstractHttpAdapter } from '@nestjs/core';
import { callIn, callOf, type Call } from '../call.js';
import type { Exchange } from '../exchange.js';
import { watchExceptions, type Thrown } from '../internals/exceptions.js';
import { hasMalformedJson, watchJsonParser } from '../internals/platforms.js';
import type { Profile } from '../profile.js';
import { redactManualReply } from '../responses/manual-reply.js';
import { exceptionFor, labelProblem } from './exception.js';
import { withoutSecrets } from './exception-body.js';

/**
 * Prepares every exception of an HTTP app for its filters, wherever it was thrown: in a body parser,
 * middleware, a guard, an interceptor or a handler.
 */
export function handleHttpErrors(profile: Profile, server: AbstractHttpAdapter): void {
  watchExceptions(server, (thrown) => prepare(thrown, profile));

  if (profile.options.optIn === true) return;

  if (server.getType() === 'express') server.use(rewordMalformedJson(profile));
  if (server.getType() === 'fastify') watchJsonParser(server);
}

function prepare({ exception, host, caught, next }: Thrown, profile: Profile): unknown {
  const call = withHeaderMethod(callIn(host));

  const handOn = (given: unknown): unknown => {
    if (call.exchange !== undefined) {
      labelProblem(given, call.exchange);
      redactManualReply(profile, call.exchange);
    }

    return next(withoutSecrets(given, profile, call));
  };

  if (exception instanceof RequestError && !caught.some(isRequestErrorClass)) {
    return exceptionFor(exception, profile, call).then(handOn, handOn);
  }

  if (hasMalformedJson(call.request)) return malformedJson(profile, call).then(handOn, handOn);

  return handOn(exception);
}

/** A filter that names `RequestError` gets it as it was thrown. */
function isRequestErrorClass(caught: unknown): boolean {
  return typeof caught === 'function' && caught.name === RequestError.name;
}

/** On Fastify, middleware has Node's own response, which has `setHeader` and no `header`. */
function withHeaderMethod(call: Call): Call {
  if (call.exchange === undefined || 'header' in (call.exchange.response as object)) return call;

  const raw = call.args[1] as NonNullable<Exchange['response']['raw']>;
  const response = { raw, header: raw.setHeader.bind(raw), getHeader: raw.getHeader.bind(raw) };

  return callOf('http', [call.request, response]);
}

/** Express's parser quotes the body in its message, and Nest would send that on. */
function rewordMalformedJson(profile: Profile) {
  return (
    error: unknown,
    request: unknown,
    response: unknown,
    next: (error: unknown) => void,
  ): void => {
    if (isMalformedJson(error)) {
      malformedJson(profile, callOf('http', [request, response])).then(next, next);
    } else {
      next(error);
    }
  };
}

/** It is a 400 whatever `errorHttpStatusCode` says, as it is without this module. */
function malformedJson(profile: Profile, call: Call): Promise<unknown> {
  return exceptionFor(RequestError.malformedJson(), profile, call, 400);
}
