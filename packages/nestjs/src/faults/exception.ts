import { problemOf, type ReportedFault, type RequestError } from '@mapwright/http';
import { HttpException } from '@nestjs/common';
import { HttpErrorByCode } from '@nestjs/common/utils/http-error-by-code.util.js';
import { nodeResponseOf, varyBy, type Exchange } from '../exchange.js';
import type { MapwrightOptions } from '../options.js';
import type { Profile } from '../profile.js';

export const PROBLEM_TYPE = 'application/problem+json';

type ExceptionClass = new (body: object) => HttpException;

/**
 * Gives the exception that answers some faults, in the caller's language. It is one of Nest's own,
 * so an app's filters and interceptors treat it as they did that of `ValidationPipe`.
 */
export async function exceptionFor(
  error: RequestError,
  { options, http }: Profile,
  exchange: Exchange | undefined,
  status = error.status === 400 ? faultStatus(options) : error.status,
): Promise<unknown> {
  const acceptLanguage = exchange?.request.headers['accept-language']?.toString();
  const { locale, errors } = http.report(error, acceptLanguage);

  if (exchange !== undefined && !nodeResponseOf(exchange).headersSent) {
    describeAnswer(exchange, locale, options);
  }

  if (options.exceptionFactory !== undefined) return await options.exceptionFactory(errors);

  const body = bodyOf(status, errors, options);
  const Exception = (HttpErrorByCode as Partial<Record<number, ExceptionClass>>)[status];

  return Exception === undefined ? new HttpException(body, status) : new Exception(body);
}

export function faultStatus(options: MapwrightOptions): number {
  return options.errorHttpStatusCode ?? 400;
}

function describeAnswer(exchange: Exchange, locale: string, options: MapwrightOptions): void {
  exchange.response.header('Content-Language', locale);
  varyBy(exchange, 'Accept-Language');

  if (options.errorFormat === 'problem' && options.exceptionFactory === undefined) {
    exchange.response.header('Content-Type', PROBLEM_TYPE);
  }
}

export function bodyOf(status: number, errors: ReportedFault[], options: MapwrightOptions): object {
  const { errorFormat, disableErrorMessages = false } = options;
  const problem = problemOf({ status, errors: disableErrorMessages ? [] : errors });

  if (errorFormat === 'problem') return problem;
  if (disableErrorMessages) return { statusCode: status, message: problem.title };

  const message = errorFormat === 'grouped' ? groupByPath(errors) : errors.map(lineOf);

  return { statusCode: status, error: problem.title, message, errors };
}

function lineOf({ path, message }: ReportedFault): string {
  return path === '' ? message : `${path}: ${message}`;
}

function groupByPath(errors: readonly ReportedFault[]): Record<string, string[]> {
  const groups = new Map<string, string[]>();

  for (const { path, message } of errors) groups.set(path, [...(groups.get(path) ?? []), message]);

  return Object.fromEntries(groups);
}
