import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import * as nest from '@nestjs/common';
import { Body, Controller, DefaultValuePipe, Get, Param, Post, Query } from '@nestjs/common';
import { ParseIntPipe, type INestApplication } from '@nestjs/common';
import * as swagger from '@nestjs/swagger';
import { describe, expect, it, vi } from 'vitest';
import { Routes } from '../routes/routes.js';
import { serve } from '../testing/app.js';
import { Login, Paging } from '../testing/classes.js';
import { documentOf, json } from './testing/documents.js';

enum Level {
  Low,
  High,
}

const optional = { optional: true };
const integer = { type: 'integer' };
const dateTime = { type: 'string', format: 'date-time' };

type Pipes = (nest.PipeTransform | nest.Type<nest.PipeTransform>)[];

/** Makes the routes read as they do where every scalar is left to Nest. */
function leaveScalars(app: INestApplication): void {
  const routes = app.get(Routes);
  const readAll = routes.readAll.bind(routes);

  vi.spyOn(routes, 'readAll').mockImplementation((modules) =>
    readAll(modules).map((route) => ({
      ...route,
      handlerParameters: route.handlerParameters.map((each) => ({ ...each, parameter: undefined })),
    })),
  );
}

describe.each([
  ['Mapwright', undefined],
  ['Nest alone', leaveScalars],
])('a scalar that is read by %s', (_, prepare) => {
  it.each<[string, Pipes, object]>([
    ['no pipe', [], { type: 'string' }],
    ['ParseIntPipe', [ParseIntPipe], integer],
    ['an optional ParseIntPipe', [new ParseIntPipe(optional)], integer],
    ['a default first', [new DefaultValuePipe(2), ParseIntPipe], { ...integer, default: 2 }],
    ['a default too late', [ParseIntPipe, new DefaultValuePipe(2)], integer],
    ['a default of undefined', [new DefaultValuePipe(undefined), ParseIntPipe], integer],
    ['ParseFloatPipe', [nest.ParseFloatPipe], { type: 'number' }],
    ['ParseBoolPipe', [new nest.ParseBoolPipe()], { type: 'boolean' }],
    ['ParseUUIDPipe', [nest.ParseUUIDPipe], { type: 'string', format: 'uuid' }],
    ['ParseDatePipe', [new nest.ParseDatePipe()], dateTime],
    ['a default date', [new nest.ParseDatePipe({ default: () => new Date() })], dateTime],
    ['ParseEnumPipe', [new nest.ParseEnumPipe(Level)], { type: 'number', enum: [0, 1] }],
    [
      'ParseArrayPipe',
      [new nest.ParseArrayPipe({ items: Number, ...optional })],
      { type: 'array', items: { type: 'number' } },
    ],
  ])('with %s, is required if the route refuses its absence', async (_, pipes, schema) => {
    @Controller()
    class Piped {
      @Get() get(@Query('n', ...pipes) _n: string) {}
    }

    const { status } = await (await serve(Piped))('GET /');

    expect((await documentOf(Piped, { prepare })).at('GET /').parameters).toEqual([
      { name: 'n', in: 'query', required: status === 400, schema },
    ]);
  });

  it('is what its pipe enforces, whatever @ApiQuery says', async () => {
    @Controller()
    class Piped {
      @Get()
      @swagger.ApiQuery({ name: 'n', required: false, type: Number, description: 'How many.' })
      get(@Query('n', ParseIntPipe) _n?: number) {}
    }

    expect((await documentOf(Piped, { prepare })).at('GET /').parameters).toEqual([
      { name: 'n', in: 'query', required: true, description: 'How many.', schema: integer },
    ]);
  });

  it('is described in a path and in a body', async () => {
    @Controller()
    class Piped {
      @Post(':id')
      post(
        @Param('id', ParseIntPipe) _id: number,
        @Body('age', ParseIntPipe) _age: number,
        @Body('name') _name: string,
      ) {}
    }

    const properties = { age: integer, name: { type: 'string' } };

    expect((await documentOf(Piped, { prepare })).at('POST /{id}')).toMatchObject({
      parameters: [{ name: 'id', in: 'path', required: true, schema: integer }],
      requestBody: {
        required: true,
        content: json({ type: 'object', properties, required: ['age'] }),
      },
    });
  });
});

it('believes @ApiQuery of a value that nothing checks', async () => {
  @Controller()
  class Unchecked {
    @Get() @swagger.ApiQuery({ name: 'n', type: 'integer' }) get(@Query('n') _n: string) {}
  }

  expect((await documentOf(Unchecked, { prepare: leaveScalars })).at('GET /').parameters).toEqual([
    { name: 'n', in: 'query', required: true, schema: integer },
  ]);
});

it('requires a named class only if it has a required field', async () => {
  @Controller()
  class Nested {
    @Get('login') login(@Query('q') _login: Login) {}
    @Get('paging') paging(@Query('q') _paging: Paging) {}
  }

  const call = await serve(Nested);
  const { at } = await documentOf(Nested);

  for (const line of ['GET /login', 'GET /paging']) {
    expect(at(line).parameters).toMatchObject([{ required: (await call(line)).status === 400 }]);
  }
});

it('lists the fields of a class in @ApiQuery', async () => {
  @Controller()
  class Listed {
    @Get() @swagger.ApiQuery({ type: Paging }) get() {}
  }

  expect((await documentOf(Listed)).at('GET /').parameters).toMatchObject([
    { name: 'page', required: false, schema: integer },
    { name: 'active', required: false },
  ]);
});

it('has exactly the parameters of each path, all required', async () => {
  class Ids {
    @Field(t.int()) id!: number;
    @Field(t.optional(t.int())) part?: number;
  }

  @Controller(':tenant')
  class Parts {
    @Get([':id', ':id/:part']) get(@Param() _ids: Ids) {}
  }

  const { at } = await documentOf(Parts);
  const inPath = (name: string, type: string) => ({
    name,
    in: 'path',
    required: true,
    schema: { type },
  });
  const [id, tenant] = [inPath('id', 'integer'), inPath('tenant', 'string')];

  expect(at('GET /{tenant}/{id}').parameters).toEqual([id, tenant]);
  expect(at('GET /{tenant}/{id}/{part}').parameters).toEqual([
    id,
    inPath('part', 'integer'),
    tenant,
  ]);
});

it('describes the id that is sent, not the object that a pipe finds by it', async () => {
  const find = { transform: () => new Login() };

  @Controller()
  class Lookup {
    @Get(':id') get(@Param('id', find) _login: Login) {}
  }

  const { at, schemas } = await documentOf(Lookup);

  expect(at('GET /{id}').parameters).toMatchObject([{ name: 'id', schema: { type: 'string' } }]);
  expect(schemas).toEqual({});
});
