import { Readable } from 'node:stream';
import { t } from '@mapwright/core';
import { Responds } from '@mapwright/nestjs';
import {
  Controller,
  Get,
  Header,
  Redirect,
  Render,
  Res,
  Sse,
  StreamableFile,
} from '@nestjs/common';
import type { NestInterceptor } from '@nestjs/common';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { map, of } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { PLATFORMS, serve } from '../testing/app.js';
import { Login, login } from '../testing/classes.js';

const instance = Object.assign(new Login(), login);
const shown = '{"email":"ada@example.com"}';

interface Reply {
  header(name: string, value: string): unknown;
  send(body: unknown): unknown;
}

@Controller()
class Routes {
  @Get('text') text() {
    return 'plain "text"';
  }

  @Get('number') number() {
    return 7;
  }

  @Get('date') date() {
    return new Date(0);
  }

  @Get('file') file() {
    return new StreamableFile(Buffer.from('a,b'));
  }

  @Get('bytes') bytes() {
    return Readable.from([Buffer.from('a,b')], { objectMode: false });
  }

  @Get('web') web() {
    return new Blob(['a,b']).stream();
  }

  @Get('fetched') fetched() {
    return new Response('a,b');
  }

  @Get('csv') @Header('Content-Type', 'text/csv') csv() {
    return Readable.from(['a,', 'b']);
  }

  @Get('plain') @Header('Content-Type', 'text/plain') plain() {
    return Readable.from(['a,', 'b']);
  }

  @Get('named') @Header('Content-Type', 'text/csv; name=json.csv') named() {
    return Readable.from(['a,', 'b']);
  }

  @Get('lines') @Header('Content-Type', 'application/x-ndjson') *lines() {
    yield* [instance, instance];
  }

  @Get('observable') @Responds(Login) observable() {
    return of({ ...login, note: 'private' });
  }

  @Get('nothing') @Responds(t.nullable(Login)) nothing() {
    return null;
  }

  @Get('table') @Header('Content-Type', 'text/csv') @Responds(t.list(Login)) *table() {
    yield login;
  }

  @Get('cached') @Responds(Login) cached() {
    return shown;
  }

  @Get('own') @Responds(Login) own(@Res() reply: Reply) {
    reply.send('by hand');

    return reply;
  }

  @Get('passed') passed(@Res({ passthrough: true }) reply: Reply) {
    reply.header('x-seen', 'yes');

    return instance;
  }

  @Sse('events') events() {
    return of({ data: 'one' }, { data: 'two' });
  }

  @Get('moved') @Redirect('/text') @Responds(Login) moved() {
    return { url: '/number' };
  }
}

describe.each(PLATFORMS)('on %s', (platform) => {
  it.each([
    ['text', 'plain "text"'],
    ['number', '7'],
    ['date', '"1970-01-01T00:00:00.000Z"'],
    ['file', 'a,b'],
    ['bytes', 'a,b'],
    ['web', 'a,b'],
    ['fetched', 'a,b'],
    ['csv', 'a,b'],
    ['plain', 'a,b'],
    ['named', 'a,b'],
    ['lines', `${shown}\n${shown}\n`],
    ['observable', shown],
    ['cached', shown],
    ['own', 'by hand'],
    ['passed', shown],
    ['events', expect.stringMatching(/data: one\n\n.*\ndata: two\n/) as string],
  ])('sends the result of /%s', async (path, text) => {
    const call = await serve(Routes, { platform });

    expect(await call(`GET /${path}`)).toMatchObject({ status: 200, text });
  });

  it('sends null as JSON under @Responds', async () => {
    const call = await serve(Routes, { platform });

    expect((await call('GET /nothing')).text).toBe('null');
  });

  it('never labels streamed JSON as CSV', async () => {
    const call = await serve(Routes, { platform });

    expect(await call('GET /table')).toMatchObject({ status: 500, json: { statusCode: 500 } });
  });

  it('follows a redirect', async () => {
    const call = await serve(Routes, { platform });

    expect(await call('GET /moved')).toMatchObject({ headers: { location: '/number' } });
  });

  it("projects before the app's interceptors wrap the result", async () => {
    const envelope: NestInterceptor = {
      intercept: (_context, next) => next.handle().pipe(map((data: unknown) => ({ data }))),
    };

    const call = await serve(Routes, {
      platform,
      prepare: (app) => app.useGlobalInterceptors(envelope),
    });

    expect((await call('GET /observable')).text).toBe(`{"data":${shown}}`);
  });
});

it('projects even in an app without the module', async () => {
  const call = await serve(Routes, { imports: [] });

  expect((await call('GET /observable')).text).toBe(shown);
  expect((await call('GET /own')).text).toBe('by hand');
});

it('gives a view the very objects of the handler', async () => {
  @Controller()
  class Pages {
    @Get() @Render('page') page() {
      return { instance };
    }
  }

  const call = await serve(Pages, {
    prepare(app) {
      const server = (app as NestExpressApplication).getHttpAdapter().getInstance();

      vi.spyOn(server as { render: (...all: never[]) => void }, 'render').mockImplementation(
        (_view, data: { instance: unknown }, done: (error: null, html: string) => void) =>
          done(null, String(data.instance === instance)),
      );
    },
  });

  expect((await call('GET /')).text).toBe('true');
});
