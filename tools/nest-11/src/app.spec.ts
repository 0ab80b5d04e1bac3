import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { MapwrightModule } from '@mapwright/nestjs';
import { createOpenApiDocument } from '@mapwright/nestjs/swagger';
import { ValidationPipe, type INestApplication } from '@nestjs/common';
import { DocumentBuilder } from '@nestjs/swagger';
import { Test } from '@nestjs/testing';
import { cursors, Logins, UsersController } from './app';

const user = { login: 'ada', password: 'correct horse battery' };

let app: INestApplication;
let users: string;

beforeAll(async () => {
  const testing = await Test.createTestingModule({
    imports: [MapwrightModule.forRoot()],
    controllers: [UsersController],
    providers: [Logins],
  }).compile();

  app = testing.createNestApplication();
  app.useLogger(false);

  // As in an app that is moving over. It would strip every field that Mapwright has mapped.
  app.useGlobalPipes(new ValidationPipe({ whitelist: true, transform: true }));

  await app.listen(0, '127.0.0.1');
  users = `${await app.getUrl()}/users`;
});

afterAll(() => app.close());

async function post(path: string, body: string, headers = {}): Promise<[number, unknown]> {
  const response = await fetch(users + path, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body,
  });

  return [response.status, JSON.parse(await response.text())];
}

it('runs on Nest 11, with the CommonJS build', () => {
  const manifest = readFileSync(require.resolve('@nestjs/core/package.json'), 'utf8');

  expect(manifest).toContain('"version": "11.');
  expect(require.resolve('@mapwright/nestjs')).toMatch(/dist.cjs.index\.js$/);
});

it('maps a body to an instance, and keeps its secret out of the response', async () => {
  expect(await post('', JSON.stringify(user))).toEqual([
    201,
    { user: { login: 'ada' }, isInstance: true },
  ]);
});

it("asks a request-scoped provider, and answers in the caller's language", async () => {
  const headers = { 'x-taken': 'ada', 'accept-language': 'fr' };
  const message = 'Cette valeur est déjà utilisée.';

  expect(await post('/bulk', JSON.stringify([user]), headers)).toEqual([
    400,
    {
      statusCode: 400,
      error: 'Bad Request',
      message: [`0.login: ${message}`],
      errors: [{ in: 'body', path: '0.login', code: 'not_unique', message }],
    },
  ]);
});

it.each([
  ['application/json', 400, 'invalid_json'],
  ['application/xml', 415, 'unsupported_media_type'],
])('refuses a body of %s that was not parsed', async (type, status, code) => {
  expect(await post('', '{"password": hunter2}', { 'content-type': type })).toMatchObject([
    status,
    { errors: [{ code }] },
  ]);
});

it('reads lists and nested keys of a query', async () => {
  const response = await fetch(`${users}?tag[]=a&age[min]=3`);

  expect(await response.text()).toBe('{"tag":["a"],"age":{"min":3}}');
});

it('streams a generator', async () => {
  const response = await fetch(`${users}/export/2`, {
    headers: { accept: 'application/x-ndjson' },
  });

  expect(await response.text()).toBe('{"id":1}\n{"id":2}\n');
});

it('answers 500 for a failure before the first byte, and breaks off after it', async () => {
  expect((await fetch(`${users}/export/9?failAt=1`)).status).toBe(500);

  const response = await fetch(`${users}/export/999999?failAt=99999`);

  await expect(response.text()).rejects.toThrow('terminated');
});

it.each(['GET', 'HEAD'])('closes the source when a client of %s has had enough', async (method) => {
  const before = cursors.closed;
  const response = await fetch(`${users}/export/${Number.MAX_SAFE_INTEGER}`, { method });

  await response.body?.cancel();

  while (cursors.closed === before) await setTimeout(10);

  expect([response.status, cursors.closed]).toEqual([200, before + 1]);
});

it('fills in the OpenAPI document', () => {
  // The linked package has the types of Nest 12.
  const { paths, components } = createOpenApiDocument(app as never, new DocumentBuilder().build());

  expect(paths['/users']?.post?.requestBody).toEqual({
    required: true,
    content: { 'application/json': { schema: { $ref: '#/components/schemas/NewUserInput' } } },
  });
  expect(paths['/users']?.get?.parameters).toMatchObject([{ name: 'tag' }, { name: 'age' }]);
  expect(components?.schemas?.['NewUser']).toMatchObject({ required: ['login'] });
});
