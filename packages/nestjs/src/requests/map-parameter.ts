import { isDeepStrictEqual } from 'node:util';
import type { TypeLike } from '@mapwright/core';
import { readPart, RequestError } from '@mapwright/http';
import type { Exchange } from '../exchange.js';
import { exceptionFor } from '../faults/exception.js';
import type { Parameter } from './parameter.js';

/** What each result was mapped to, so that a second pipe lets it by. */
const mapped = new WeakMap<object, TypeLike>();

/** Maps the value that Nest gave for a parameter, or rejects with the exception to answer with. */
export async function mapParameter(
  parameter: Parameter,
  given: unknown,
  exchange: Exchange | undefined,
): Promise<unknown> {
  if (isObject(given) && mapped.get(given) === parameter.type) return given;

  try {
    const value = await mapSource(parameter, sourceOf(parameter, given, exchange), exchange);

    if (isObject(value)) mapped.set(value, parameter.type);

    return value;
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;

    throw await exceptionFor(error, parameter.profile, exchange);
  }
}

async function mapSource(
  { part, name, type, partType, emptyWhenAbsent, profile: { http } }: Parameter,
  source: unknown,
  exchange: Exchange | undefined,
): Promise<unknown> {
  const request = exchange?.request;
  const contentType = request?.headers['content-type']?.toString();
  const options = { contentType, context: request && { request }, resolve: exchange?.resolve };
  const result: unknown = await http.mapPart(part, partType, source, options);

  if (name === undefined) return result;

  const { value } = result as { value?: unknown };

  return value === undefined && emptyWhenAbsent === true
    ? http.mapPart(part, type, {}, { ...options, name })
    : value;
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

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
