import type { ClassLike } from '@mapwright/core';
import { Scope, type Type } from '@nestjs/common';
import { ContextIdFactory, type ContextId, type ModuleRef } from '@nestjs/core';

/** Gives the services of checks from Nest's container, for one request. */
export function resolverFor(container: ModuleRef, request: object): (from: ClassLike) => unknown {
  let contextId: ContextId | undefined;
  let pending: Map<ClassLike, Promise<unknown>> | undefined;

  return (service) => {
    const token = service as Type<unknown>;

    if (container.introspect(token).scope === Scope.DEFAULT) {
      return container.get(token, { strict: false });
    }

    contextId ??= contextOf(container, request);
    pending ??= new Map();

    // Checks run side by side, and are all to get one instance.
    const instance = pending.get(service) ?? container.resolve(token, contextId, { strict: false });
    pending.set(service, instance);

    return instance;
  };
}

/** The context of a request-scoped controller, so that its instances are shared, or else a new one. */
function contextOf(container: ModuleRef, request: object): ContextId {
  const contextId = ContextIdFactory.getByRequest(request);
  const isNew = contextId !== ContextIdFactory.getByRequest(request);

  if (isNew) {
    container.registerRequestByContextId(Object.assign(request, contextId.payload), contextId);
  }

  return contextId;
}
