// What a route's decorators say, as far as the document that Swagger made doesn't show it.
import { describeClass, type ClassLike } from '@mapwright/core';
import type { JsonSchema } from '@mapwright/schema';
import { RequestMethod } from '@nestjs/common';
import { KEYS, stored } from '../internals/swagger.js';
import type { Route } from '../routes/route.js';

/** The options of `@ApiBody()`, `@ApiQuery()` and their kin. */
export interface DeclaredParameter {
  readonly in?: string;
  readonly name?: string;
  readonly type?: unknown;
  readonly isArray?: boolean;
  readonly schema?: JsonSchema;
}

/** The options of `@ApiResponse()`. */
export interface DeclaredResponse {
  readonly description?: string;
  readonly type?: unknown;
  readonly schema?: unknown;
  readonly standardSchema?: unknown;
  readonly content?: unknown;
}

/** What a decorator stored on a route's controller, then on its handler. */
export function declaredOn<Stored>({ controller, handler }: Route, key: string): Stored[] {
  return [controller, handler].flatMap(
    (target) => (stored(key, target) ?? []) as Stored | Stored[],
  );
}

export function declaredBodyOf(route: Route): DeclaredParameter | undefined {
  return declaredOn<DeclaredParameter>(route, KEYS.parameters).findLast(
    (declared) => declared.in === 'body',
  );
}

export function declaredResponseOf(route: Route, status: number): DeclaredResponse | undefined {
  return declaredOn<Record<number, DeclaredResponse>>(route, KEYS.responses).findLast(
    (byStatus) => status in byStatus,
  )?.[status];
}

/** The media types of `@ApiConsumes()` or `@ApiProduces()`, or else the fallback. */
export function mediaTypesOf(route: Route, key: string, fallback = 'application/json'): string[] {
  const declared = declaredOn<string>(route, key);

  return declared.length > 0 ? declared : [fallback];
}

export function successStatusOf({ handler }: Route): number {
  const status = stored(KEYS.status, handler) as number | undefined;

  return status ?? (stored(KEYS.method, handler) === RequestMethod.POST ? 201 : 200);
}

/** Whether Mapwright describes a class, in place of Swagger. */
export function hasFields(model: unknown): model is ClassLike {
  return typeof model === 'function' && describeClass(model) !== undefined;
}
