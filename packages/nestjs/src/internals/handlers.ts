// The metadata that Nest's decorators store. Nest binds a request-scoped handler only when it is
// called, so the start-up audit and the OpenAPI document read handlers from here.
import type { ClassLike } from '@mapwright/core';
import * as keys from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import { MetadataScanner, type ModulesContainer } from '@nestjs/core';
import type { Reflected } from '../requests/parameter.js';
import type { Reply, Transport } from '../routes/route.js';
import type { BoundArgument } from './context-creators.js';

/** A decorated parameter. */
export interface Argument extends Reflected {
  readonly index: number;
  /** Those given to its decorator, as instances or classes. */
  readonly pipes: readonly unknown[];
  readonly isRawBody: boolean;
}

/** A handler with its parameters and pipes, from Nest's metadata or as Nest has bound them. */
export interface Handler {
  readonly transport: Transport;
  readonly controller: ClassLike;
  readonly method: string;
  /** The function that Nest calls. */
  readonly callback: object;
  /** The global pipes, then the controller's, then the handler's. */
  readonly pipes: readonly unknown[];
  readonly parameters: readonly Argument[];
}

type Stored = Pick<BoundArgument, 'index' | 'type' | 'data' | 'schema' | 'metatype'> &
  Partial<Pick<Argument, 'pipes'>>;

/** Every transport gives its payload the number of HTTP's body. */
const KINDS = new Map<number | string, Reflected['type']>([
  [RouteParamtypes.BODY, 'body'],
  [RouteParamtypes.RAW_BODY, 'body'],
  [RouteParamtypes.QUERY, 'query'],
  [RouteParamtypes.PARAM, 'param'],
]);

const RAW_BODY: number = RouteParamtypes.RAW_BODY;
const RESPONSE: number = RouteParamtypes.RESPONSE;
const NEXT: number = RouteParamtypes.NEXT;

/** The keys that mark a method as a handler. Their packages are optional, so can't be imported. */
const MARKS = {
  http: [keys.PATH_METADATA],
  rpc: ['microservices:pattern'],
  ws: ['websockets:message_mapping'],
  graphql: ['graphql:resolver_name', 'graphql:resolve_property', 'graphql:resolver_type'],
} as const;

const PROVIDER_MARKS = { ws: 'websockets:is_gateway', graphql: 'graphql:resolver_type' } as const;

/** Where a message handler with no parameter decorators gets its payload. */
export const PAYLOAD_INDEX: Partial<Record<Transport, number>> = { rpc: 0, ws: 1 };

/** Every handler of one transport, as its class and the name of its method. */
export function handlersIn(
  modules: ModulesContainer,
  transport: keyof typeof MARKS,
): [ClassLike, string][] {
  const scanner = new MetadataScanner();

  return classesIn(modules, transport).flatMap((controller) =>
    scanner
      .getAllMethodNames(controller.prototype as object)
      .filter((method) =>
        MARKS[transport].some((key) => Reflect.hasMetadata(key, handlerOf(controller, method))),
      )
      .map((method): [ClassLike, string] => [controller, method]),
  );
}

function classesIn(modules: ModulesContainer, transport: keyof typeof MARKS): ClassLike[] {
  const mark =
    transport === 'ws' || transport === 'graphql' ? PROVIDER_MARKS[transport] : undefined;

  return [...modules.values()]
    .flatMap(({ controllers, providers }) => [...(mark ? providers : controllers).values()])
    .map(({ metatype }): unknown => metatype)
    .filter((metatype) => typeof metatype === 'function')
    .filter((metatype) => mark === undefined || Reflect.hasMetadata(mark, metatype));
}

/** The method as it was declared, with its metadata. */
export function handlerOf(controller: ClassLike, method: string): object {
  return Object(Reflect.get(controller.prototype as object, method)) as object;
}

export function argumentsOf(
  controller: ClassLike,
  method: string,
  transport: Transport,
): Argument[] {
  const prototype = controller.prototype as object;
  const types = Reflect.getMetadata(keys.PARAMTYPES_METADATA, prototype, method) as
    unknown[] | undefined;
  const stored = storedArguments(controller, method);
  const index = PAYLOAD_INDEX[transport];

  if (stored.length === 0 && index !== undefined)
    stored.push({ index, type: RouteParamtypes.BODY });

  return stored.map((each) => argumentOf({ ...each, metatype: types?.[each.index] }));
}

export function argumentOf({ index, type, data, schema, metatype, pipes = [] }: Stored): Argument {
  const isRawBody = type === RAW_BODY;

  return { index, type: KINDS.get(type) ?? 'custom', data, schema, metatype, pipes, isRawBody };
}

/** Those of `@UsePipes()` on a controller or a handler. */
export function pipesOn(target: object): unknown[] {
  return (Reflect.getMetadata(keys.PIPES_METADATA, target) ?? []) as unknown[];
}

/** How an HTTP route answers. */
export function replyOf(controller: ClassLike, method: string, callback: object): Reply {
  const has = (key: string): boolean => Reflect.hasMetadata(key, callback);

  if (has(keys.RENDER_METADATA) || has(keys.REDIRECT_METADATA)) return 'none';
  if (has(keys.SSE_METADATA)) return 'events';

  const responds = storedArguments(controller, method).some(
    ({ type }) => type === RESPONSE || type === NEXT,
  );
  const passesThrough =
    Reflect.getMetadata(keys.RESPONSE_PASSTHROUGH_METADATA, controller, method) === true;

  return responds && !passesThrough ? 'manual' : 'body';
}

/** The class of `@SerializeOptions({ type })`. Options on the handler replace the controller's. */
export function serializerTypeOf(controller: ClassLike, handler: object): ClassLike | undefined {
  const key = 'class_serializer:options';
  const options = (Reflect.getMetadata(key, handler) ?? Reflect.getMetadata(key, controller)) as
    { type?: ClassLike } | undefined;

  return options?.type;
}

/** Whether a message handler is an `@EventPattern()`, whose result goes to no one. */
export function isEventHandler(handler: object): boolean {
  return Reflect.getMetadata('microservices:handler_type', handler) === 2;
}

export function patternOf(handler: object): unknown {
  return (Reflect.getMetadata(MARKS.rpc[0], handler) as unknown[] | undefined)?.[0];
}

/** Each is stored under `kind:index`, where the kind of a custom one is not a number. */
function storedArguments(controller: ClassLike, method: string): Stored[] {
  const stored = Reflect.getMetadata(keys.ROUTE_ARGS_METADATA, controller, method) as
    Record<string, Stored> | undefined;

  return Object.entries(stored ?? {}).map(([key, each]) => ({
    ...each,
    type: Number(key.split(':')[0]),
  }));
}
