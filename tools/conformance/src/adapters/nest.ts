import type { Server } from 'node:http';
import { MappedBody, MappedHeaders, MappedParam, MappedQuery } from '@mapwright/nestjs';
import { MapwrightModule, Responds } from '@mapwright/nestjs';
import { Controller, Get, HttpCode, Module, Patch, Post, type Type } from '@nestjs/common';
import { Body, Logger, Query } from '@nestjs/common';
import { NestFactory, type AbstractHttpAdapter } from '@nestjs/core';
import type { Adapter, Route } from '../suite/adapter.js';

const METHODS = { get: Get, post: Post, patch: Patch };

type Input = Parameters<Route['handle']>[0];

/** One parameter of a handler, and where its value goes in what the suite's route is given. */
interface Argument {
  readonly decorator: ParameterDecorator;
  readonly annotation?: unknown;
  readonly store: (input: Input, value: unknown) => void;
}

/** A class is given to Nest's own decorators, by reflection, as it would be in an app. */
function argumentsOf(route: Route): Argument[] {
  const params = Object.entries(route.params ?? {}).map(([name, type]): Argument => ({
    decorator: MappedParam(name, type),
    store: (input, value) => (input.params = { ...(input.params as object), [name]: value }),
  }));

  const parts = [
    ['query', MappedQuery, Query],
    ['headers', MappedHeaders, undefined],
    ['body', MappedBody, Body],
  ] as const;

  const others = parts.flatMap(([part, Mapped, Reflected]): Argument[] => {
    const type = route[part];

    if (type === undefined) return [];

    const decorator = Reflected && typeof type === 'function' ? Reflected() : Mapped(type);

    return [{ decorator, annotation: type, store: (input, value) => (input[part] = value) }];
  });

  return [...params, ...others];
}

function controllerFor(route: Route): Type {
  const { method, path, status = 200, response, groups } = route;
  const parameters = argumentsOf(route);
  const Projected = response === undefined ? () => undefined : Responds(response, { groups });

  @Controller()
  class RouteController {
    @(METHODS[method](path))
    @HttpCode(status)
    @Projected
    handle(...values: unknown[]): unknown {
      const input: Input = {};

      parameters.forEach(({ store }, index) => store(input, values[index]));

      return route.handle(input);
    }
  }

  const { prototype } = RouteController;
  const annotations = parameters.map(({ annotation }) => annotation);

  Reflect.defineMetadata('design:paramtypes', annotations, prototype, 'handle');
  parameters.forEach(({ decorator }, index) => decorator(prototype, 'handle', index));

  return RouteController;
}

/** The module under test. `createPlatform` gives a server that sets `Vary: Origin`. */
export function onNest(createPlatform: () => AbstractHttpAdapter): Adapter {
  return {
    reports: 'first part',
    faultType: 'application/json',

    async start({ routes, providers, ...options }) {
      @Module({
        imports: [MapwrightModule.forRoot(options)],
        controllers: routes.map(controllerFor),
        providers: providers.map((useValue) => ({ provide: useValue.constructor, useValue })),
      })
      class AppModule {}

      Logger.overrideLogger(false);

      const app = await NestFactory.create(AppModule, createPlatform());
      await app.listen(0, '127.0.0.1');

      return { server: app.getHttpServer() as Server, close: () => app.close() };
    },
  };
}
