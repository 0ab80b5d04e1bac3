// A process that serves one app on one platform, and answers each message with its CPU time so far.
import 'reflect-metadata';
import { Logger } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { reply } from '../../harness/index.js';

// Each is imported on demand, so that a process loads no library but its own.
const apps = {
  'no validation': () => import('./apps/unchecked.js'),
  Mapwright: () => import('./apps/mapwright.js'),
  ValidationPipe: () => import('./apps/validation-pipe.js'),
};

const adapters = {
  Express: async () => new (await import('@nestjs/platform-express')).ExpressAdapter(),
  Fastify: async () => new (await import('@nestjs/platform-fastify')).FastifyAdapter(),
};

export type Setup = keyof typeof apps;
export type Platform = keyof typeof adapters;

const [setup, platform] = process.argv.slice(2) as [Setup, Platform];

process.once('disconnect', () => process.exit());
Logger.overrideLogger(['error']);

const { AppModule } = await apps[setup]();
const app = await NestFactory.create(AppModule, await adapters[platform]());

await app.listen(0, '127.0.0.1');

process.on('message', () => reply(process.cpuUsage()));
reply(await app.getUrl());
