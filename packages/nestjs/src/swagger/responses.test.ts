import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { Responds } from '@mapwright/nestjs';
import { All, Controller, Delete, Get, Head, Header, HttpCode, Post } from '@nestjs/common';
import { Query, Sse } from '@nestjs/common';
import * as swagger from '@nestjs/swagger';
import { describe, expect, it } from 'vitest';
import { Paging } from '../testing/classes.js';
import { documentOf, json, ref } from './testing/documents.js';

class Row {
  @Field(t.int()) id!: number;
}

class Vault {
  @swagger.ApiProperty() pin!: string;
}

// The factory, and each bare `@ApiResponse({ status, type })` below, are what the CLI plugin adds.
class RowEntity {
  static _OPENAPI_METADATA_FACTORY() {
    return { passwordHash: { type: () => String }, vault: { type: () => Vault } };
  }
}

describe("the plugin's guess", () => {
  it('loses to @Responds, and leaves none of its schemas', async () => {
    @Controller()
    class Rows {
      @Get() @Responds(Row) @swagger.ApiResponse({ status: 200, type: [RowEntity] }) get() {}
    }

    const { at, schemas } = await documentOf(Rows);

    expect(at('GET /').responses).toEqual({
      200: { description: 'OK', content: json(ref('Row')) },
    });
    expect(Object.keys(schemas)).toEqual(['Row']);
  });

  it('loses where it is loaded from a metadata file, as under SWC', async () => {
    @Controller()
    class Rows {
      static _OPENAPI_METADATA_FACTORY = () => ({ get: { type: RowEntity } });

      @Get() @Responds(Row) get() {}
    }

    const { at, schemas } = await documentOf(Rows);

    expect(at('GET /').responses[200]?.content).toEqual(json(ref('Row')));
    expect(Object.keys(schemas)).toEqual(['Row']);
  });

  it('loses where it has the wrong status, and keeps the schemas that others use', async () => {
    @Controller()
    @swagger.ApiExtraModels(Vault)
    class Rows {
      @Post()
      @HttpCode(200)
      @Responds(Row)
      @swagger.ApiResponse({ status: 201, type: RowEntity })
      post() {}
    }

    expect(Object.keys((await documentOf(Rows)).schemas)).toEqual(['Vault', 'Row']);
  });

  it("gives way to @Responds, and keeps the rest of the user's @ApiResponse", async () => {
    const headers = { ETag: { schema: { type: 'string' } } };

    @Controller()
    class Rows {
      @Get()
      @Responds(Row)
      @swagger.ApiOkResponse({ description: 'The row.', headers, example: { id: 1 } })
      @swagger.ApiGoneResponse({ type: RowEntity })
      @swagger.ApiResponse({ status: 200, type: RowEntity })
      get() {}
    }

    const { at, keysOf } = await documentOf(Rows);

    expect(at('GET /').responses).toEqual({
      200: {
        description: 'The row.',
        headers,
        content: { 'application/json': { schema: ref('Row'), example: { id: 1 } } },
      },
      410: { description: '', content: json(ref('RowEntity')) },
    });
    expect(keysOf('RowEntity')).toEqual(['passwordHash', 'vault']);
  });

  it('does not hide an envelope that the user wrote out', async () => {
    const schema = { type: 'object', properties: { data: ref('Row') } };

    @Controller()
    class Rows {
      @Get()
      @Responds(Row)
      @swagger.ApiOkResponse({ schema })
      @swagger.ApiResponse({ status: 200, type: RowEntity })
      get() {}
    }

    expect((await documentOf(Rows)).at('GET /').responses[200]).toEqual({
      description: 'OK',
      content: json(schema),
    });
  });
});

it.each([204, 205, 304])('gives a %i no content', async (status) => {
  @Controller()
  class Rows {
    @Delete() @HttpCode(status) @Responds(Row) remove() {}
    @Post() @HttpCode(status) @swagger.ApiResponse({ status, type: RowEntity }) guessed() {}
  }

  const { at, schemas } = await documentOf(Rows);

  expect(Object.keys(at('DELETE /').responses[status] ?? {})).toEqual(['description']);
  expect(Object.keys(at('POST /').responses[status] ?? {})).toEqual(['description']);
  expect(schemas).toEqual({});
});

it('gives HEAD no content, whatever the status', async () => {
  @Controller()
  @swagger.ApiGoneResponse({ description: 'Gone', type: Vault })
  class Rows {
    @Head() @Responds(Row) head(@Query() _paging: Paging) {}
    @All('all') @Responds(Row) all() {}
  }

  const { at } = await documentOf(Rows);

  expect(at('HEAD /').responses).toEqual({
    200: { description: 'OK' },
    400: { description: 'Bad Request' },
    410: { description: 'Gone' },
  });
  expect(at('HEAD /all').responses[200]).toEqual({ description: 'OK' });
  expect(at('GET /all').responses).toMatchObject({
    200: { content: json(ref('Row')) },
    410: { content: json(ref('Vault')) },
  });
});

it("has the media type of an event stream, or of the route's own header", async () => {
  @Controller()
  class Rows {
    @Sse('events') @Responds(Row) @swagger.ApiResponse({ status: 200, type: Object }) events() {}

    @Get('csv')
    @Responds(t.string())
    @Header('content-type', 'text/csv; charset=utf-8')
    @swagger.ApiOkResponse({ type: String, example: 'id' })
    csv() {}

    @Get('lines') @Responds(t.list(Row)) @Header('Content-Type', 'application/x-ndjson') lines() {}
  }

  const { at } = await documentOf(Rows);

  expect(
    ['events', 'csv', 'lines'].map((path) => at(`GET /${path}`).responses[200]?.content),
  ).toEqual([
    { 'text/event-stream': { schema: ref('Row') } },
    { 'text/csv': { schema: { type: 'string' }, example: 'id' } },
    { 'application/x-ndjson': { schema: ref('Row') } },
  ]);
});
