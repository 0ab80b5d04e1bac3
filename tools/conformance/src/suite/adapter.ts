import type { Server } from 'node:http';
import type { TypeLike } from '@mapwright/core';
import type { HttpOptions, RequestPart } from '@mapwright/http';

/** A route in no framework's terms. */
export interface Route {
  readonly method: 'get' | 'post' | 'patch';
  /** With `:name` for a parameter. */
  readonly path: string;
  readonly params?: Readonly<Record<string, TypeLike>>;
  readonly query?: TypeLike;
  readonly headers?: TypeLike;
  readonly body?: TypeLike;
  readonly response?: TypeLike;
  readonly groups?: readonly string[];
  /** 200 by default, for POST too. */
  readonly status?: number;
  /** Gets the mapped parts that the route declares. Its result is the response. */
  handle(input: Partial<Record<RequestPart, unknown>>): unknown;
}

/** What an app under test is made of. */
export interface Service extends Pick<HttpOptions, 'builder' | 'translator'> {
  readonly routes: readonly Route[];
  /** The instances that checks written as `[Class, 'method']` need, each under its own class. */
  readonly providers: readonly object[];
}

export interface App {
  /** Listening on a free port of 127.0.0.1. */
  readonly server: Server;
  close(): Promise<unknown>;
}

/** What the suite needs of an adapter. */
export interface Adapter {
  /**
   * Starts an app that parses JSON and URL-encoded bodies, and whose first middleware sets
   * `Vary: Origin` in the framework's own way, as a CORS plugin would.
   */
  start(service: Service): Promise<App>;
  /** Whether one answer has the faults of every part, or those of the first that failed. */
  readonly reports: 'every part' | 'first part';
  /** The media type of an answer with faults. */
  readonly faultType: string;
}
