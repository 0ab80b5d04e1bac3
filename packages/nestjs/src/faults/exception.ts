import { problemOf, type ReportedFault, type RequestError } from '@mapwright/http';
import { HttpException } from '@nestjs/common';
import { acceptLanguageOf, type Call } from '../call.js';
import { nodeResponseOf, varyBy, type Exchange } from '../exchange.js';
import { httpExceptionOf } from '../internals/exceptions.js';
import { messagePackages } from '../internals/message-packages.js';
import { setErrorType } from '../internals/platforms.js';
import type { MapwrightOptions } from '../options.js';
import type { Profile } from '../profile.js';

export const PROBLEM_TYPE = 'application/problem+json';

/** The exceptions whose body is an RFC 9457 problem. */
const problems = new WeakSet<object>();

/**
 * Returns the exception that answers some errors, in the caller's language. It is the transport's own,
 * so an app's filters and interceptors treat it as they do any other.
 */
export async function exceptionFor(
  error: RequestError,
  { options, http }: Profile,
  call: Call | undefined,
  status = error.status === 400 ? faultStatus(options) : error.status,
): Promise<unknown> {
  const { locale, errors } = http.report(error, call && acceptLanguageOf(call));
  const exchange = call?.exchange;
  const isOpen = exchange !== undefined && !nodeResponseOf(exchange).headersSent;

  if (isOpen) {
    exchange.response.header('Content-Language', locale);
    varyBy(exchange, 'Accept-Language');
  }

  if (options.exceptionFactory !== undefined) {
    return forTransport(await options.exceptionFactory(errors), call);
  }

  const exception = httpExceptionOf(status, bodyOf(status, errors, options));

  if (options.errorFormat === 'problem') problems.add(exception);
  if (isOpen) labelProblem(exception, exchange);

  return forTransport(exception, call);
}

/** Sets a problem's media type. Nest 12 removes it on a route that has a `Content-Type` of its own. */
export function labelProblem(exception: unknown, exchange: Exchange): void {
  if (problems.has(exception as object)) setErrorType(exchange, PROBLEM_TYPE);
}

/** A microservice or a gateway answers an `HttpException` with "Internal server error". */
function forTransport(exception: unknown, call: Call | undefined): unknown {
  const transport = call?.transport;
  const loaded = transport === 'rpc' || transport === 'ws' ? messagePackages[transport] : undefined;

  if (loaded === undefined || !(exception instanceof HttpException)) return exception;

  const body = exception.getResponse();

  return new loaded.Exception(typeof body === 'string' ? { message: body } : body);
}

export function faultStatus(options: MapwrightOptions): number {
  return options.errorHttpStatusCode ?? 400;
}

export function bodyOf(status: number, errors: ReportedFault[], options: MapwrightOptions): object {
  const { errorFormat, disableErrorMessages = false } = options;
  const problem = problemOf({ status, errors: disableErrorMessages ? [] : errors });

  if (errorFormat === 'problem') return problem;
  if (disableErrorMessages) return { statusCode: status, message: problem.title };

  const message = errorFormat === 'grouped' ? groupByPath(errors) : errors.map(lineOf);

  return { statusCode: status, error: problem.title, message, errors };
}

function lineOf({ path, label = path, message }: ReportedFault): string {
  return label === '' ? message : `${label}: ${message}`;
}

function groupByPath(errors: readonly ReportedFault[]): Record<string, string[]> {
  const groups = new Map<string, string[]>();

  for (const { path, message } of errors) groups.set(path, [...(groups.get(path) ?? []), message]);

  return Object.fromEntries(groups);
}
