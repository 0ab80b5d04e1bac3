import { DefinitionError } from '@mapwright/core';
import { Logger } from '@nestjs/common';
import type { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { argumentsOf, handlerOf, handlersIn, pipesOn } from '../internals/handlers.js';
import type { Handler } from '../internals/handlers.js';
import type { MapwrightOptions } from '../options.js';
import { createProfile, profileWith, type Profile } from '../profile.js';
import { optionsOfPipe } from '../requests/pipe-kinds.js';
import { projectionOf } from '../responses/projection.js';
import { auditRoute } from './audit.js';
import { graphqlProfile } from './graphql-parameters.js';
import { readHandlerParameters } from './handler-parameters.js';
import type { Route, Transport } from './route.js';

const logger = new Logger('Mapwright');

/** Reads the handlers of one app: it compiles their types, and throws for a mistake in them. */
export class Routes {
  readonly profile: Profile;
  readonly #config: ApplicationConfig;
  readonly #modules: ModulesContainer;
  readonly #warnings = new Set<string>();

  constructor(options: MapwrightOptions, config: ApplicationConfig, modules: ModulesContainer) {
    this.profile = createProfile(options);
    this.#config = config;
    this.#modules = modules;
  }

  /** Reads a transport's handlers from their metadata, under the global pipes of this moment. */
  readAll(transport: Exclude<Transport, 'other'>): readonly Route[] {
    const requestScoped = this.#config.getGlobalRequestPipes().map(({ metatype }) => metatype);
    const global = [...this.#config.getGlobalPipes(), ...requestScoped];

    return handlersIn(this.#modules, transport).map(([controller, method]) =>
      this.read({
        transport,
        controller,
        method,
        callback: handlerOf(controller, method),
        pipes: [...global, ...pipesOn(controller), ...pipesOn(handlerOf(controller, method))],
        parameters: argumentsOf(controller, method, transport),
      }),
    );
  }

  read(handler: Handler): Route {
    const place = `${handler.controller.name}.${handler.method}`;

    try {
      const route = this.#read(handler);

      for (const warning of auditRoute(route, handler, this.#modules)) {
        this.#warn(`${place}: ${warning}`);
      }

      return route;
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;

      throw new DefinitionError(`${place}: ${error.message}`, { cause: error });
    }
  }

  #read(read: Handler): Route {
    const { transport, controller, method, callback: handler } = read;
    const profileUnder = (pipes: readonly unknown[]): Profile =>
      this.#profileUnder(pipes, transport);
    const profile = profileUnder(read.pipes);
    const projection = projectionOf(handler) ?? projectionOf(handlerOf(controller, method));

    profile.http.warmup({ response: projection?.type });

    const handlerParameters = readHandlerParameters(read, profileUnder);

    return { transport, controller, method, handler, profile, handlerParameters, projection };
  }

  /** The module's options, with those of the nearest `MapwrightValidationPipe` on top. */
  #profileUnder(pipes: readonly unknown[], transport: Transport): Profile {
    const options = pipes.map(optionsOfPipe).findLast((each) => each !== undefined);
    const profile = options === undefined ? this.profile : profileWith(this.profile, options);

    return transport === 'graphql' ? graphqlProfile(profile) : profile;
  }

  /** A handler is read at start-up, when it is bound, and for each OpenAPI document. */
  #warn(warning: string): void {
    if (!this.#warnings.has(warning)) logger.warn(warning);

    this.#warnings.add(warning);
  }
}
