import { MapwrightModule } from '@mapwright/nestjs';
import { Body, Controller, Post, type INestApplication } from '@nestjs/common';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Test } from '@nestjs/testing';
import { describe, expect, it } from 'vitest';
import { PLATFORMS, running } from './support/app.js';
import { Claim, Names } from './support/checks.js';
import { account, publicAccount } from './support/classes.js';
import { callerOf } from './support/http.js';

@Controller()
class Claims {
  @Post() create(@Body() _claim: Claim) {
    return account();
  }
}

describe.each(PLATFORMS)('an app made by Test.createTestingModule on %s', (platform) => {
  const app = running(async () => {
    const imports = [MapwrightModule.forRoot()];
    const compiled = await Test.createTestingModule({
      imports,
      controllers: [Claims],
      providers: [Names],
    })
      .overrideProvider(Names)
      .useValue({ isFree: (name: string) => name !== 'mocked' })
      .compile();
    const server = platform === 'fastify' ? new FastifyAdapter() : new ExpressAdapter();
    const created: INestApplication = compiled.createNestApplication(server);

    await created.listen(0, '127.0.0.1');

    return created;
  });
  const call = callerOf(() => app().getUrl());

  it('gives a check the overriding provider', async () => {
    expect((await call('POST /', { name: 'mocked' })).faults).toEqual(['name not_unique']);
  });

  it('keeps secrets in', async () => {
    expect((await call('POST /', { name: 'taken' })).json).toEqual(publicAccount);
  });
});
