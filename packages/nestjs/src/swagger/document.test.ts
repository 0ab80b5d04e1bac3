import { MapperBuilder, keyCase, t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { MappedBody, MappedHeaders, MappedParam, MappedQuery, Responds } from '@mapwright/nestjs';
import type { MapwrightOptions } from '@mapwright/nestjs';
import { createOpenApiDocument } from '@mapwright/nestjs/swagger';
import { Body, Controller, DefaultValuePipe, Get, HttpCode, Param, Post } from '@nestjs/common';
import { Query, VersioningType, type INestApplication } from '@nestjs/common';
import * as swagger from '@nestjs/swagger';
import { Validator } from '@seriousme/openapi-schema-validator';
import { describe, expect, it } from 'vitest';
import { createApp, serve, type Setup } from '../testing/app.js';
import { Login, Paging } from '../testing/classes.js';

class Team {
  @Field(t.int(), { readOnly: true }) id!: number;
  @Field(t.nullable(t.string())) displayName!: string | null;
  @Field(t.int(), { outputGroups: ['admin'] }) budget!: number;
}

class Conflict {
  @Field(t.int()) holder!: number;
}

class OldDto {
  @swagger.ApiProperty() age!: number;
}

const upload = {
  type: 'object',
  properties: {
    page: { type: 'integer' },
    active: { type: 'boolean' },
    photo: { type: 'string', format: 'binary' },
  },
};

@Controller()
class Routes {
  @Post('teams/:id')
  @Responds(Team)
  create(@Param('id') _id: number, @Query() _paging: Paging, @Body() _team: Team) {}

  @Post('bulk')
  @HttpCode(202)
  @Responds(t.list(Team), { groups: ['admin'] })
  @swagger.ApiProduces('application/json', 'application/x-ndjson')
  bulk(@MappedBody(t.list(Login, { max: 5 })) _logins: Login[]) {}

  @Get('search/:kind')
  search(
    @MappedParam('kind', t.literal('cat', 'dog')) _kind: string,
    @MappedQuery(t.shape({ tag: t.list(t.string()), paging: t.optional(Paging) })) _query: object,
    @MappedHeaders(t.shape({ 'x-key': t.uuid() })) _headers: object,
    @Query('size', new DefaultValuePipe(10)) _size: number,
  ) {}

  @Get('counts') counts(@MappedQuery('record<string, int>') _counts: object) {}

  @Post('keys') keys(@Body('name') _name: string, @Body('age') _age: number) {}

  @Post('declared')
  @Responds(Team)
  @swagger.ApiConsumes('application/x-www-form-urlencoded')
  @swagger.ApiBody({ description: 'Who signs in.' })
  @swagger.ApiQuery({ name: 'page', description: 'Which page.', example: 3 })
  @swagger.ApiCreatedResponse({ description: 'Their team.' })
  @swagger.ApiConflictResponse({ type: Conflict })
  @swagger.ApiExtension('x-owner', 'auth')
  declared(@Body() _login: Login, @Query() _paging: Paging) {}

  @Post('upload')
  @swagger.ApiConsumes('multipart/form-data')
  @swagger.ApiBody({ schema: upload })
  upload(@Body() _paging: Paging) {}

  @Post('old') old(@Body() _body: OldDto) {}
}

const config = new swagger.DocumentBuilder().build();
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: object) => ({ 'application/json': { schema } });

async function documentOf(options?: MapwrightOptions, openapi = '3.0.0', setup?: Setup) {
  const app = await createApp(Routes, {
    options: { passUnknownClasses: true, ...options },
    ...setup,
  });

  return createOpenApiDocument(app, { ...config, openapi });
}

it.each(['3.0.0', '3.1.0'])(
  'is valid OpenAPI %s, with nothing of ours left in',
  async (version) => {
    const document = await documentOf({}, version);
    const validator = new Validator();

    expect(await validator.validate({ ...document })).toEqual({ valid: true });
    expect(() => validator.resolveRefs()).not.toThrow();
    expect(JSON.stringify(document)).not.toContain('mapwright');
  },
);

it('describes the path, the query, the body and the responses of a route', async () => {
  const { paths } = await documentOf();

  expect(paths['/teams/{id}']?.post).toMatchObject({
    parameters: [
      { name: 'id', in: 'path', required: true, schema: { type: 'number' } },
      {
        name: 'page',
        in: 'query',
        required: false,
        description: 'From 1.',
        schema: { type: 'integer', minimum: 1, default: 1 },
      },
      { name: 'active', in: 'query', required: false, schema: { type: 'boolean' } },
    ],
    requestBody: { required: true, content: json(ref('TeamInput')) },
    responses: {
      201: { description: 'Created', content: json(ref('Team')) },
      400: { description: 'Bad Request', content: json(ref('FaultList')) },
    },
  });
});

it("has a schema for each way that a class is used, in the builder's spelling", async () => {
  const { components } = await documentOf({ builder: new MapperBuilder().use(keyCase('snake')) });
  const keysOf = (name: string) =>
    Object.keys((components?.schemas?.[name] as { properties: object }).properties);

  expect(keysOf('Team')).toEqual(['id', 'display_name']);
  expect(keysOf('Team2')).toEqual(['id', 'display_name', 'budget']);
  expect(keysOf('TeamInput')).toEqual(['display_name', 'budget']);
  expect(keysOf('FaultList')).toEqual(['statusCode', 'error', 'message', 'errors']);
});

