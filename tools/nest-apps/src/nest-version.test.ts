import { MapwrightModule, MapwrightValidationPipe } from '@mapwright/nestjs';
import * as common from '@nestjs/common';
import * as core from '@nestjs/core';
import { NestMicroservice } from '@nestjs/microservices';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { WsAdapter } from '@nestjs/platform-ws';
import { AbstractWsAdapter } from '@nestjs/websockets';
import { describe, expect, it } from 'vitest';
import { NEST_MAJOR } from './support/app.js';
import { Account, badInput } from './support/classes.js';

describe(`the run on Nest ${NEST_MAJOR}`, () => {
  it.each([
    ['common', NEST_MAJOR],
    ['core', NEST_MAJOR],
    ['swagger', NEST_MAJOR],
    ['graphql', NEST_MAJOR + 2],
    ['apollo', NEST_MAJOR + 2],
  ])('imports @nestjs/%s %i', async (name, major) => {
    const path = `@nestjs/${name}/package.json`;
    const manifest = (await import(path)) as { default: { version: string } };

    expect(Number.parseInt(manifest.default.version)).toBe(major);
  });

  it('has the exports of that version', () => {
    expect('StandardSchemaValidationPipe' in common).toBe(NEST_MAJOR >= 12);
  });

  it('gets one copy by a static, a dynamic and a deep import', async () => {
    const dynamic = await import('@nestjs/core');
    const deep = await import('@nestjs/core/application-config.js');

    expect(dynamic.ApplicationConfig).toBe(core.ApplicationConfig);
    expect(deep.ApplicationConfig).toBe(core.ApplicationConfig);
  });

  it.each([
    ['platform-express', ExpressAdapter, core.AbstractHttpAdapter],
    ['platform-fastify', FastifyAdapter, core.AbstractHttpAdapter],
    ['microservices', NestMicroservice, core.NestApplicationContext],
    ['platform-ws', WsAdapter, AbstractWsAdapter],
  ])('has a @nestjs/%s that is built on that copy', (_name, derived, base) => {
    expect(derived.prototype).toBeInstanceOf(base);
  });

  it('shares @nestjs/core with the adapter', () => {
    const exported: Record<string, unknown> = core;
    const injected = Reflect.getMetadata('design:paramtypes', MapwrightModule) as common.Type[];
    const fromCore = injected.filter(({ name }) => name in exported);

    expect(fromCore).not.toEqual([]);
    expect(fromCore.filter((token) => token !== exported[token.name])).toEqual([]);
  });

  it('shares @nestjs/common with the adapter', async () => {
    const validate = async () =>
      await new MapwrightValidationPipe().transform(badInput, { type: 'body', metatype: Account });

    await expect(validate()).rejects.toBeInstanceOf(common.BadRequestException);
  });
});
