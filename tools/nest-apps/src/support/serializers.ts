import { ClassSerializerInterceptor, type Type } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { PLATFORMS, type Setup } from './app.js';
import { INTERCEPTORS } from './interceptors.js';
import { controllerOf, type Route } from './routes.js';

/** An app that serves a table of routes once under each of its prefixes. */
interface SerializingApp {
  readonly title: string;
  readonly prefixes: string[];
  readonly setup: Setup;
}

function upperCase(_key: string, value: unknown): unknown {
  return typeof value === 'string' ? value.toUpperCase() : value;
}

const appWide: Record<string, Setup> = {
  'a global ClassSerializerInterceptor': {
    providers: [{ provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor }],
  },
  'a global envelope on fastify': {
    platform: 'fastify',
    prepare: (app) => app.useGlobalInterceptors(...INTERCEPTORS.envelope),
  },
  "Express's json replacer": {
    prepare: (app) => (app as NestExpressApplication).set('json replacer', upperCase),
  },
  "Fastify's preSerialization hook": {
    platform: 'fastify',
    prepare(app) {
      const fastify = (app as NestFastifyApplication).getHttpAdapter().getInstance();

      fastify.addHook('preSerialization', (_request, _reply, payload) =>
        Promise.resolve({ keys: Object.keys(payload as object), payload }),
      );
    },
  },
};

/** Serves the routes behind each thing that an app may have between a handler and the response. */
export function serializingApps(routes: readonly Route[]): SerializingApp[] {
  const controllers = (): Type[] =>
    Object.entries(INTERCEPTORS).map(([prefix, bound]) => controllerOf(prefix, routes, bound));

  return [
    ...PLATFORMS.map((platform) => ({
      title: `a controller's interceptor on ${platform}`,
      prefixes: Object.keys(INTERCEPTORS),
      setup: { platform, controllers: controllers() },
    })),
    ...Object.entries(appWide).map(([title, setup]) => ({
      title,
      prefixes: ['app-wide'],
      setup: { ...setup, controllers: [controllerOf('app-wide', routes)] },
    })),
  ];
}
