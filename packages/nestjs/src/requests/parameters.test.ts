import { MapperBuilder, keyCase, t } from '@mapwright/core';
import { Constructor, Field } from '@mapwright/decorators';
import { MappedBody, MappedHeaders, MappedParam, MappedQuery } from '@mapwright/nestjs';
import { Body, Controller, createParamDecorator, DefaultValuePipe, Get } from '@nestjs/common';
import { Param, ParseArrayPipe, ParseIntPipe, Post, Query, RawBody } from '@nestjs/common';
import { StandardSchemaValidationPipe, UploadedFile, UseInterceptors } from '@nestjs/common';
import type { PipeTransform } from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { describe, expect, it } from 'vitest';
import { PLATFORMS, serve } from '../testing/app.js';
import { Login, login, Paging, seen } from '../testing/classes.js';

@Constructor(['text', t.string({ pattern: /^[a-z]+$/ })])
class Slug {
  constructor(readonly text: string) {}
}

class Visitor {
  readonly id = 7;
}

/** A Standard Schema of another library, which can't be run twice on one value. */
const lengthOfList = {
  '~standard': {
    version: 1 as const,
    vendor: 'other',
    validate: (value: unknown) =>
      Array.isArray(value) ? { value: value.length } : { issues: [{ message: 'Not a list.' }] },
  },
};

const CurrentUser = createParamDecorator(() => ({ unchecked: true }));
const visitorById: PipeTransform = { transform: () => new Visitor() };

@Controller()
class Routes {
  @Post('body') body(@Body() body: Login) {
    return seen(body);
  }

  @Post('key') key(@Body('age') age: number, @Body('paging') paging: Paging) {
    return [seen(age), seen(paging)];
  }

  @Get('query') query(@Query() paging: Paging) {
    return seen(paging);
  }

  @Get('named') named(@Query('n') n?: number, @Query('on') on?: boolean, @Query('at') at?: Date) {
    return [n, on, at].map((each) => seen(each).type);
  }

  @Get('nested') nested(@Query('paging') paging: Paging) {
    return seen(paging);
  }

  @Get('default') default(@Query('n', new DefaultValuePipe(5), ParseIntPipe) n: number) {
    return seen(n);
  }

  @Get('split') split(@Query('ids', new ParseArrayPipe({ items: Number })) ids: number[]) {
    return ids;
  }

  @Get('id/:id') id(@Param('id') id: number) {
    return seen(id);
  }

  @Get('slug/:slug') slug(@Param('slug') slug: Slug) {
    return [slug instanceof Slug, slug.text];
  }

  @Get('page/:page') page(@Param() paging: Paging) {
    return seen(paging);
  }

  @Get('visitor/:id') visitor(@Param('id', visitorById) a: Visitor, @CurrentUser() b: Login) {
    return [seen(a), seen(b)];
  }

  @Post('raw') raw(@RawBody() bytes: Buffer) {
    return [bytes.toString()];
  }

  @Post('list') list(@MappedBody(t.list(Login, { max: 2 })) logins: Login[]) {
    return logins.map(seen);
  }

  @Post('maybe') maybe(@MappedBody(t.optional(Login)) body?: Login) {
    return seen(body);
  }

  @Get('mapped/:kind') mapped(
    @MappedParam('kind', "'cat'|'dog'") kind: string,
    @MappedQuery('{tag: list<int>}') query: object,
    @MappedHeaders('{accept: string}') headers: object,
  ) {
    return { kind, ...query, ...headers };
  }

  @Post('schema') schema(@Body({ schema: lengthOfList }) body: number) {
    return seen(body);
  }
}

const loggedIn = { type: 'Login', value: { email: login.email } };
const secondPage = { type: 'Paging', value: { page: 2 } };
const firstPage = { type: 'Paging', value: { page: 1 } };

