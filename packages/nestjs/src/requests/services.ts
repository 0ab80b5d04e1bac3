import type { ClassLike } from '@mapwright/core';
import { Scope, type Type } from '@nestjs/common';
import { ContextIdFactory, type ContextId, type ModuleRef } from '@nestjs/core';
import type { Call } from '../call.js';
import { patternOf } from '../internals/handlers.js';
import { messagePackages } from '../internals/message-packages.js';
import type { Route } from '../routes/route.js';

/**
 * Gives the services of checks from Nest's container, for one call. A request-scoped handler has a
 * `contextId` already, and shares its instances with the checks.
 */
export function resolverFor(
  container: ModuleRef,
  call: Call,
  route: Route,
  handlerContextId: ContextId | undefined,
): (from: ClassLike) => unknown {
  let contextId = handlerContextId;
  let pending: Map<ClassLike, Promise<unknown>> | undefined;

  return (service) => {
    const token = service as Type<unknown>;

    if (container.introspect(token).scope === Scope.DEFAULT) {
      return container.get(token, { strict: false });
    }

    contextId ??= contextOf(container, injectedRequest(call, route));
    pending ??= new Map();

    // Checks run side by side, and are all to get one instance.
    const instance = pending.get(service) ?? container.resolve(token, contextId, { strict: false });
    pending.set(service, instance);

    return instance;
  };
}

/** What Nest injects as `REQUEST` on each transport. */
function injectedRequest({ transport, args, request }: Call, { handler }: Route): object {
  if (transport === 'rpc' && messagePackages.rpc !== undefined) {
    return messagePackages.rpc.RequestContextHost.create(patternOf(handler), args[0], args[1]);
  }

  return Object(transport === 'graphql' ? args[2] : request) as object;
}

/** The context that request-scoped middleware has made, so that its instances are shared, or a new one. */
function contextOf(container: ModuleRef, request: object): ContextId {
  const contextId = ContextIdFactory.getByRequest(request);
  const isNew = contextId !== ContextIdFactory.getByRequest(request);

  if (isNew) {
    container.registerRequestByContextId(Object.assign(request, contextId.payload), contextId);
  }

  return contextId;
}
