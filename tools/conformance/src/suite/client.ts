import { once } from 'node:events';
import { request, type ClientRequest, type IncomingHttpHeaders } from 'node:http';
import type { IncomingMessage, Server } from 'node:http';
import { connect, type AddressInfo, type Socket } from 'node:net';
import { text } from 'node:stream/consumers';
import type { ReportedFault } from '@mapwright/http';
import { afterAll, beforeAll } from 'vitest';
import type { Adapter, App, Route, Service } from './adapter.js';

interface Call {
  readonly headers?: Readonly<Record<string, string>>;
  /** Sent as JSON. */
  readonly json?: unknown;
  /** Sent as it is. */
  readonly body?: string;
}

export interface Answer {
  readonly status: number | undefined;
  readonly headers: IncomingHttpHeaders;
  readonly mediaType: string | undefined;
  /** The names in `Vary`, sorted. */
  readonly varies: string[];
  readonly text: string;
  /** `undefined` unless the body is JSON. */
  readonly json: unknown;
  readonly errors: ReportedFault[];
  /** Each as `in path code`. */
  readonly faults: string[];
}

/** Each line is a method and a target, such as `GET /members?page=2`. */
export interface Client {
  readonly call: (line: string, call?: Call) => Promise<Answer>;
  /** Sends a request, and leaves its response to the test. */
  readonly open: (line: string, call?: Call) => ClientRequest;
  /** Sends several requests on one connection, without waiting for an answer. */
  readonly pipeline: (lines: readonly string[]) => Socket;
  readonly server: () => Server;
}

/** Runs an app for as long as the current `describe`. */
export function serve(adapter: Adapter, routes: Route[], service?: Partial<Service>): Client {
  let app: App;

  beforeAll(async () => {
    app = await adapter.start({ routes, providers: [], ...service });
  });

  afterAll(async () => {
    app.server.closeAllConnections();
    await app.close();
  });

  function open(line: string, { json, body, headers }: Call = {}): ClientRequest {
    const [method, path] = line.split(' ');
    const { port } = app.server.address() as AddressInfo;
    const type = json === undefined ? {} : { 'content-type': 'application/json' };
    const options = { method, path, port, headers: { ...type, ...headers }, agent: false };

    return request({ host: '127.0.0.1', ...options })
      .on('error', () => undefined)
      .end(json === undefined ? body : JSON.stringify(json));
  }

  function pipeline(lines: readonly string[]): Socket {
    const { port } = app.server.address() as AddressInfo;
    const socket = connect(port, '127.0.0.1').on('error', () => undefined);

    for (const line of lines) socket.write(`${line} HTTP/1.1\r\nHost: localhost\r\n\r\n`);

    return socket;
  }

  return {
    open,
    pipeline,
    server: () => app.server,
    call: async (line, call) => answerOf(await responseTo(open(line, call))),
  };
}

export async function responseTo(sent: ClientRequest): Promise<IncomingMessage> {
  const [response] = (await once(sent, 'response')) as [IncomingMessage];

  return response;
}

async function answerOf(response: IncomingMessage): Promise<Answer> {
  const { statusCode: status, headers } = response;
  const body = await text(response);
  const mediaType = headers['content-type']?.split(';')[0];
  const isJson = body !== '' && /[/+]json$/.test(mediaType ?? '');
  const json: unknown = isJson ? JSON.parse(body) : undefined;
  const { errors = [] } = Object(json) as { errors?: ReportedFault[] };
  const faults = errors.map((fault) => `${fault.in} ${fault.path} ${fault.code}`);
  const varies = (headers.vary?.split(',') ?? []).map((name) => name.trim()).sort();

  return { status, headers, mediaType, varies, text: body, json, errors, faults };
}
