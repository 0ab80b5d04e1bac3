import { once } from 'node:events';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { t } from '@mapwright/core';
import { expect, it } from 'vitest';
import type { Adapter, Route } from './adapter.js';
import { responseTo, serve } from './client.js';
import { Gate } from './gate.js';

const Rows = t.list(t.shape({ id: t.int() }));
const stored = [1, 2].map((id) => ({ id, note: 'private' }));
const NDJSON = 'application/x-ndjson';

async function* fetched(rows: Iterable<unknown>): AsyncGenerator {
  for (const row of rows) {
    await setImmediate();
    yield row;
  }
}

async function* failing(): AsyncGenerator {
  await setTimeout(20);
  yield JSON.parse('internal detail');
}

const sources: Record<string, () => unknown> = {
  *generator() {
    yield* stored;
  },
  'async-generator': () => fetched(stored),
  'async-iterable': () => ({ [Symbol.asyncIterator]: () => fetched(stored) }),
  'node-stream': () => Readable.from(stored),
  'web-stream': () => Readable.toWeb(Readable.from(stored)),
};

function rowsAt(path: string, handle: Route['handle']): Route {
  return { method: 'get', path, response: Rows, handle };
}

export function describeStreams(adapter: Adapter): void {
  const secondRow = new Gate();
  const failure = new Gate();

  const { call, open } = serve(adapter, [
    ...Object.entries(sources).map(([name, source]) => rowsAt(`/${name}`, source)),
    rowsAt('/none', () => fetched([])),
    rowsAt('/many', () => Readable.from(Array.from({ length: 30_000 }, (_, id) => ({ id })))),
    rowsAt('/bad-first-row', () => fetched([{ id: 'internal detail' }])),
    rowsAt('/slow', async function* () {
      yield { id: 1 };
      await secondRow.opened;
      yield { id: 2 };
    }),
    rowsAt('/fails-first', failing),
    { method: 'get', path: '/envelope-fails-first', handle: () => ({ total: 2, rows: failing() }) },
    rowsAt('/fails-later', async function* () {
      yield { id: 1 };
      await failure.opened;
      throw new Error('The cursor broke.');
    }),
    {
      method: 'get',
      path: '/fails-while-waiting',
      handle: () => ({
        first: fetched(stored),
        second: new Readable({ objectMode: true }).destroy(new Error('The cursor broke.')),
      }),
    },
    { ...rowsAt('/created', () => fetched(stored)), method: 'post', status: 201 },
    {
      method: 'get',
      path: '/envelope',
      response: t.shape({ total: t.int(), rows: Rows }),
      handle: () => ({ total: 2, rows: fetched(stored) }),
    },
  ]);

  it.each(Object.keys(sources))('streams and projects a source of kind %s', async (name) => {
    expect(await call(`GET /${name}`)).toMatchObject({
      status: 200,
      mediaType: 'application/json',
      headers: { 'transfer-encoding': 'chunked' },
      varies: ['Accept', 'Origin'],
      text: '[{"id":1},{"id":2}]',
    });
  });

  it.each([
    [NDJSON, NDJSON],
    [`application/json;q=0.5, ${NDJSON}`, NDJSON],
    [`application/json, ${NDJSON};q=0.5`, 'application/json'],
    ['*/*', 'application/json'],
  ])('answers Accept: %s with %s', async (accept, mediaType) => {
    expect(await call('GET /generator', { headers: { accept } })).toMatchObject({
      mediaType,
      text: mediaType === NDJSON ? '{"id":1}\n{"id":2}\n' : '[{"id":1},{"id":2}]',
    });
  });

  it.each([
    ['application/json', '[]'],
    [NDJSON, ''],
  ])('streams no rows as %s', async (accept, expected) => {
    expect(await call('GET /none', { headers: { accept } })).toMatchObject({
      status: 200,
      text: expected,
    });
  });

  it('sends every row of many chunks, in order', async () => {
    const expected = Array.from({ length: 30_000 }, (_, id) => ({ id }));

    expect((await call('GET /many')).text).toBe(JSON.stringify(expected));
  });

  it("keeps the route's status", async () => {
    expect((await call('POST /created')).status).toBe(201);
  });

  it('streams the rows in an envelope, as JSON whatever is asked', async () => {
    expect(await call('GET /envelope', { headers: { accept: NDJSON } })).toMatchObject({
      mediaType: 'application/json',
      text: '{"total":2,"rows":[{"id":1},{"id":2}]}',
    });
  });

  it("doesn't hold back the first row of a slow source", async () => {
    const response = await responseTo(open('GET /slow', { headers: { accept: NDJSON } }));
    await once(response, 'readable');

    expect(String(response.read())).toBe('{"id":1}\n');

    secondRow.open();

    expect(await text(response)).toBe('{"id":2}\n');
  });

  it.each(['/fails-first', '/envelope-fails-first', '/bad-first-row'])(
    'answers %s with a plain 500',
    async (path) => {
      const answer = await call(`GET ${path}`);

      expect(answer.status).toBe(500);
      expect(answer.text).not.toContain('internal d');
    },
  );

  it('breaks the connection on a failure after the first byte, and serves on', async () => {
    const response = await responseTo(open('GET /fails-later', { headers: { accept: NDJSON } }));
    failure.open();

    await expect(text(response)).rejects.toMatchObject({ code: 'ECONNRESET' });
    expect((await call('GET /none')).status).toBe(200);
  });

  it('outlives a stream that fails before its turn in an envelope', async () => {
    const outcome = await call('GET /fails-while-waiting').then(
      ({ status }) => status,
      (error: unknown) => (error as { code: string }).code,
    );

    expect(outcome).toBeOneOf([500, 'ECONNRESET']);
    expect((await call('GET /none')).status).toBe(200);
  });
}
