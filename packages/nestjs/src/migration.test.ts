import { MapperBuilder, t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { MappedBody } from '@mapwright/nestjs';
import { Body, ClassSerializerInterceptor, Controller, Get, Post, Query } from '@nestjs/common';
import { UseInterceptors, ValidationPipe } from '@nestjs/common';
import { APP_INTERCEPTOR, APP_PIPE } from '@nestjs/core';
import { Exclude } from 'class-transformer';
import { IsInt } from 'class-validator';
import { describe, expect, it } from 'vitest';
import { serve, type Setup } from './testing/app.js';
import { Login, login, Paging, seen } from './testing/classes.js';

class OldDto {
  @IsInt() age!: number;
}

class OldEntity {
  id = 1;
  @Exclude() hash = 'hidden';
  login?: Login;
}

class Wrapper {
  @Field(t.unknown()) inner: unknown = new OldEntity();
}

class Cents {
  count = 150;
}

const moved = Object.assign(new Login(), login);
const shared = Object.assign(new OldEntity(), { login: moved });
const shown = { email: login.email };

const results: Record<string, () => unknown> = {
  old: () => new OldEntity(),
  moved: () => ({ moved, at: new Date(0), price: new Cents() }),
  mixed: () => [{ old: new OldEntity(), moved }],
  nested: () => shared,
  collections: () => ({
    set: new Set([moved]),
    map: new Map([['a', moved]]),
    old: new OldEntity(),
  }),
  wrapped: () => new Wrapper(),
  streamed: () => [new OldEntity()].values(),
};

@Controller()
class Routes {
  @Post('old') old(@Body() body: OldDto) {
    return [body instanceof OldDto, Object.keys(body)];
  }

  @Post('moved') moved(@Body() body: Login, @Query('on') on?: boolean) {
    return [body instanceof Login, Object.keys(body), on];
  }

  @Post('list') list(@MappedBody(t.list(Paging)) list: Paging[]) {
    return list.map(seen);
  }

  @Get() result(@Query('name') name: string) {
    return results[name]?.();
  }
}

const oldPipe = new ValidationPipe({ whitelist: true, transform: true });
const builder = new MapperBuilder().registerTransformer({
  from: Cents,
  transform: ({ count }) => count / 100,
});

const movingOver: Setup = {
  options: { passUnknownClasses: true, builder },
  providers: [{ provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor }],
};

describe.each<[string, Setup]>([
  ['useGlobalPipes', { prepare: (app) => app.useGlobalPipes(oldPipe) }],
  ['APP_PIPE', { providers: [{ provide: APP_PIPE, useValue: oldPipe }] }],
])("beside Nest's ValidationPipe, from %s", (_name, setup) => {
  it('leaves it the classes that have not moved', async () => {
    const call = await serve(Routes, { ...movingOver, ...setup });

    expect((await call('POST /old', { age: 1, x: 1 })).json).toEqual([true, ['age']]);
    expect((await call('POST /old', { age: 'x' })).json).toMatchObject({
      message: ['age must be an integer number'],
    });
  });

  it('keeps it from those that have', async () => {
    const call = await serve(Routes, { ...movingOver, ...setup });

    expect((await call('POST /moved?on=1', login)).json).toEqual([
      true,
      ['email', 'password'],
      true,
    ]);
    expect((await call('POST /list', [{}])).json).toEqual([{ type: 'Paging', value: { page: 1 } }]);
  });
});

describe('beside ClassSerializerInterceptor', () => {
  it.each([
    ['old', { id: 1 }],
    ['moved', { moved: shown, at: '1970-01-01T00:00:00.000Z', price: 1.5 }],
    ['mixed', [{ old: { id: 1 }, moved: shown }]],
    ['nested', { id: 1, login: shown }],
    ['collections', { set: [shown], map: { a: shown }, old: { id: 1 } }],
  ])('keeps the secrets of both kinds of class in: %s', async (name, expected) => {
    const call = await serve(Routes, movingOver);

    expect((await call(`GET /?name=${name}`)).json).toEqual(expected);
    expect(shared.login).toBe(moved);
  });

  it.each(['wrapped', 'streamed'])('fails where @Exclude() could not hold: %s', async (name) => {
    const answer = await (await serve(Routes, movingOver))(`GET /?name=${name}`);

    expect(answer.status).toBe(500);
  });

  it('lets @Exclude() hold even without passUnknownClasses', async () => {
    @Controller()
    @UseInterceptors(ClassSerializerInterceptor)
    class Serialized {
      @Get() read() {
        return new OldEntity();
      }
    }

    expect((await (await serve(Serialized))('GET /')).json).toEqual({ id: 1 });
  });
});
