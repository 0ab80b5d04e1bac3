// Each transport has a "context creator", whose `create()` assembles a handler's guards, pipes and
// interceptors into one function. Only there are a handler's app, its parameters' positions and its
// final list of pipes known together: a pipe is told none of them, and gets no request.
import type { ClassLike } from '@mapwright/core';
import type { NestInterceptor, PipeTransform } from '@nestjs/common';
import type { ContextId, ModulesContainer } from '@nestjs/core';
import { ExternalContextCreator } from '@nestjs/core/helpers/external-context-creator.js';
import { STATIC_CONTEXT } from '@nestjs/core/injector/constants.js';
import { RouterExecutionContext } from '@nestjs/core/router/router-execution-context.js';
import type { Transport } from '../routes/route.js';
import { expectMethods, unexpected, wrapOnce } from './unexpected.js';

/** A decorated parameter, as a creator has resolved it. */
export interface BoundArgument {
  readonly index: number;
  /** The decorator's kind: a number, or a string for a custom decorator. */
  readonly type: number | string;
  readonly data?: unknown;
  readonly metatype?: unknown;
  readonly schema?: unknown;
  /** Those given to its decorator. */
  readonly pipes: readonly PipeTransform[];
  readonly extractValue: (...transportArgs: unknown[]) => unknown;
}

/** Fills a handler's arguments from the transport's, which are `(request, response, next)` on HTTP. */
export type Fill = (handlerArgs: unknown[], ...transportArgs: unknown[]) => unknown;

/** Runs the pipes and the handler. */
export type Invoke = () => Promise<unknown>;

/** A handler that Nest is about to bind. A request-scoped one is bound again for each request. */
export interface Binding {
  readonly transport: Transport;
  readonly controller: ClassLike;
  readonly method: string;
  /** The function that Nest calls. One that was bound in the constructor has no metadata. */
  readonly callback: object;
  /** Who binds it. Each microservice of a hybrid app has its own, with its own global pipes. */
  readonly creator: object;
  /** That of the request, for a request-scoped handler. */
  readonly contextId: ContextId | undefined;
  /** The global pipes, then the controller's, then the handler's. */
  readonly pipes: readonly PipeTransform[];
  readonly parameters: readonly BoundArgument[];
  /** Nest's own way to fill arguments. It returns `null` for no parameters. */
  readonly fillByNest: (
    pipes: readonly PipeTransform[],
    parameters: readonly BoundArgument[],
  ) => Fill | null;
}

/** What takes the place of Nest's own steps for one handler. */
export interface Steps {
  readonly fill: Fill | null;
  /** Runs the interceptors around the handler, as `byNest` would. `undefined` leaves it to Nest. */
  readonly intercept?: (
    interceptors: readonly NestInterceptor[],
    transportArgs: unknown[],
    invoke: Invoke,
    byNest: (interceptors: readonly NestInterceptor[], invoke: Invoke) => Promise<unknown>,
  ) => Promise<unknown> | undefined;
  /** Rejects with what is to be thrown in place of a guard's error. */
  readonly rethrow?: (error: unknown, transportArgs: unknown[]) => Promise<never> | undefined;
}

export type Binder = (binding: Binding) => Steps;

type Guard = (transportArgs: unknown[]) => Promise<void>;

interface Creator {
  readonly pipesContextCreator?: { readonly container?: { getModules(): object } };
  interceptorsConsumer: {
    intercept(
      interceptors: readonly NestInterceptor[],
      transportArgs: unknown[],
      instance: object,
      callback: object,
      invoke: Invoke,
      type: string,
    ): Promise<unknown>;
  };
  createPipesFn: Binding['fillByNest'];
  createGuardsFn(...args: unknown[]): Guard | null;
}

type Create = (this: Creator, instance: object, ...rest: unknown[]) => unknown;

type CreatorKind = 'http' | 'rpc' | 'ws' | 'external';

/** Where each `create()` has these arguments, counted from the one after the instance. */
const POSITIONS = {
  http: { method: 1, contextId: 4 },
  rpc: { method: 2, contextId: 3 },
  ws: { method: 2, contextId: 3 },
  external: { method: 1, contextId: 4, contextType: 7 },
} as const;

// Registered symbols, since an app may load both the ESM and the CommonJS build of this package.
const BINDER = Symbol.for('mapwright.nestjs.binder');