describe.each(PLATFORMS)('on %s', (platform) => {
  it.each<[string, unknown, unknown]>([
    ['POST /body', login, loggedIn],
    ['POST /key', { age: 3, paging: { page: 2 }, x: 1 }, [seen(3), secondPage]],
    ['POST /key', {}, [{ type: 'undefined' }, firstPage]],
    ['GET /query?page=2', undefined, secondPage],
    ['GET /named?n=1&on=false&at=2024-01-31', undefined, ['Number', 'Boolean', 'Date']],
    ['GET /named?n=', undefined, ['undefined', 'undefined', 'undefined']],
    ['GET /nested?paging[page]=2', undefined, secondPage],
    ['GET /nested', undefined, firstPage],
    ['GET /default', undefined, seen(5)],
    ['GET /default?n=6', undefined, seen(6)],
    ['GET /split?ids=1,2', undefined, [1, 2]],
    ['GET /id/007', undefined, seen(7)],
    ['GET /slug/abc', undefined, [true, 'abc']],
    ['GET /page/2', undefined, secondPage],
    [
      'GET /visitor/x',
      undefined,
      [{ type: 'Visitor', value: { id: 7 } }, seen({ unchecked: true })],
    ],
    ['POST /raw', '{ "a": 1 }', ['{ "a": 1 }']],
    ['POST /list', [login], [loggedIn]],
    ['POST /maybe', undefined, { type: 'undefined' }],
    ['GET /mapped/cat?tag=1', undefined, { kind: 'cat', tag: [1], accept: '*/*' }],
    ['POST /schema', ['a'], seen(1)],
  ])('gives the handler of %s its values', async (line, body, expected) => {
    const call = await serve(Routes, { platform });

    expect((await call(line, body)).json).toEqual(expected);
  });

  it.each<[string, unknown, string]>([
    ['POST /body', [login], 'body  invalid_type'],
    ['POST /key', { age: '3' }, 'body age invalid_type'],
    ['POST /key', { paging: { page: 0 } }, 'body paging.page too_small'],
    ['GET /named?n=abc', undefined, 'query n invalid_type'],
    ['GET /named?n=1&n=2', undefined, 'query n invalid_type'],
    ['GET /named?n[$gt]=1', undefined, 'query n invalid_type'],
    ['GET /named?on=maybe', undefined, 'query on invalid_type'],
    ['GET /named?at=2023-02-29', undefined, 'query at invalid_date'],
    ['GET /nested?paging[page]=0', undefined, 'query paging.page too_small'],
    ['GET /id/0x1F', undefined, 'params id invalid_type'],
    ['GET /slug/A1', undefined, 'params slug invalid_format'],
    ['POST /list', [login, {}, {}], 'body  too_long'],
    ['GET /mapped/cow?tag=1', undefined, 'params kind invalid_value'],
    ['POST /schema', {}, 'body  custom'],
  ])('refuses %s with %j', async (line, body, fault) => {
    const call = await serve(Routes, { platform });

    expect(await call(line, body)).toMatchObject({ status: 400, faults: [fault] });
  });
});

it("leaves a schema to Nest's pipe where there is one", async () => {
  const call = await serve(Routes, {
    prepare: (app) => app.useGlobalPipes(new StandardSchemaValidationPipe()),
  });

  expect(await call('POST /schema', {})).toMatchObject({ status: 400, faults: [] });
  expect((await call('POST /schema', ['a'])).json).toEqual(seen(1));
});

it('reads a query that middleware has replaced', async () => {
  function capPage(request: object, _response: unknown, next: () => void): void {
    Object.defineProperty(request, 'query', { value: { page: '2' } });
    next();
  }

  const call = await serve(Routes, { prepare: (app) => app.use(capPage) });

  expect((await call('GET /query?page=999')).json).toEqual(secondPage);
});

it("finds a named value by its own name, whatever the builder's key case", async () => {
  @Controller()
  class Teams {
    @Get(':teamId') read(@Param('teamId') teamId: number, @Query('pageSize') pageSize: number) {
      return [teamId, pageSize];
    }
  }

  const builder = new MapperBuilder().use(keyCase('snake'));
  const call = await serve(Teams, { options: { builder } });

  expect((await call('GET /1?pageSize=2')).json).toEqual([1, 2]);
});

it('reads the fields beside an upload as text', async () => {
  class Caption {
    @Field(t.int()) width!: number;
  }

  @Controller()
  class Uploads {
    @Post()
    @UseInterceptors(FileInterceptor('photo'))
    upload(@UploadedFile() photo: { size: number }, @Body() caption: Caption) {
      return [photo.size, caption.width];
    }
  }

  const call = await serve(Uploads);
  const form = new FormData();

  form.set('photo', new Blob(['abc']));
  expect((await call('POST /', form)).faults).toEqual(['body width missing_value']);

  form.set('width', '640');
  expect((await call('POST /', form)).json).toEqual([3, 640]);
});
