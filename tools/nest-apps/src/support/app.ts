import { MapwrightModule, type MapwrightOptions } from '@mapwright/nestjs';
import { Module } from '@nestjs/common';
import type { INestApplication, LoggerService, ModuleMetadata, Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { afterAll, beforeAll } from 'vitest';
import { callerOf, type Call } from './http.js';

/** The version of Nest that this run's vitest project claims. */
export const NEST_MAJOR = Number(process.env.NEST_MAJOR);

export const PLATFORMS = ['express', 'fastify'] as const;

/** The ways to set up the module that change what it does with classes that it doesn't know. */
export const MODES = {
  'forRoot()': {},
  passUnknownClasses: { passUnknownClasses: true },
  optIn: { optIn: true },
} satisfies Record<string, MapwrightOptions>;

export interface Setup extends ModuleMetadata {
  /** The module's options, or `false` for an app without the module. */
  readonly mapwright?: MapwrightOptions | false;
  readonly platform?: (typeof PLATFORMS)[number];
  readonly logger?: LoggerService;
  /** What `main.ts` does between creating the app and listening. */
  readonly prepare?: (app: INestApplication) => unknown;
}

export function rootModuleOf(setup: Setup): Type {
  const { mapwright = {}, imports = [], controllers = [], providers = [] } = setup;
  const ours = mapwright === false ? [] : [MapwrightModule.forRoot(mapwright)];

  @Module({ imports: [...ours, ...imports], controllers, providers })
  class AppModule {}

  return AppModule;
}

/** Starts an app on loopback. The caller closes it, unless it fails to start. */
export async function startApp(setup: Setup): Promise<INestApplication> {
  const server = setup.platform === 'fastify' ? new FastifyAdapter() : new ExpressAdapter();
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Nest declares its options as a class
  const app = await NestFactory.create(rootModuleOf(setup), server, {
    logger: setup.logger ?? false,
    abortOnError: false,
    forceCloseConnections: true,
  });

  try {
    await setup.prepare?.(app);
    await app.listen(0, '127.0.0.1');
  } catch (error) {
    await app.close();
    throw error;
  }

  return app;
}

interface Closable {
  close(): Promise<unknown>;
}

/** Keeps something running for all the tests of the enclosing `describe`. */
export function running<T extends Closable>(start: () => Promise<T>): () => T {
  let started: T | undefined;

  beforeAll(async () => {
    started = await start();
  });
  afterAll(() => started?.close());

  return () => {
    if (started === undefined) throw new Error('This is available only inside a test.');

    return started;
  };
}

/** Serves one app for all the tests of the enclosing `describe`. */
export function served(setup: Setup): Call {
  const app = running(() => startApp(setup));

  return callerOf(() => app().getUrl());
}

/** `started`, or the name and message of the error that stopped the start-up. */
export async function outcomeOf(starting: Promise<Closable>): Promise<string> {
  return starting.then((app) => app.close().then(() => 'started'), String);
}
