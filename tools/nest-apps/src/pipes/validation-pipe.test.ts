import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { MappedBody, MapwrightValidationPipe } from '@mapwright/nestjs';
import { Body, Controller, Get, Injectable, Post, Query, Scope } from '@nestjs/common';
import { UsePipes, ValidationPipe, type PipeTransform, type Type } from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import { describe, expect, it } from 'vitest';
import { MODES, PLATFORMS, served, type Setup } from '../support/app.js';
import { Account, badInput, goodInput, OldDto, seen, seenAccount } from '../support/classes.js';
import type { Call } from '../support/http.js';
import { slugOf } from '../support/routes.js';

type Pipe = PipeTransform | Type<PipeTransform>;
type Pipes = Partial<Record<'controller' | 'method' | 'parameter', Pipe[]>>;

class Paging {
  @Field(t.int({ min: 1 })) page!: number;
}

@Injectable()
class Whitelisting extends ValidationPipe {
  constructor() {
    super({ whitelist: true });
  }
}

@Injectable({ scope: Scope.REQUEST })
class ScopedWhitelisting extends Whitelisting {}

const whitelisting = new ValidationPipe({ whitelist: true });
const forbidding = new ValidationPipe({
  whitelist: true,
  forbidNonWhitelisted: true,
  transform: true,
  validateCustomDecorators: true,
});
const ours = new MapwrightValidationPipe({ passUnknownClasses: true });

function controllerWith(title: string, { controller = [], method = [], parameter = [] }: Pipes) {
  @Controller(slugOf(title))
  @UsePipes(...controller)
  class Piped {
    @Post('body') @UsePipes(...method) body(@Body(...parameter) body: Account) {
      return seen(body);
    }

    @Get('query') @UsePipes(...method) query(@Query(...parameter) query: Paging) {
      return seen(query);
    }

    @Post('mapped') @UsePipes(...method) mapped(@MappedBody(Account) body: Account) {
      return seen(body);
    }

    @Post('old') @UsePipes(...method) old(@Body(...parameter) body: OldDto) {
      return { count: body.count };
    }
  }

  return Piped;
}

function itSharesTheWork(call: Call, title: string) {
  const prefix = slugOf(title);

  it.each([
    ['@Body()', 'body'],
    ['@MappedBody()', 'mapped'],
  ])('leaves a %s with fields to Mapwright', async (_decorator, path) => {
    expect((await call(`POST /${prefix}/${path}`, goodInput)).json).toEqual(seenAccount);
    expect((await call(`POST /${prefix}/${path}`, badInput)).faults).toEqual(['name too_short']);
  });

  it('leaves a @Query() with fields to Mapwright', async () => {
    const { json } = await call(`GET /${prefix}/query?page=2`);

    expect(json).toEqual({ type: 'Paging', value: { page: 2 } });
    expect((await call(`GET /${prefix}/query?page=0`)).faults).toEqual(['page too_small']);
  });

  it('still validates a class-validator DTO', async () => {
    expect((await call(`POST /${prefix}/old`, { count: 1 })).json).toEqual({ count: 1 });
    expect((await call(`POST /${prefix}/old`, { count: 0 })).json).toMatchObject({
      message: ['count must not be less than 1'],
    });
  });
}

const forms = Object.entries<Pipe[]>({
  'as a class': [ValidationPipe],
  'as a subclass': [Whitelisting],
  'as a request-scoped class': [ScopedWhitelisting],
  'as an instance': [new ValidationPipe()],
  'with whitelist': [whitelisting],
  'with forbidNonWhitelisted': [forbidding],
  'before a MapwrightValidationPipe': [whitelisting, ours],
  'after a MapwrightValidationPipe': [ours, whitelisting],
});

const localBindings = ['controller', 'method', 'parameter'].flatMap((level) =>
  forms.map(([form, pipes]) => [`on a ${level} ${form}`, { [level]: pipes }] as const),
);

const globally = (...pipes: PipeTransform[]): Setup => ({
  prepare: (app) => app.useGlobalPipes(...pipes),
});

const globalBindings = Object.entries<Setup>({
  'in useGlobalPipes': globally(new ValidationPipe()),
  'in useGlobalPipes with forbidNonWhitelisted': globally(forbidding),
  'in useGlobalPipes before a MapwrightValidationPipe': globally(whitelisting, ours),
  'in useGlobalPipes after a MapwrightValidationPipe': globally(ours, whitelisting),
  'as an APP_PIPE class': { providers: [{ provide: APP_PIPE, useClass: Whitelisting }] },
  'as an APP_PIPE instance': { providers: [{ provide: APP_PIPE, useValue: whitelisting }] },
  'as a request-scoped APP_PIPE': {
    providers: [{ provide: APP_PIPE, useClass: Whitelisting, scope: Scope.REQUEST }],
  },
});

const localControllers = () => localBindings.map(([title, pipes]) => controllerWith(title, pipes));

describe.each(PLATFORMS)("Nest's ValidationPipe on %s", (platform) => {
  describe.each(['passUnknownClasses', 'optIn'] as const)('under %s', (mode) => {
    const mapwright = MODES[mode];
    const call = served({ platform, mapwright, controllers: localControllers() });

    describe.each(localBindings)('%s', (title) => itSharesTheWork(call, title));

    describe.each(globalBindings)('%s', (title, setup) => {
      const controllers = [controllerWith(title, {})];

      itSharesTheWork(served({ ...setup, platform, mapwright, controllers }), title);
    });
  });

  describe('beside a global MapwrightValidationPipe and no module', () => {
    const alone = { platform, mapwright: false } as const;
    const call = served({ ...alone, ...globally(ours), controllers: localControllers() });

    describe.each(localBindings)('%s', (title) => itSharesTheWork(call, title));

    describe.each([
      ['globally before it', globally(whitelisting, ours)],
      ['globally after it', globally(ours, whitelisting)],
    ])('%s', (title, setup) => {
      const controllers = [controllerWith(title, {})];

      itSharesTheWork(served({ ...alone, ...setup, controllers }), title);
    });
  });
});
