import { isDeepStrictEqual } from 'node:util';
import type { MapOptions } from '@mapwright/core';
import { readPart, RequestError, type MapPartOptions } from '@mapwright/http';
import type { Call } from '../call.js';
import type { Exchange } from '../exchange.js';
import { exceptionFor } from '../faults/exception.js';
import type { Parameter, Wanted } from './parameter.js';

/** Gives the services of checks. */
export type Resolve = MapOptions['resolve'];

/**
 * Validates the value that Nest gave for a parameter. It returns a promise only if a check did, or to
 * reject with the exception to answer with. A pipe that works alone has no call.
 */
export function mapParameter(
  parameter: Parameter,
  given: unknown,
  call?: Call,
  resolve?: Resolve,
): unknown {
  if (parameter.passesNullish === true && (given === undefined || given === null)) return given;

  try {
    const source = sourceOf(parameter, given, call?.exchange);
    const context = call && { request: call.request };
    const options = { contentType: call && contentTypeOf(call), context, resolve };
    const mapped = mapSource(parameter, source, options);

    return mapped instanceof Promise
      ? mapped.catch((error: unknown) => reject(error, parameter, call))
      : mapped;
  } catch (error) {
    return reject(error, parameter, call);
  }
}

function mapSource(parameter: Parameter, source: unknown, options: MapPartOptions): unknown {
  const { part, name, type, partType, emptyWhenAbsent, profile } = parameter;
  const whole: unknown = profile.http.mapPartMaybeAsync(part, partType, source, options);

  if (name === undefined) return whole;

  const named = (holder: unknown): unknown => {
    const { value } = holder as { value?: unknown };

    return value === undefined && emptyWhenAbsent === true
      ? profile.http.mapPartMaybeAsync(part, type, {}, { ...options, name })
      : value;
  };

  return whole instanceof Promise ? whole.then(named) : named(whole);
}

async function reject(error: unknown, { profile }: Parameter, call?: Call): Promise<never> {
  throw error instanceof RequestError ? await exceptionFor(error, profile, call) : error;
}

/** Takes a parameter's value from the request, as Nest's own decorators do. */
export function valueIn(request: Exchange['request'], { part, name }: Wanted): unknown {
  const whole = request[part];

  return name === undefined ? whole : (whole as Record<string, unknown>)[name];
}

/** A message's payload is read as strictly as JSON. */
function contentTypeOf({ exchange }: Call): string | undefined {
  return exchange
    ? (exchange.request.headers['content-type'] as string | undefined)
    : 'application/json';
}

/** The whole part, with what earlier pipes and middleware made of it. */
function sourceOf({ part, name }: Parameter, given: unknown, exchange?: Exchange): unknown {
  if (exchange === undefined) return holding(name, given);

  const { request } = exchange;

  if (part === 'query') return queryOf(request, name, given);

  // Reading the body refuses one that no parser took.
  if (part === 'body' && readPart(request, 'body') === undefined && given === request.body) {
    return undefined;
  }

  return holding(name, given);
}

function queryOf(request: Exchange['request'], name: string | undefined, given: unknown): unknown {
  // Express parses anew at each read and stops at 1,000 keys, so the URL says more. A query that is
  // the request's own property may have been changed on purpose, as may the value of a pipe.
  const { query } = request;
  const parsed = name === undefined ? query : query?.[name];

  if (!Object.hasOwn(request, 'query') && isDeepStrictEqual(given, parsed)) {
    return readPart(request, 'query');
  }

  // `filter[min]` is beside `filter` where the parser is flat.
  return name === undefined || given !== undefined ? holding(name, given) : query;
}

function holding(name: string | undefined, value: unknown): unknown {
  if (name === undefined) return value;

  return value === undefined ? {} : { [name]: value };
}
