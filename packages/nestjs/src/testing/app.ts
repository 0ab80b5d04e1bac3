import { MapwrightModule, type MapwrightOptions, type ReportedFault } from '@mapwright/nestjs';
import { Module, type INestApplication, type ModuleMetadata, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { onTestFinished } from 'vitest';

/** Fastify's router can't work without generating code. */
export const PLATFORMS = process.execArgv.includes('--disallow-code-generation-from-strings')
  ? (['express'] as const)
  : (['express', 'fastify'] as const);

export interface Setup extends ModuleMetadata {
  /** Those of the module. With `imports`, the app has only those modules. */
  readonly options?: MapwrightOptions;
  readonly platform?: (typeof PLATFORMS)[number];
  readonly prepare?: (app: INestApplication) => unknown;
}

interface Answer {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly text: string;
  /** `undefined` unless the body is JSON. */
  readonly json: unknown;
  /** Each as `in path code`. */
  readonly faults: string[];
}

/** A line is a method and a target, such as `GET /a?b=1`. Text is sent as it is, and the rest as JSON. */
export type Call = (line: string, body?: unknown, headers?: object) => Promise<Answer>;

/** An app that is not yet started, and that closes when the test ends. */
export async function createApp(controller: Type, setup: Setup = {}): Promise<INestApplication> {
  const { options, platform, prepare, controllers = [], providers = [] } = setup;
  const { imports = [MapwrightModule.forRoot(options)] } = setup;

  @Module({ imports, providers, controllers: [controller, ...controllers] })
  class AppModule {}

  const server = platform === 'fastify' ? new FastifyAdapter() : new ExpressAdapter();
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Nest declares its options as a class
  const app = await NestFactory.create(AppModule, server, {
    logger: false,
    abortOnError: false,
    forceCloseConnections: true,
    rawBody: true,
  });

  onTestFinished(() => app.close());
  prepare?.(app);

  return app;
}

/** Serves a controller on loopback until the test ends. */
export async function serve(controller: Type, setup?: Setup): Promise<Call> {
  const app = await createApp(controller, setup);
  await app.listen(0, '127.0.0.1');

  const origin = await app.getUrl();

  return async (line, body, headers) => {
    const [method, target = ''] = line.split(' ');
    const type: Record<string, string> =
      body === undefined ? {} : { 'content-type': 'application/json' };

    return answerOf(
      await fetch(origin + target, {
        method,
        redirect: 'manual',
        headers: { ...(body instanceof FormData ? {} : type), ...headers },
        body: typeof body === 'string' || body instanceof FormData ? body : JSON.stringify(body),
      }),
    );
  };
}

async function answerOf(response: Response): Promise<Answer> {
  const headers = Object.fromEntries(response.headers);
  const text = await response.text();
  const isJson = text !== '' && /[/+]json\b/.test(headers['content-type'] ?? '');
  const json: unknown = isJson ? JSON.parse(text) : undefined;
  const { errors = [] } = Object(json) as { errors?: ReportedFault[] };
  const faults = errors.map((fault) => `${fault.in} ${fault.path} ${fault.code}`);

  return { status: response.status, headers, text, json, faults };
}
