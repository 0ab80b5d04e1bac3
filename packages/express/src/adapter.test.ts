// What Express alone has. What all adapters share is tested in tools/conformance.
import { AsyncLocalStorage } from 'node:async_hooks';
import { EventEmitter, once } from 'node:events';
import { inspect } from 'node:util';
import { defineClass, DefinitionError, MapperBuilder, t } from '@mapwright/core';
import { createExpressAdapter, RequestError } from '@mapwright/express';
import compression from 'compression';
import express, { type Request } from 'express';
import { describe, expect, it, vi } from 'vitest';
import { listen } from './testing/listen.js';

const api = createExpressAdapter();

const Page = t.shape({ page: t.int() });

const posting = (body: string) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body,
});

describe('route', () => {
  it('leaves req as it was', async () => {
    const types = { params: 'array{id: int}', query: Page, body: 'array{at: date}' } as const;

    const { get } = await listen((app) =>
      app.post(
        '/:id',
        express.json(),
        api.route(types, (input, req) => [input, [req.params, req.query, req.body as unknown]]),
      ),
    );

    expect(await (await get('/7?page=2', posting('{"at":"2024-02-29"}'))).json()).toEqual([
      { params: { id: 7 }, query: { page: 2 }, body: { at: '2024-02-29T00:00:00.000Z' } },
      [{ id: '7' }, { page: '2' }, { at: '2024-02-29' }],
    ]);
  });

  it.each([false, 'simple', 'extended'])('reads a query when the parser is %s', async (parser) => {
    const route = api.route({ query: 'array{a: array{b: int[]}}' }, ({ query }) => query);
    const { get } = await listen((app) =>
      app.set('query parser', parser).use('/under', express.Router().get('/', route)),
    );

    expect(await (await get('/under?a[b][]=1')).json()).toEqual({ a: { b: [1] } });
  });

  it.each<[string, number | undefined, (res: express.Response) => unknown, number, string]>([
    ['nothing', undefined, () => undefined, 204, ''],
    ['nothing, with a status', 202, () => undefined, 202, ''],
    ['null', undefined, () => null, 200, 'null'],
    ['text', undefined, () => '<b>', 200, '"<b>"'],
    ['a status of its own', 201, (res) => res.status(200).statusCode, 200, '200'],
    ['after it has answered', undefined, (res) => void res.send('own'), 200, 'own'],
    [
      'res, to answer later',
      undefined,
      (res) => (setImmediate(() => res.send('own')), res),
      200,
      'own',
    ],
  ])('answers a handler that returns %s', async (_name, status, handle, expected, text) => {
    const route = api.route({ status }, (_input, _req, res) => handle(res));
    const { get, failures } = await listen((app) => app.get('/', route));
    const response = await get('/');

    expect([response.status, await response.text(), failures]).toEqual([expected, text, []]);
  });

  it("keeps the handler's media type, and Express's ETag", async () => {
    const route = api.route({}, (_input, _req, res) => {
      res.type('application/hal+json');

      return {};
    });
    const { get } = await listen((app) => app.get('/', route));
    const { headers } = await get('/');
    const again = { 'if-none-match': headers.get('etag') ?? '', 'cache-control': 'max-age=0' };

    expect(headers.get('content-type')).toBe('application/hal+json; charset=utf-8');
    expect((await get('/', { headers: again })).status).toBe(304);
  });

  it('streams in the format that the handler names, and never labels JSON as CSV', async () => {
    const route = api.route({}, (_input, req, res) => {
      res.type(req.get('x-type') ?? '');

      return [1, 2].values();
    });
    const { get, failures } = await listen((app) => app.get('/', route));
    const labelled = (type: string) => get('/', { headers: { 'x-type': type } });

    expect(await (await labelled('application/x-ndjson')).text()).toBe('1\n2\n');
    expect(await (await labelled('application/octet-stream')).text()).toBe('[1,2]');
    expect((await labelled('text/csv')).status).toBe(500);
    expect(String(failures)).toContain("the route's Content-Type is text/csv");
  });

  it('refuses a check that needs a service, where there is no resolve', () => {
    class Names {}
    class Named {}

    defineClass(Named, { fields: { name: t.string() }, checks: [{ callback: [Names, 'isFree'] }] });

    const message =
      'A check in the body calls Names.isFree, which needs an instance of Names. ' +
      'Pass { resolve } to createExpressAdapter, or make the method static.';

    expect(() => api.route({ body: t.list(Named) }, () => 1)).toThrow(message);
    expect(() => api.validate({ body: Named })).toThrow(message);
  });

  it("doesn't leave its status for an error handler to send", async () => {
    const route = api.route({ status: 201 }, () => Promise.reject(new Error('No.')));
    const handler: express.ErrorRequestHandler = (_error, _req, res, _next) =>
      res.json(res.statusCode);
    const { get } = await listen((app) => app.get('/', route).use(handler));

    expect(await (await get('/')).json()).toBe(200);
  });

  it.each([undefined, 'route'])('takes a thrown %s for a failure', async (thrown: unknown) => {
    const route = api.route({}, () => {
      throw thrown;
    });
    const { get, failures } = await listen((app) => app.get('/', route));

    expect((await get('/')).status).toBe(500);
    expect(failures).toMatchObject([{ message: `A handler threw ${inspect(thrown)}.` }]);
  });

  it('gives transformers the request', async () => {
    const builder = new MapperBuilder().registerTransformer({
      from: Date,
      transform: (_date, _next, { context }) => (context as { request: Request }).request.path,
    });
    const route = createExpressAdapter({ builder }).route({}, () => [new Date(0)]);
    const { get } = await listen((app) => app.get('/here', route));

    expect(await (await get('/here')).json()).toEqual(['/here']);
  });

  it("keeps a request's AsyncLocalStorage for its source, until it is closed", async () => {
    const tenants = new AsyncLocalStorage<string>();
    const seen = new Set<string>();

    const route = api.route({}, function* () {
      try {
        for (;;) {
          seen.add(`read by ${String(tenants.getStore())}`);
          yield 'x'.repeat(1000);
        }
      } finally {
        seen.add(`closed by ${String(tenants.getStore())}`);
      }
    });

    const { get } = await listen((app) =>
      app.use((_req, _res, next) => tenants.run('ada', next)).get('/', route),
    );
    let length = 0;

    for await (const chunk of (await get('/')).body ?? []) {
      length += (chunk as Uint8Array).length;

      if (length > 20_000_000) break;
    }

    await vi.waitFor(() => expect([...seen]).toEqual(['read by ada', 'closed by ada']), 30_000);
  });

  it("doesn't let compression hold back the rows of a slow source", async () => {
    const client = new EventEmitter();
    const route = api.route({}, async function* () {
      const hasRead = once(client, 'read');
      yield 1;
      await hasRead;
      yield 2;
    });

    const { get } = await listen((app) => app.use(compression()).get('/', route));
    const response = await get('/');
    let text = '';

    for await (const chunk of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
      text += chunk;

      if (text.startsWith('[1')) client.emit('read');
    }

    expect([response.headers.get('content-encoding'), text]).toEqual(['gzip', '[1,2]']);
  });

  it('refuses a mistake when it is declared', () => {
    expect(() => api.route({ body: 'list<' }, () => 1)).toThrow(DefinitionError);
    expect(() => api.route({ respones: Page } as never, (() => 1) as never)).toThrow(
      'route() has no option "respones". ' +
        'It takes params, query, headers, body, response, groups, stream, status.',
    );
  });
});

