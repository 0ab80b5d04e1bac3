import { isDeepStrictEqual } from 'node:util';
import type { MapOptions } from '@mapwright/core';
import { readPart, RequestError } from '@mapwright/http';
import type { Call } from '../call.js';
import type { Exchange } from '../exchange.js';
import { exceptionFor } from '../faults/exception.js';
import type { Parameter, Wanted } from './parameter.js';

/** Gives the services of checks. */
export type Resolve = MapOptions['resolve'];

/**
 * Validates the value that Nest gave for a parameter, or rejects with the exception to answer with.
 * A pipe that works alone has no call.
 */
export async function mapParameter(
  parameter: Parameter,
  given: unknown,
  call?: Call,
  resolve?: Resolve,
): Promise<unknown> {
  const { part, name, type, partType, profile } = parameter;

  if (parameter.passesNullish === true && (given === undefined || given === null)) return given;

  try {
    const source = sourceOf(parameter, given, call?.exchange);
    const context = call && { request: call.request };
    const options = { contentType: call && contentTypeOf(call), context, resolve };
    const result: unknown = await profile.http.mapPart(part, partType, source, options);

    if (name === undefined) return result;

    const { value } = result as { value?: unknown };

    return value === undefined && parameter.emptyWhenAbsent === true
      ? await profile.http.mapPart(part, type, {}, { ...options, name })
      : value;
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;

    throw await exceptionFor(error, profile, call);
  }
}

/** Takes a parameter's value from the request, as Nest's own decorators do. */
export function valueIn(request: Exchange['request'], { part, name }: Wanted): unknown {
  const whole = request[part];

  return name === undefined ? whole : (whole as Record<string, unknown>)[name];
}

/** A message's payload is read as strictly as JSON. */
function contentTypeOf({ exchange }: Call): string | undefined {
  return exchange ? exchange.request.headers['content-type']?.toString() : 'application/json';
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
