import { DefinitionError, Mapper, MapperBuilder, keyCase } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { MappedBody, MapwrightModule, Responds } from '@mapwright/nestjs';
import { Normalizer } from '@mapwright/normalizer';
import { Body, Controller, Get, Module, Post, Query, UsePipes } from '@nestjs/common';
import { ValidationPipe, type Type } from '@nestjs/common';
import { ExternalContextCreator } from '@nestjs/core';
import { describe, expect, it } from 'vitest';
import { createApp, serve } from './testing/app.js';
import { Login, login } from './testing/classes.js';

class Person {
  @Field() firstName!: string;
}

const snakeCase = new MapperBuilder().use(keyCase('snake'));

@Controller()
class People {
  constructor(
    private readonly mapper: Mapper,
    private readonly normalizer: Normalizer,
  ) {}

  @Post() create(@Body() person: Person) {
    return person;
  }

  @Get() byHand() {
    return this.normalizer.toJson(this.mapper.map(Person, { first_name: 'Ada' }));
  }
}

it('takes its options from a factory, and provides a mapper and a normalizer made from them', async () => {
  @Module({ providers: [{ provide: 'builder', useValue: snakeCase }], exports: ['builder'] })
  class Settings {}

  const imported = MapwrightModule.forRootAsync({
    imports: [Settings],
    inject: ['builder'],
    useFactory: (builder: MapperBuilder) => Promise.resolve({ builder }),
  });

  const call = await serve(People, { imports: [imported] });

  expect((await call('POST /', { first_name: 'Ada' })).json).toEqual({ first_name: 'Ada' });
  expect((await call('GET /')).text).toBe('{"first_name":"Ada"}');
});

it('uses the defaults when a factory returns null, as a missing setting may be', async () => {
  const imported = MapwrightModule.forRootAsync({ useFactory: () => null as never });
  const call = await serve(People, { imports: [imported] });

  expect((await call('POST /', { firstName: 'Ada' })).json).toEqual({ firstName: 'Ada' });
});

it('keeps two apps that share a controller apart', async () => {
  const snake = await serve(People, { options: { builder: snakeCase } });
  const camel = await serve(People, { imports: [MapwrightModule] });

  expect((await snake('POST /', { first_name: 'Ada' })).json).toEqual({ first_name: 'Ada' });
  expect((await camel('POST /', { firstName: 'Ada' })).json).toEqual({ firstName: 'Ada' });
});

it('maps the routes that a controller inherits', async () => {
  @Controller('staff')
  class Staff extends People {}

  const call = await serve(Staff, { controllers: [People] });

  expect((await call('POST /staff', {})).faults).toEqual(['body firstName missing_value']);
});

describe('at start-up', () => {
  class Bare {}

  @Controller()
  class TakesArray {
    @Post() create(@Body() _body: Login[]) {}
  }

  @Controller()
  class TakesInterface {
    @Post() create(@Body() _body: { name: string }) {}
  }

  @Controller()
  class TakesBareClass {
    @Post() create(@Body() _body: Bare) {}
  }

  @Controller()
  class QueriesBareClass {
    @Post() create(@Query() _query: Bare) {}
  }

  @Controller()
  class TakesBadSignature {
    @Post() create(@MappedBody('list<') _body: unknown) {}
  }

  @Controller()
  class GivesBadSignature {
    @Post() @Responds('list<') create() {}
  }

  @Controller()
  class Untyped {
    @Post() create(@Body() _body: Login) {}
  }

  Reflect.deleteMetadata('design:paramtypes', Untyped.prototype, 'create');

  it('keeps a whitelisting ValidationPipe on a route away from a validated body', async () => {
    @Controller()
    class Strips {
      @Post() @UsePipes(new ValidationPipe({ whitelist: true })) create(@Body() body: Login) {
        return { email: body.email, password: body.password };
      }
    }

    expect((await (await serve(Strips))('POST /', login)).json).toEqual(login);
  });

  it.each<[Type, string]>([
    [TakesArray, "@Body() would go unchecked, since an array's items can't be reflected. Use"],
    [TakesInterface, "an interface or a union can't be reflected"],
    [TakesBareClass, 'Bare has no fields'],
    [QueriesBareClass, '@Query() would go unchecked'],
    [Untyped, 'Turn on emitDecoratorMetadata'],
    [TakesBadSignature, 'list<'],
    [GivesBadSignature, 'list<'],
  ])('refuses %o, and names the method', async (controller, cause) => {
    const starting = (await createApp(controller)).init();

    await expect(starting).rejects.toThrow(DefinitionError);
    await expect(starting).rejects.toThrow(`${controller.name}.create: `);
    await expect(starting).rejects.toThrow(cause);
  });
});

describe('outside HTTP', () => {
  @Controller()
  class Handlers {
    handle(value: unknown) {
      return value;
    }
  }

  /** As GraphQL calls a resolver with an argument of that type. */
  async function resolverOf(metatype: unknown) {
    const prepare = (app: { useGlobalPipes(pipe: ValidationPipe): unknown }) =>
      app.useGlobalPipes(new ValidationPipe({ whitelist: true }));
    const app = await (await createApp(Handlers, { prepare })).init();
    const handlers = app.get(Handlers);

    Reflect.defineMetadata('arguments', { '3:0': { index: 0, pipes: [] } }, Handlers, 'handle');
    Reflect.defineMetadata('design:paramtypes', [metatype], Handlers.prototype, 'handle');

    const factory = {
      exchangeKeyForValue: (_type: number, _data: unknown, [value]: unknown[]) => value,
    };
    const handle = Reflect.get(handlers, 'handle');

    return app
      .get(ExternalContextCreator)
      .create(
        handlers,
        handle,
        'handle',
        'arguments',
        factory,
        undefined,
        undefined,
        undefined,
        'rpc',
      );
  }

  it('maps a class with fields', async () => {
    const resolve = await resolverOf(Login);

    expect(await resolve(login)).toStrictEqual(Object.assign(new Login(), login));
    await expect(resolve({})).rejects.toMatchObject({ status: 400 });
  });

  it.each([Object, Array, String])('leaves %o to others', async (metatype) => {
    expect(await (await resolverOf(metatype))(login)).toBe(login);
  });
});
