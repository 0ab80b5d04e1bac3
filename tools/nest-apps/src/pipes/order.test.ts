import { t } from '@mapwright/core';
import { Field, UniqueCallback } from '@mapwright/decorators';
import { MapwrightValidationPipe } from '@mapwright/nestjs';
import { Body, Controller, Injectable, Post, UsePipes } from '@nestjs/common';
import type { PipeTransform, Type } from '@nestjs/common';
import { describe, expect, it } from 'vitest';
import { MODES, PLATFORMS, served } from '../support/app.js';
import { Account, goodInput } from '../support/classes.js';
import { slugOf } from '../support/routes.js';

type Pipe = PipeTransform | Type<PipeTransform>;
type Pipes = Partial<Record<'controller' | 'method' | 'parameter', Pipe[]>>;

@Injectable()
class Trim {
  transform(body: Account) {
    return Object.assign(body, { name: body.name.trim() });
  }
}

const trim = new Trim();
const slowTrim = { transform: (body: Account) => Promise.resolve(trim.transform(body)) };
const ours = new MapwrightValidationPipe();

const trimsFirst = Object.entries<Pipes>({
  'before ours on the controller': { controller: [trim, ours] },
  'before ours on the method': { method: [trim, ours] },
  'before ours on the parameter': { parameter: [trim, ours] },
  'before ours and both as classes': { method: [Trim, MapwrightValidationPipe] },
  'before ours and asynchronous': { method: [slowTrim, ours] },
  'on the controller with ours on the method': { controller: [trim], method: [ours] },
  'on the method with ours on the parameter': { method: [trim], parameter: [ours] },
  'between two of ours': { controller: [ours], method: [trim], parameter: [ours] },
});

const trimsLast = Object.entries<Pipes>({
  'after ours on the method': { method: [ours, trim] },
  'after ours on the parameter': { parameter: [ours, Trim] },
  'on the parameter with ours on the controller': { controller: [ours], parameter: [trim] },
});

const trimsAlone = Object.entries<Pipes>({
  'alone on the controller': { controller: [trim] },
  'alone on the method': { method: [Trim] },
  'alone on the parameter': { parameter: [trim] },
});

function controllerWith([title, { controller = [], method = [], parameter = [] }]: [
  string,
  Pipes,
]) {
  @Controller(slugOf(title))
  @UsePipes(...controller)
  class Piped {
    @Post() @UsePipes(...method) create(@Body(...parameter) body: Account) {
      return { name: body.name, isInstance: body instanceof Account };
    }
  }

  return Piped;
}

/** Long enough as it is sent, and too short once it is trimmed. */
const padded = { ...goodInput, name: ' a ' };
const trimmed = { name: 'a', isInstance: true };

describe.each(PLATFORMS)("an app's own pipe on %s", (platform) => {
  describe.each([
    ['under forRoot()', MODES['forRoot()']],
    ['under optIn', MODES.optIn],
    ['with no module', false],
  ] as const)('%s', (_mode, mapwright) => {
    const mapsFirst = mapwright === false ? trimsLast : [...trimsLast, ...trimsAlone];
    const controllers = [...trimsFirst, ...mapsFirst].map(controllerWith);
    const call = served({ platform, mapwright, controllers });

    it.each(trimsFirst)('has its result validated when it is %s', async (title) => {
      const line = `POST /${slugOf(title)}`;
      const { json } = await call(line, { ...goodInput, name: ' ada ' });

      expect(json).toEqual({ name: 'ada', isInstance: true });
      expect((await call(line, padded)).faults).toEqual(['name too_short']);
    });

    it.each(mapsFirst)('gets the validated instance when it is %s', async (title) => {
      const line = `POST /${slugOf(title)}`;

      expect((await call(line, padded)).json).toEqual(trimmed);
      expect((await call(line, { password: '' })).faults).toEqual(['name missing_value']);
    });
  });

  describe('in useGlobalPipes', () => {
    const call = served({
      platform,
      controllers: [controllerWith(['alone', {}]), controllerWith(['ours', { method: [ours] }])],
      prepare: (app) => app.useGlobalPipes(trim),
    });

    it('gets the validated instance', async () => {
      expect((await call('POST /alone', padded)).json).toEqual(trimmed);
    });

    it('has its result validated by a MapwrightValidationPipe on the method', async () => {
      expect((await call('POST /ours', padded)).faults).toEqual(['name too_short']);
    });
  });
});

describe('a parameter that meets several MapwrightValidationPipes', () => {
  const checked: string[] = [];

  @Injectable()
  class Log {
    isFree(name: string) {
      return checked.push(name) > 0;
    }
  }

  class Tag {
    @Field(t.string()) @UniqueCallback([Log, 'isFree']) name!: string;
  }

  @Controller()
  @UsePipes(new MapwrightValidationPipe())
  class Tags {
    @Post() create(@Body(new MapwrightValidationPipe({ whitelist: true })) tag: Tag) {
      return tag;
    }
  }

  const call = served({
    controllers: [Tags],
    providers: [Log],
    prepare: (app) => app.useGlobalPipes(ours),
  });

  it('is validated once, with the options of the last', async () => {
    expect((await call('POST /', { name: 'a', extra: 1 })).json).toEqual({ name: 'a' });
    expect(checked).toEqual(['a']);
  });
});
