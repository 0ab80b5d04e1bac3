import type { ClassLike } from '@mapwright/core';
import type { HttpAdapterHost, ModuleRef } from '@nestjs/core';
import type { Binder, Binding, Fill, Steps } from '../internals/context-creators.js';
import { argumentOf } from '../internals/handlers.js';
import { fillArguments } from '../requests/fill-arguments.js';
import { resultSteps } from '../responses/result-steps.js';
import type { Route } from './route.js';
import type { Routes } from './routes.js';
import { adaptingArgs } from './transport-args.js';

/** Gives each handler that Nest binds in one app the steps that its parameters and result need. */
export class HandlerBinder {
  readonly #routes: Routes;
  readonly #container: ModuleRef;
  readonly #adapterHost: HttpAdapterHost;
  /** By creator, class and signature. A request-scoped handler is bound again for each request. */
  readonly #read = new WeakMap<object, WeakMap<ClassLike, Map<string, Route>>>();
  #unread: (() => unknown)[] | undefined = [];

  constructor(routes: Routes, container: ModuleRef, adapterHost: HttpAdapterHost) {
    this.#routes = routes;
    this.#container = container;
    this.#adapterHost = adapterHost;
  }

  readonly bind: Binder = (binding) => {
    if (binding.transport !== 'graphql' || this.#unread === undefined) {
      return this.#stepsOf(binding);
    }

    // Resolvers are bound before their schema is built, which has the types of their arguments.
    let steps: Steps | undefined;
    const read = (): Steps => (steps ??= this.#stepsOf(binding));
    const fill: Fill = (...args) => read().fill?.(...args);

    this.#unread.push(read);

    return {
      fill,
      intercept: (...args) => read().intercept?.(...args),
      rethrow: (error, args) => read().rethrow?.(error, args),
    };
  };

  /** Reads the resolvers that were waiting for their schema. */
  finishStartUp(): void {
    const unread = this.#unread ?? [];

    this.#unread = undefined;

    for (const read of unread) read();
  }

  #stepsOf(binding: Binding): Steps {
    const route = this.#routeOf(binding);

    return {
      fill: adaptingArgs(fillArguments(route, binding, this.#container), route),
      ...resultSteps(route, this.#adapterHost),
    };
  }

  #routeOf(binding: Binding): Route {
    const { creator, controller, transport, method, parameters } = binding;
    const byClass = this.#read.get(creator) ?? new WeakMap<ClassLike, Map<string, Route>>();
    const known = byClass.get(controller) ?? new Map<string, Route>();
    const signature = [transport, method, ...parameters.map(({ type }) => type)].join();
    const route =
      known.get(signature) ??
      this.#routes.read({ ...binding, parameters: parameters.map(argumentOf) });

    this.#read.set(creator, byClass.set(controller, known.set(signature, route)));

    return route;
  }
}
