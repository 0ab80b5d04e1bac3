import type { ClassLike } from '@mapwright/core';
import * as keys from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import { MetadataScanner, type ModulesContainer } from '@nestjs/core';
import type { Reflected } from '../requests/parameter.js';

/** A decorated parameter, as Nest keeps it. */
export interface Argument extends Reflected {
  readonly index: number;
  /** Those given to its decorator. */
  readonly pipes: readonly unknown[];
  readonly isRawBody: boolean;
}

interface StoredArgument {
  readonly index: number;
  readonly data?: unknown;
  readonly schema?: unknown;
  readonly pipes?: readonly unknown[];
}

const KINDS = new Map<number, Reflected['type']>([
  [RouteParamtypes.BODY, 'body'],
  [RouteParamtypes.RAW_BODY, 'body'],
  [RouteParamtypes.QUERY, 'query'],
  [RouteParamtypes.PARAM, 'param'],
]);

const RAW_BODY: number = RouteParamtypes.RAW_BODY;
const RESPONDING: readonly number[] = [RouteParamtypes.RESPONSE, RouteParamtypes.NEXT];

/** Every controller of an app, with the name of each method that is an HTTP route. */
export function routeMethodsIn(modules: ModulesContainer): [ClassLike, string][] {
  const scanner = new MetadataScanner();

  return [...modules.values()]
    .flatMap((module) => [...module.controllers.values()])
    .flatMap(({ metatype }) => {
      const controller = metatype as ClassLike;

      return scanner
        .getAllMethodNames(controller.prototype as object)
        .filter((method) => Reflect.hasMetadata(keys.PATH_METADATA, handlerOf(controller, method)))
        .map((method): [ClassLike, string] => [controller, method]);
    });
}

export function handlerOf(controller: ClassLike, method: string): object {
  return Reflect.get(controller.prototype as object, method) as object;
}

export function argumentsOf(controller: ClassLike, method: string): Argument[] {
  const prototype = controller.prototype as object;
  const types = Reflect.getMetadata(keys.PARAMTYPES_METADATA, prototype, method) as
    unknown[] | undefined;

  return storedArguments(controller, method)
    .sort(([, first], [, second]) => first.index - second.index)
    .map(([kind, { index, data, schema, pipes = [] }]) => ({
      index,
      type: KINDS.get(kind) ?? 'custom',
      data,
      schema,
      metatype: types?.[index],
      pipes,
      isRawBody: kind === RAW_BODY,
    }));
}

/** Those of `@UsePipes()` on a controller or a handler. */
export function pipesOn(target: object): unknown[] {
  return (Reflect.getMetadata(keys.PIPES_METADATA, target) ?? []) as unknown[];
}

/** Those of `@UseInterceptors()` on a controller or a handler. */
export function interceptorsOn(target: object): unknown[] {
  return (Reflect.getMetadata(keys.INTERCEPTORS_METADATA, target) ?? []) as unknown[];
}

/** Nest binds a pipe or an interceptor as an instance, or as a class for it to make one. */
export function isKindOf(bound: unknown, kind: ClassLike): boolean {
  return bound === kind || (typeof bound === 'function' ? bound.prototype : bound) instanceof kind;
}

/** False where the handler writes the response itself, or gives events, a view's data or a URL. */
export function returnsBody(controller: ClassLike, method: string): boolean {
  const handler = handlerOf(controller, method);
  const isSpecial = [keys.SSE_METADATA, keys.RENDER_METADATA, keys.REDIRECT_METADATA].some((key) =>
    Reflect.hasMetadata(key, handler),
  );

  const responds = storedArguments(controller, method).some(([kind]) => RESPONDING.includes(kind));
  const passesThrough =
    Reflect.getMetadata(keys.RESPONSE_PASSTHROUGH_METADATA, controller, method) === true;

  return !isSpecial && (!responds || passesThrough);
}

/** Each is stored under `kind:index`, where the kind of a custom one is not a number. */
function storedArguments(controller: ClassLike, method: string): [number, StoredArgument][] {
  const stored = Reflect.getMetadata(keys.ROUTE_ARGS_METADATA, controller, method) as
    Record<string, StoredArgument> | undefined;

  return Object.entries(stored ?? {}).map(([key, each]) => [Number(key.split(':')[0]), each]);
}
