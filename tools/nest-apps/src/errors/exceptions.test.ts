import type { ServerResponse } from 'node:http';
import { RequestError } from '@mapwright/nestjs';
import { Catch, ConflictException, HttpException, Module, UseGuards } from '@nestjs/common';
import { UseFilters, type ArgumentsHost, type MiddlewareConsumer } from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import { describe, expect, it } from 'vitest';
import { MODES, PLATFORMS, served, type Setup } from '../support/app.js';
import { account, publicAccount } from '../support/classes.js';
import { controllerOf, lineOf, slugOf } from '../support/routes.js';

interface Reply {
  status(code: number): Reply;
  send(body: unknown): void;
}

@Catch()
class CatchAll {
  catch(exception: unknown, host: ArgumentsHost) {
    const reply = host.switchToHttp().getResponse<Reply>();
    const isHttp = exception instanceof HttpException;
    const status = isHttp ? exception.getStatus() : 500;
    const body = { caught: isHttp ? exception.getResponse() : String(exception) };

    // Behind Fastify's middleware, a filter gets Node's own response.
    if ('send' in (reply as object)) reply.status(status).send(body);
    else {
      const raw = host.switchToHttp().getResponse<ServerResponse>();

      raw.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    }
  }
}

const SOURCES = ['a handler', 'an async handler', 'a guard', 'middleware'];

/** An app whose routes throw one exception, each from another place. */
function throwing(exception: () => Error, decorators: MethodDecorator[] = []): Setup {
  const fail = () => {
    throw exception();
  };
  const reached = () => 'reached';

  @Module({})
  class Middleware {
    configure(consumer: MiddlewareConsumer) {
      consumer.apply(fail).forRoutes(`from/${slugOf('middleware')}`);
    }
  }

  const guard = UseGuards({ canActivate: fail });
  const controller = controllerOf('from', [
    { title: 'a handler', result: fail, decorators },
    { title: 'an async handler', result: () => Promise.reject(exception()), decorators },
    { title: 'a guard', result: reached, decorators: [guard, ...decorators] },
    { title: 'middleware', result: reached, decorators },
  ]);

  return { imports: [Middleware], controllers: [controller] };
}

const conflict = () => new ConflictException({ existing: [account()] });
const body = { existing: [publicAccount] };

describe.each(PLATFORMS)('on %s', (platform) => {
  describe.each(['forRoot()', 'optIn'] as const)('under %s', (mode) => {
    const shared = { platform, mapwright: MODES[mode] };

    describe.each<[string, Setup, object]>([
      ['no filter', {}, body],
      [
        'a catch-all filter in useGlobalFilters',
        { prepare: (app) => app.useGlobalFilters(new CatchAll()) },
        { caught: body },
      ],
      [
        'a catch-all APP_FILTER',
        { providers: [{ provide: APP_FILTER, useClass: CatchAll }] },
        { caught: body },
      ],
    ])('with %s', (_filter, setup, json) => {
      const call = served({ ...shared, ...throwing(conflict), ...setup });

      it.each(SOURCES)('an HttpException from %s keeps a secret in', async (source) => {
        const answer = await call(lineOf('from', source));

        expect([answer.status, answer.json]).toEqual([409, json]);
      });
    });

    describe("with a route's own catch-all filter", () => {
      const call = served({ ...shared, ...throwing(conflict, [UseFilters(CatchAll)]) });

      it.each(['a handler', 'a guard'])(
        'an HttpException from %s keeps a secret in',
        async (source) => {
          expect((await call(lineOf('from', source))).json).toEqual({ caught: body });
        },
      );
    });

    describe('a RequestError', () => {
      const missing = () => RequestError.at('headers', 'x-tenant', { code: 'missing_value' });
      const call = served({ ...shared, ...throwing(missing) });

      it.each(SOURCES)('from %s is a 400 with its errors', async (source) => {
        const { status, faults } = await call(lineOf('from', source));

        expect([status, faults]).toEqual([400, ['x-tenant missing_value']]);
      });
    });
  });
});
