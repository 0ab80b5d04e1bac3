import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { parse } from 'node:querystring';
import { json, text } from 'node:stream/consumers';
import { t } from '@mapwright/core';
import { addVary, createHttpBinding, problemOf, RequestError } from '@mapwright/http';
import type { HttpBinding } from '@mapwright/http';
import type { Adapter, Route } from '../suite/adapter.js';

/** An adapter with no framework, made of the public exports of `@mapwright/http` alone. */
export const onNode: Adapter = {
  reports: 'every part',
  faultType: 'application/problem+json',

  async start({ routes, providers, ...settings }) {
    const http = createHttpBinding({
      ...settings,
      resolve: (service) => providers.find((provider) => provider instanceof service),
    });

    const server = createServer((_request, response) => {
      response.setHeader('Vary', 'Origin');
      serve(http, routes, response).catch((error: unknown) => fail(http, response, error));
    });

    await once(server.listen(0, '127.0.0.1'), 'listening');

    return { server, close: () => once(server.close(), 'close') };
  },
};

async function serve(
  http: HttpBinding,
  routes: readonly Route[],
  response: ServerResponse,
): Promise<void> {
  const { req: request } = response;
  const route = routes.find((each) => paramsOf(each, request) !== undefined);

  if (route === undefined) return void response.writeHead(404).end();

  Object.assign(request, { params: paramsOf(route, request), body: await parseBody(request) });

  const types = { ...route, params: route.params && t.shape(route.params) };
  const result = await route.handle(await http.mapRequest(types, request));

  response.statusCode = route.status ?? 200;

  await http.send(response, result, { as: route.response, groups: route.groups });
}

function paramsOf(route: Route, { method = '', url = '' }: IncomingMessage): object | undefined {
  if (route.method !== method.replace('HEAD', 'GET').toLowerCase()) return undefined;

  const pattern = route.path.replaceAll(/:(\w+)/g, '(?<$1>[^/?]+)');
  const match = new RegExp(`^${pattern}(?:\\?|$)`).exec(url);

  return match === null ? undefined : { ...match.groups };
}

async function parseBody(request: IncomingMessage): Promise<unknown> {
  const type = request.headers['content-type'];

  if (type === 'application/x-www-form-urlencoded') return { ...parse(await text(request)) };
  if (type !== 'application/json') return undefined;

  return json(request).catch(() => Promise.reject(RequestError.malformedJson()));
}

function fail(http: HttpBinding, response: ServerResponse, error: unknown): void {
  if (response.headersSent) return;
  if (!(error instanceof RequestError)) return void response.writeHead(500).end();

  const report = http.report(error, response.req.headers['accept-language']);

  response
    .writeHead(report.status, {
      'Content-Type': 'application/problem+json',
      'Content-Language': report.locale,
      Vary: addVary(response.getHeader('Vary'), 'Accept-Language'),
    })
    .end(JSON.stringify(problemOf(report)));
}
