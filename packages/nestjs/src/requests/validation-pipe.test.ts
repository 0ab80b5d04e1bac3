import { DefinitionError, t } from '@mapwright/core';
import { Check, Field } from '@mapwright/decorators';
import { MappedBody, MapwrightValidationPipe } from '@mapwright/nestjs';
import { Body, Controller, Get, Param, Post, Query, UsePipes } from '@nestjs/common';
import { describe, expect, it, vi } from 'vitest';
import { serve, type Setup } from '../testing/app.js';
import { Login, login, Paging, seen } from '../testing/classes.js';

class Entity {}

@Controller()
class Routes {
  @Post('body') body(@Body() body: Login) {
    return [body instanceof Login, Object.keys(body)];
  }

  @Post('list') list(@MappedBody(t.list(Paging)) list: Paging[]) {
    return list.map(seen);
  }

  @Get('entity/:id') entity(@Param('id', { transform: () => new Entity() }) entity: Entity) {
    return seen(entity);
  }

  @Get('find/:id') find(@Param('id') id: number, @Query() paging: Paging) {
    return [id, paging];
  }

  @Post('loose')
  @UsePipes(new MapwrightValidationPipe({ whitelist: true }))
  loose(@Body() body: Paging) {
    return body;
  }
}

function globally(...options: ConstructorParameters<typeof MapwrightValidationPipe>): Setup {
  return { prepare: (app) => app.useGlobalPipes(new MapwrightValidationPipe(...options)) };
}

describe('without the module', () => {
  const alone = { imports: [] };

  it('maps bodies, paths and queries', async () => {
    const call = await serve(Routes, { ...alone, ...globally() });

    expect((await call('POST /body', login)).json).toEqual([true, ['email', 'password']]);
    expect((await call('GET /find/3?active=false')).json).toEqual([3, { page: 1, active: false }]);
    expect((await call('GET /find/x')).faults).toEqual(['params id invalid_type']);
    expect((await call('GET /entity/1')).json).toEqual({ type: 'Entity', value: {} });
    expect((await call('POST /body')).faults).toHaveLength(2);
  });

  it('works on one route', async () => {
    const call = await serve(Routes, alone);

    expect((await call('POST /loose', { page: 2, x: 1 })).json).toEqual({ page: 2 });
  });

  it('lends its options to @MappedBody, which is checked even with no pipe', async () => {
    const piped = await serve(Routes, { ...alone, ...globally({ errorHttpStatusCode: 422 }) });
    const bare = await serve(Routes, alone);
    const faults = ['body 0.page too_small'];

    expect(await piped('POST /list', [{ page: 0 }])).toMatchObject({ status: 422, faults });
    expect(await bare('POST /list', [{ page: 0 }])).toMatchObject({ status: 400, faults });
  });

  it('fails on a body that it cannot check, and never passes it', async () => {
    const mapping = new MapwrightValidationPipe().transform([], { type: 'body', metatype: Array });

    await expect(mapping).rejects.toThrow(DefinitionError);
  });
});

describe('beside the module', () => {
  it("overrides the module's options where it is bound, and keeps the others", async () => {
    const call = await serve(Routes, { options: { errorHttpStatusCode: 422 } });

    expect((await call('POST /loose', { x: 1 })).json).toEqual({ page: 1 });
    expect((await call('POST /loose', { page: 0 })).status).toBe(422);
    expect((await call('POST /body', { ...login, x: 1 })).faults).toEqual([
      'body x unexpected_key',
    ]);
  });

  it("still answers in the caller's language", async () => {
    const call = await serve(Routes, globally());
    const answer = await call('POST /body', {}, { 'accept-language': 'de' });

    expect(answer.headers['content-language']).toBe('de');
  });
});

it.each<[string, Setup]>([
  ['with the module', {}],
  ['without it', { imports: [] }],
])('maps a value once, however many pipes it meets, %s', async (_name, setup) => {
  const check = vi.fn(() => true);

  class Counted {
    @Field() @Check(check) name!: string;
  }

  @Controller()
  @UsePipes(MapwrightValidationPipe)
  class Thrice {
    @Post() create(@Body(new MapwrightValidationPipe()) body: Counted) {
      return body;
    }
  }

  const call = await serve(Thrice, { ...setup, ...globally() });

  expect((await call('POST /', { name: 'a' })).json).toEqual({ name: 'a' });
  expect(check).toHaveBeenCalledOnce();
});