it('describes lists, and one row for NDJSON', async () => {
  const operation = (await documentOf()).paths['/bulk']?.post;

  expect(operation?.requestBody).toMatchObject({
    content: json({ type: 'array', items: ref('Login'), maxItems: 5 }),
  });
  expect(operation?.responses[202]).toEqual({
    description: 'Accepted',
    content: {
      ...json({ type: 'array', items: ref('Team2') }),
      'application/x-ndjson': { schema: ref('Team2') },
    },
  });
});

it('describes parameters of any type', async () => {
  const { paths } = await documentOf();

  expect(paths['/search/{kind}']?.get?.parameters).toMatchObject([
    { name: 'kind', in: 'path', schema: { enum: ['cat', 'dog'] } },
    { name: 'tag', in: 'query', required: true, schema: { type: 'array' } },
    { name: 'paging', in: 'query', required: false, style: 'deepObject', explode: true },
    { name: 'x-key', in: 'header', required: true, schema: { format: 'uuid' } },
    { name: 'size', in: 'query', required: false, schema: { default: 10 } },
  ]);
  expect(paths['/counts']?.get?.parameters).toMatchObject([
    { style: 'form', explode: true, schema: { additionalProperties: { type: 'integer' } } },
  ]);
});

it('joins the named keys of a body', async () => {
  const properties = { name: { type: 'string' }, age: { type: 'number' } };

  expect((await documentOf()).paths['/keys']?.post?.requestBody).toEqual({
    required: false,
    content: json({ type: 'object', properties }),
  });
});

describe("with Swagger's own decorators", () => {
  it('keeps what they say, and fills in the rest', async () => {
    const { paths, components } = await documentOf();

    expect(paths['/declared']?.post).toMatchObject({
      'x-owner': 'auth',
      parameters: [
        { name: 'page', description: 'Which page.', required: false, schema: { type: 'integer' } },
        { name: 'active' },
      ],
      requestBody: {
        description: 'Who signs in.',
        content: { 'application/x-www-form-urlencoded': { schema: ref('Login') } },
      },
      responses: {
        201: { description: 'Their team.', content: json(ref('Team')) },
        409: { content: json(ref('Conflict')) },
      },
    });
    expect(components?.schemas?.['Conflict']).toMatchObject({ required: ['holder'] });
  });

  it("leaves a complete schema, and a class that hasn't moved, as they are", async () => {
    const { paths, components } = await documentOf();

    expect(paths['/upload']?.post?.requestBody).toHaveProperty('content', {
      'multipart/form-data': { schema: upload },
    });
    expect(paths['/old']?.post?.requestBody).toHaveProperty('content', json(ref('OldDto')));
    expect(components?.schemas?.['OldDto']).toMatchObject({ required: ['age'] });
  });
});

it.each<[MapwrightOptions, object]>([
  [{ errorFormat: 'grouped' }, { 400: { content: json(ref('FaultGroups')) } }],
  [{ disableErrorMessages: true }, { 400: { content: json(ref('FaultStatus')) } }],
  [
    { errorFormat: 'problem', errorHttpStatusCode: 422 },
    { 422: { content: { 'application/problem+json': { schema: ref('FaultProblem') } } } },
  ],
  [{ exceptionFactory: () => new Error() }, {}],
])('describes the faults of %o', async (options, expected) => {
  const responses = (await documentOf(options)).paths['/keys']?.post?.responses ?? {};

  expect(responses).toMatchObject(expected);
  expect(Object.keys(responses)).toEqual(['201', ...Object.keys(expected)]);
});

it('gives as its example of faults what a client really gets', async () => {
  @Controller()
  class Named {
    @Post() create(@MappedBody('{name: string}') _body: object) {}
  }

  const options = { errorFormat: 'grouped', errorHttpStatusCode: 422 } as const;
  const { paths } = createOpenApiDocument(await createApp(Named, { options }), config);
  const { json: example } = await (await serve(Named, { options }))('POST /', {});

  expect(paths['/']?.post?.responses[422]).toHaveProperty(
    ['content', 'application/json', 'example'],
    example,
  );
});

it('finds routes under a prefix and versions, whatever their operation ids', async () => {
  const app = await createApp(Routes, { options: { passUnknownClasses: true } });

  app
    .setGlobalPrefix('api')
    .enableVersioning({ type: VersioningType.URI, defaultVersion: ['1', '2'] });

  const { paths } = createOpenApiDocument(app, config, { operationIdFactory: () => 'same' });

  expect(paths['/api/v1/counts']?.get?.parameters).toHaveLength(1);
  expect(paths['/api/v2/bulk']?.post).toHaveProperty('requestBody');
});

it('changes nothing of the app, and gives the same document twice', async () => {
  const documents: unknown[] = [];
  const prepare = (app: INestApplication) =>
    documents.push(
      swagger.SwaggerModule.createDocument(app, config),
      createOpenApiDocument(app, config),
      swagger.SwaggerModule.createDocument(app, config),
      createOpenApiDocument(app, config),
    );

  const call = await serve(Routes, { options: { passUnknownClasses: true }, prepare });

  expect(documents.slice(2)).toEqual(documents.slice(0, 2));
  expect((await call('POST /keys', { age: 'x' })).faults).toEqual(['body age invalid_type']);
});

it('says that it needs the module', async () => {
  await expect(documentOf({}, '3.0.0', { imports: [] })).rejects.toThrow(
    'createOpenApiDocument needs MapwrightModule.forRoot() in the app.',
  );
});
