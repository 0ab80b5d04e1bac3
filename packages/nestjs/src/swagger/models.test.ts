import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { Responds } from '@mapwright/nestjs';
import { Body, Controller, Get, Post } from '@nestjs/common';
import * as swagger from '@nestjs/swagger';
import { expect, it } from 'vitest';
import { Login } from '../testing/classes.js';
import { documentOf, json, ref } from './testing/documents.js';

class Item {
  @Field(t.int()) id!: number;
}

@swagger.ApiExtraModels(Item)
class Inner {
  @swagger.ApiProperty({ type: () => [Login] }) logins!: Login[];
  @swagger.ApiProperty({ oneOf: swagger.refs(Item) }) default!: object;
  @swagger.ApiProperty({ type: () => Inner }) next!: object;
}

class Outer {
  @swagger.ApiProperty({ description: 'Inside.' }) inner!: Inner;
}

class Shelf {
  @swagger.ApiProperty({ type: [Item] }) items!: Item[];
}

it('describes the output of a class that a response names, however deep', async () => {
  @Controller()
  class Routes {
    @Get() @swagger.ApiOkResponse({ type: Outer }) get() {}
  }

  const { keysOf, text } = await documentOf(Routes);

  expect([keysOf('Login'), keysOf('Item')]).toEqual([['email'], ['id']]);
  expect(text).not.toContain('password');
});

it('describes the input of a class that a request names', async () => {
  @Controller()
  class Routes {
    @Post() post(@Body() _body: Outer) {}
  }

  const { keysOf, schemas } = await documentOf(Routes);

  expect(keysOf('Login')).toEqual(['email', 'password']);
  expect(Object.keys(schemas).sort()).toEqual(['Inner', 'Item', 'Login', 'Outer']);
});

it('copies a class without fields for requests, only where what it holds differs', async () => {
  @Controller()
  class Routes {
    @Post() @swagger.ApiOkResponse({ type: Outer }) post(@Body() _body: Outer) {}
    @Post('shelf') @swagger.ApiOkResponse({ type: Shelf }) shelf(@Body() _body: Shelf) {}
  }

  const { at, schemas, keysOf } = await documentOf(Routes);

  expect(at('POST /')).toMatchObject({
    requestBody: { content: json(ref('OuterInput')) },
    responses: { 200: { content: json(ref('Outer')) } },
  });
  expect(schemas).toMatchObject({
    Outer: { properties: { inner: { allOf: [ref('Inner')] } } },
    OuterInput: { properties: { inner: { allOf: [ref('InnerInput')] } } },
    Inner: { properties: { logins: { items: ref('Login') }, next: ref('Inner') } },
    InnerInput: { properties: { logins: { items: ref('LoginInput') }, next: ref('InnerInput') } },
  });
  expect([keysOf('Login'), keysOf('LoginInput')]).toEqual([['email'], ['email', 'password']]);
  expect(schemas).not.toHaveProperty('ShelfInput');
});

it('takes a class with fields in @ApiBody, whether or not the handler maps the body', async () => {
  @Controller()
  class Routes {
    @Post('mapped') @swagger.ApiBody({ type: Login }) mapped(@Body() _body: Login) {}
    @Post('other') @swagger.ApiBody({ type: Shelf }) other(@Body() _body: Login) {}
    @Post('guarded') @swagger.ApiBody({ type: [Login] }) guarded() {}
    @Post('named') @swagger.ApiBody({ type: Login }) named(@Body('email') _email: string) {}
  }

  const { at, schemas, keysOf } = await documentOf(Routes);

  for (const path of ['mapped', 'other', 'named']) {
    expect(at(`POST /${path}`).requestBody?.content).toEqual(json(ref('Login')));
  }

  expect(at('POST /guarded').requestBody?.content).toEqual(
    json({ type: 'array', items: ref('Login') }),
  );
  expect(keysOf('Login')).toEqual(['email', 'password']);
  expect(Object.keys(schemas)).toEqual(['Login', 'FaultList', 'Fault']);
});

it('leads getSchemaPath to the right side, in a discriminator too', async () => {
  const schemaOf = (name: string) => ({
    oneOf: [ref(name)],
    discriminator: { propertyName: 'email', mapping: { a: ref(name).$ref } },
  });

  @Controller()
  class Routes {
    @Post() @Responds(Login) @swagger.ApiBody({ schema: schemaOf('Login') }) post() {}
  }

  const { at, keysOf } = await documentOf(Routes);

  expect(at('POST /').requestBody?.content).toEqual(json(schemaOf('LoginInput')));
  expect(keysOf('LoginInput')).toEqual(['email', 'password']);
});

it('describes extra models and global responses as output', async () => {
  @Controller()
  class Routes {
    @Get() get() {}
  }

  const { keysOf } = await documentOf(Routes, {
    config: new swagger.DocumentBuilder().addGlobalResponse({
      status: 500,
      description: 'Failed.',
      type: Item,
    }),
    swagger: { extraModels: [Login] },
  });

  expect([keysOf('Login'), keysOf('Item')]).toEqual([['email'], ['id']]);
});

it("describes a callback's request as output, since the app sends it", async () => {
  @Controller()
  class Routes {
    @Post()
    @swagger.ApiCallbacks({
      name: 'done',
      callbackUrl: '{$request.body#/url}',
      method: 'post',
      requestBody: { type: Login },
      expectedResponse: { status: 200 },
    })
    @swagger.ApiExtraModels(Login)
    post() {}
  }

  expect((await documentOf(Routes)).keysOf('Login')).toEqual(['email']);
});

it('keeps apart classes that have one name', async () => {
  @swagger.ApiSchema({ name: 'Item' })
  class OldItem {
    @swagger.ApiProperty() old!: string;
  }

  @Controller()
  class Routes {
    @Get()
    @swagger.ApiOkResponse({ type: OldItem })
    @swagger.ApiGoneResponse({ type: Item })
    get() {}
  }

  const { at, keysOf } = await documentOf(Routes);

  expect(at('GET /').responses[410]?.content).toEqual(json(ref('Item2')));
  expect([keysOf('Item'), keysOf('Item2')]).toEqual([['old'], ['id']]);
});

it('lets an allOf add properties to a class, even a generic one', async () => {
  class Page {
    @Field(t.list(t.param('T'))) items!: unknown[];
  }

  const added = { properties: { items: { type: 'array', items: ref('Item') }, next: {} } };

  @Controller()
  @swagger.ApiExtraModels(Page, Item)
  class Routes {
    @Get() @swagger.ApiOkResponse({ schema: { allOf: [...swagger.refs(Page), added] } }) get() {}
  }

  const page = {
    type: 'object',
    properties: { items: { type: 'array', items: {} } },
    required: ['items'],
  };

  expect((await documentOf(Routes)).at('GET /').responses[200]?.content).toEqual(
    json({ allOf: [page, added] }),
  );
});
