import { RequestError, type MapwrightOptions } from '@mapwright/nestjs';
import { BadRequestException, Body, Catch, ConflictException, Controller } from '@nestjs/common';
import { Get, Post, UseGuards, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import { describe, expect, it } from 'vitest';
import { PLATFORMS, serve } from '../testing/app.js';
import { Login, login } from '../testing/classes.js';

function refuse(): never {
  throw RequestError.at('headers', 'x-key', { code: 'missing_value' }, { status: 428 });
}

@Controller()
class Routes {
  @Post() create(@Body() body: Login) {
    return Object.keys(body);
  }

  @Get('guarded')
  @UseGuards({ canActivate: refuse })
  guarded() {
    return 'in';
  }
}

const message = 'This value is required.';
const errors = [{ in: 'body', path: 'email', code: 'missing_value', message }];
const listed = { statusCode: 400, error: 'Bad Request', message: [`email: ${message}`], errors };
const problem = { type: 'about:blank', title: 'Bad Request', status: 400, errors };
const noEmail = { password: login.password };

describe.each(PLATFORMS)('on %s', (platform) => {
  it.each<[MapwrightOptions, number, string, unknown]>([
    [{}, 400, 'application/json', listed],
    [
      { errorFormat: 'grouped' },
      400,
      'application/json',
      { ...listed, message: { email: [message] } },
    ],
    [{ errorFormat: 'problem' }, 400, 'application/problem+json', problem],
    [
      { errorHttpStatusCode: 422 },
      422,
      'application/json',
      { ...listed, statusCode: 422, error: 'Unprocessable Entity' },
    ],
    [
      { disableErrorMessages: true },
      400,
      'application/json',
      { statusCode: 400, message: 'Bad Request' },
    ],
    [
      { disableErrorMessages: true, errorFormat: 'problem' },
      400,
      'application/problem+json',
      { ...problem, errors: [] },
    ],
    [
      { exceptionFactory: (faults) => Promise.resolve(new ConflictException({ faults })) },
      409,
      'application/json',
      { faults: errors },
    ],
  ])('answers as %o asks', async (options, status, type, body) => {
    const call = await serve(Routes, { platform, options });
    const answer = await call('POST /', noEmail);

    expect([answer.status, answer.headers['content-type']?.split(';')[0]]).toEqual([status, type]);
    expect(answer.json).toEqual(body);
  });

  it("answers a guard's RequestError", async () => {
    const call = await serve(Routes, { platform });

    expect(await call('GET /guarded', undefined, { 'accept-language': 'es' })).toMatchObject({
      status: 428,
      headers: { 'content-language': 'es' },
      faults: ['headers x-key missing_value'],
    });
  });

  it('keeps malformed JSON a 400 when faults have another status', async () => {
    const call = await serve(Routes, { platform, options: { errorHttpStatusCode: 422 } });

    expect(await call('POST /', '{')).toMatchObject({
      status: 400,
      faults: ['body  invalid_json'],
    });
  });

  it("throws Nest's own exception, for the app's filters to catch", async () => {
    @Catch(BadRequestException)
    class Teapot implements ExceptionFilter {
      catch(exception: BadRequestException, host: ArgumentsHost): void {
        const response = host.getArgByIndex<{
          status(code: number): { send(body: unknown): void };
        }>(1);

        response.status(418).send(exception.getResponse());
      }
    }

    const prepare = (app: { useGlobalFilters(filter: Teapot): unknown }) =>
      app.useGlobalFilters(new Teapot());
    const call = await serve(Routes, { platform, prepare });

    expect(await call('POST /', noEmail)).toMatchObject({ status: 418, json: listed });
  });
});

it.each<[MapwrightOptions, string[]]>([
  [{}, ['body admin unexpected_key']],
  [{ whitelist: true }, []],
  [{ whitelist: true, forbidNonWhitelisted: true }, ['body admin unexpected_key']],
  [{ forbidNonWhitelisted: false }, ['body admin unexpected_key']],
])('keeps an unknown key from the handler under %o', async (options, faults) => {
  const answer = await (await serve(Routes, { options }))('POST /', { ...login, admin: true });

  expect(answer.faults).toEqual(faults);
  expect(answer.json).toMatchObject(
    faults.length > 0 ? { statusCode: 400 } : ['email', 'password'],
  );
});

it('groups under any key, __proto__ too', async () => {
  const call = await serve(Routes, { options: { errorFormat: 'grouped' } });
  const { json } = await call('POST /', JSON.stringify(login).replace('{', '{"__proto__":1,'));

  expect(Object.keys((json as { message: object }).message)).toEqual(['__proto__']);
});

it("leaves the parser's other failures to Nest", async () => {
  const call = await serve(Routes);

  expect(await call('POST /', { email: 'a'.repeat(200_000) })).toMatchObject({
    status: 413,
    faults: [],
  });
});