describe('validate', () => {
  const start = () =>
    listen((app) =>
      app
        .use(api.validate({ headers: t.shape({ 'x-version': t.optional(t.int(), 1) }) }))
        .get('/', api.validate({ query: Page }), (_req, res) => res.json(res.locals.input))
        .use(api.errorHandler()),
    );

  it('adds to res.locals.input', async () => {
    const { get } = await start();

    expect(await (await get('/?page=2')).json()).toEqual({
      headers: { 'x-version': 1 },
      query: { page: 2 },
    });
  });

  it('stops a bad request with an RFC 9457 problem', async () => {
    const { get } = await start();
    const message = 'Expected a whole number, but got "abc".';

    expect(await (await get('/?page=abc')).json()).toEqual({
      type: 'about:blank',
      title: 'Bad Request',
      status: 400,
      errors: [{ in: 'query', path: 'page', code: 'invalid_type', message }],
    });
  });

  it('refuses a mistake when it is declared', () => {
    expect(() => api.validate({ query: 'list<' })).toThrow(DefinitionError);
    expect(() => api.validate({ response: Page } as never)).toThrow('has no option "response"');
  });
});

describe('send', () => {
  it('projects a value', async () => {
    const { get } = await listen((app) =>
      app.get('/', (_req, res) => api.send(res.status(202), { page: 1, note: 'a' }, { as: Page })),
    );
    const response = await get('/');

    expect([response.status, await response.text()]).toEqual([202, '{"page":1}']);
  });

  it("hands a failure to the app's error handlers, though nothing awaits it", async () => {
    const { get, failures } = await listen((app) =>
      app.get('/', (_req, res) => void api.send(res, { ratio: NaN })),
    );

    expect((await get('/')).status).toBe(500);
    expect(failures).toMatchObject([{ name: 'NormalizationError' }]);
  });
});

describe('errorHandler', () => {
  it("passes on a parser's other errors, with their status", async () => {
    const { get, failures } = await listen((app) =>
      app.use(express.json({ limit: 4 })).use(api.errorHandler()),
    );

    expect((await get('/', posting('[1, 2, 3]'))).status).toBe(413);
    expect(failures).toMatchObject([{ type: 'entity.too.large' }]);
  });

  it('passes on a fault that comes after the first byte', async () => {
    const fault = RequestError.at('query', 'page', { code: 'custom' });
    const { get, failures } = await listen((app) =>
      app.get('/', (_req, res, next) => res.write('[', () => next(fault))).use(api.errorHandler()),
    );

    await expect(get('/').then((response) => response.text())).rejects.toThrow(TypeError);
    expect(failures).toEqual([fault]);
  });

  it.each([
    ['application/json', '{', 400, '', 'invalid_json', 'This is not valid JSON.'],
    [
      'text/csv',
      'a,b',
      415,
      'content-type',
      'unsupported_media_type',
      'The server cannot read a body of this type.',
    ],
  ])('words a bad body of type %s', async (type, body, status, path, code, message) => {
    const { get } = await listen((app) =>
      app.use(express.json(), api.validate({ body: Page }), api.errorHandler()),
    );
    const response = await get('/', { ...posting(body), headers: { 'content-type': type } });

    expect(await response.json()).toMatchObject({ status, errors: [{ path, code, message }] });
  });

  it('is not needed for the status of a fault', async () => {
    const { get } = await listen((app) => app.get('/', api.validate({ query: Page })));

    expect((await get('/')).status).toBe(400);
  });
});