/** Makes a binder take part in binding every handler of one app. Other apps are left as they are. */
export function bindHandlersOf(modules: ModulesContainer, binder: Binder): void {
  Reflect.set(modules, BINDER, binder);
  wrapCoreCreators();
}

/** Sets the binder of the apps that have none of their own. */
export function bindOtherHandlers(binder: Binder): void {
  Reflect.set(RouterExecutionContext, BINDER, binder);
  wrapCoreCreators();
}

function wrapCoreCreators(): void {
  wrapCreator(RouterExecutionContext, 'http');
  wrapCreator(ExternalContextCreator, 'external');
}

/** Wraps `create()` on the prototype, since Nest keeps its creators out of dependency injection. */
export function wrapCreator(creator: ClassLike, kind: CreatorKind): void {
  const prototype = creator.prototype as object;

  expectMethods(prototype, creator.name, ['createPipesFn', 'createGuardsFn']);

  wrapOnce<Create>(
    prototype,
    'create',
    (create) =>
      function (instance, ...rest) {
        const binder = binderOf(this);

        if (binder === undefined) return create.call(this, instance, ...rest);

        const { view, isBound } = viewOf(this, binder, handlerIn(kind, instance, rest));
        const handler = create.call(view, instance, ...rest);

        if (!isBound()) throw unexpected(`${creator.name}.create() never called createPipesFn()`);

        return handler;
      },
  );
}

function binderOf({ pipesContextCreator }: Creator): Binder | undefined {
  const container = pipesContextCreator?.container;

  expectMethods(container, "a context creator's container", ['getModules']);

  return (Reflect.get(container?.getModules() as object, BINDER) ??
    Reflect.get(RouterExecutionContext, BINDER)) as Binder | undefined;
}

type HandlerIdentity = Pick<
  Binding,
  'transport' | 'controller' | 'method' | 'callback' | 'contextId'
>;

function handlerIn(kind: CreatorKind, instance: object, rest: readonly unknown[]): HandlerIdentity {
  const method = rest[POSITIONS[kind].method];
  const contextId = rest[POSITIONS[kind].contextId] as ContextId | undefined;
  const isGraphql = rest[POSITIONS.external.contextType] === 'graphql';

  if (typeof method !== 'string' && kind !== 'external') {
    throw unexpected("a context creator was not given its handler's name");
  }

  return {
    transport: kind !== 'external' ? kind : isGraphql ? 'graphql' : 'other',
    controller: instance.constructor,
    method: String(method),
    callback: Object(rest[0]) as object,
    contextId: contextId === STATIC_CONTEXT ? undefined : contextId,
  };
}

/** A creator for one handler, which inherits from the real one and overrides three of its steps. */
function viewOf(
  creator: Creator,
  binder: Binder,
  handler: HandlerIdentity,
): { view: Creator; isBound: () => boolean } {
  const consumer = creator.interceptorsConsumer;
  const view = Object.create(creator) as Creator;
  let steps: Steps | undefined;

  expectMethods(consumer, 'InterceptorsConsumer', ['intercept']);

  view.createPipesFn = (pipes, parameters) => {
    const fillByNest = creator.createPipesFn.bind(creator);

    steps = binder({ ...handler, creator, pipes, parameters, fillByNest });

    return steps.fill;
  };

  view.createGuardsFn = (...args) => {
    const guard = creator.createGuardsFn(...args);

    // On HTTP, a guard's error is met in the exceptions handler, as that of middleware is.
    if (guard === null || handler.transport === 'http') return guard;

    return (transportArgs) =>
      guard(transportArgs).catch(async (error: unknown) => {
        await steps?.rethrow?.(error, transportArgs);

        throw error;
      });
  };

  view.interceptorsConsumer = Object.create(consumer) as Creator['interceptorsConsumer'];

  view.interceptorsConsumer.intercept = (interceptors, args, instance, callback, invoke, type) => {
    const byNest = (chain: readonly NestInterceptor[], inner: Invoke): Promise<unknown> =>
      consumer.intercept(chain, args, instance, callback, inner, type);

    return steps?.intercept?.(interceptors, args, invoke, byNest) ?? byNest(interceptors, invoke);
  };

  return { view, isBound: () => steps !== undefined };
}
