import type { ServerResponse } from 'node:http';
import type { MapOptions } from '@mapwright/core';
import { addVary, type HttpRequest } from '@mapwright/http';
import type { ArgumentsHost } from '@nestjs/common';

/** What Express's response and Fastify's reply have in common. */
interface PlatformResponse {
  header(name: string, value: string): unknown;
  getHeader(name: string): string | number | string[] | undefined;
  readonly raw?: ServerResponse;
}

/** One request and its response. */
export interface Exchange {
  readonly request: HttpRequest & { readonly query?: Record<string, unknown> };
  readonly response: PlatformResponse;
  /** Gives the services of checks. */
  readonly resolve?: MapOptions['resolve'];
}

export function exchangeOf(host: ArgumentsHost): Exchange {
  const [request, response] = host.getArgs<[Exchange['request'], PlatformResponse]>();

  return { request, response };
}

export function nodeResponseOf({ response }: Exchange): ServerResponse {
  return response.raw ?? (response as unknown as ServerResponse);
}

/** The type that the route gave its response, as with `@Header()`. */
export function contentTypeOf({ response }: Exchange): string | undefined {
  return response.getHeader('Content-Type')?.toString();
}

export function varyBy({ response }: Exchange, header: string): void {
  response.header('Vary', addVary(response.getHeader('Vary'), header));
}
