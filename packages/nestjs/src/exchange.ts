import type { ServerResponse } from 'node:http';
import { addVary, type HttpRequest } from '@mapwright/http';

/** What Express's response and Fastify's reply have in common. */
interface PlatformResponse {
  header(name: string, value: string): unknown;
  getHeader(name: string): string | number | string[] | undefined;
  readonly raw?: ServerResponse;
}

/** One HTTP request and its response. */
export interface Exchange {
  readonly request: HttpRequest & { readonly query?: Record<string, unknown> };
  readonly response: PlatformResponse;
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
