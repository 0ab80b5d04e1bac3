import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer, get, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Cursor, stalled } from '../testing/cursor.js';
import { plain } from '../testing/outputs.js';

const failure = new Error('It broke.');

function failingAfterOneRow(): Cursor {
  return new Cursor(async (id) => (id === 0 ? 1 : Promise.reject(await setTimeout(20, failure))));
}

async function temporaryFolder(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'normalizer-'));
  onTestFinished(() => rm(folder, { recursive: true }));

  return folder;
}

/** Streams a value to one client of a server on loopback. */
async function serve(value: unknown) {
  const server = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');

  const request = get({
    host: '127.0.0.1',
    port: (server.address() as AddressInfo).port,
    agent: false,
  });
  const [, outgoing] = (await once(server, 'request')) as [unknown, ServerResponse];
  const outcome = plain.streamTo(outgoing, value).catch((error: unknown) => error);
  const [response] = (await once(request, 'response')) as [IncomingMessage];

  return { response, outcome };
}

describe('streamTo a Node writable', () => {
  test('has written and ended a file when it resolves', async () => {
    const path = join(await temporaryFolder(), 'rows.json');
    const rows = Array.from({ length: 50_000 }, (_, id) => ({ id }));
    const file = createWriteStream(path);

    await plain.streamTo(file, rows.values());

    expect(file.writableFinished).toBe(true);
    expect(await readFile(path, 'utf8')).toBe(JSON.stringify(rows));
  });

  test('fails, and closes the source, where the file cannot be opened', async () => {
    const file = createWriteStream(join(await temporaryFolder(), 'absent', 'rows.json'));
    const cursor = new Cursor();

    await expect(plain.streamTo(file, cursor)).rejects.toMatchObject({ code: 'ENOENT' });
    expect(cursor.closed).toBe(1);
  });

  test('pulls nothing more while the destination is full, and an abort ends the wait', async () => {
    const cursor = new Cursor(() => 'x'.repeat(1021));
    const controller = new AbortController();
    const destination = new Writable({ write: () => destination.emit('full') });
    const done = plain.streamTo(destination, cursor, { signal: controller.signal });

    await once(destination, 'full');
    await setTimeout(5);
    controller.abort(failure);

    await expect(done).rejects.toBe(failure);
    expect([cursor.pulled, cursor.closed, destination.errored]).toEqual([64, 1, failure]);
  });

  test('destroys the destination when the source fails', async () => {
    const destination = new PassThrough();

    await expect(plain.streamTo(destination, failingAfterOneRow())).rejects.toBe(failure);
    expect([destination.errored, destination.writableEnded]).toEqual([failure, false]);
  });

  test('fails when the last flush does', async () => {
    const destination = new Writable({
      write: (_chunk, _encoding, done) => done(),
      final: (done) => done(failure),
    });

    await expect(plain.streamTo(destination, [1])).rejects.toBe(failure);
  });

  test('refuses a destination that has closed, and pulls nothing', async () => {
    const destination = new PassThrough().destroy();
    const cursor = new Cursor();

    await setImmediate();
    await expect(plain.streamTo(destination, cursor)).rejects.toMatchObject({
      code: 'ERR_STREAM_PREMATURE_CLOSE',
    });

    expect([cursor.pulled, cursor.closed]).toEqual([0, 1]);
  });

  test('closes the source and the destination when the projection is mistaken', async () => {
    const destination = new PassThrough();
    const cursor = new Cursor();

    await expect(plain.streamTo(destination, cursor, { as: 'list<' })).rejects.toMatchObject({
      name: 'DefinitionError',
    });

    expect([cursor.closed, destination.destroyed]).toEqual([1, true]);
  });
});

describe('streamTo an HTTP response', () => {
  test('sends the whole body', async () => {
    const { response, outcome } = await serve(new Cursor((id) => (id < 2 ? id : undefined)));

    expect(await text(response)).toBe('[0,1]');
    expect(await outcome).toBeUndefined();
  });

  test('breaks the connection when the source fails', async () => {
    const { response, outcome } = await serve(failingAfterOneRow());

    await expect(text(response)).rejects.toMatchObject({ code: 'ECONNRESET' });
    expect(await outcome).toBe(failure);
  });

  test.each([
    ['waits', stalled()],
    ['flows', new Cursor()],
  ])('closes a source that %s when the client leaves', async (_name, cursor) => {
    const { response, outcome } = await serve(cursor);
    response.destroy();

    expect(await outcome).toMatchObject({ code: 'ERR_STREAM_PREMATURE_CLOSE' });
    expect(cursor.closed).toBe(1);
  });
});

describe('streamTo a web writable', () => {
  test('writes and closes it', async () => {
    const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
    const [body] = await Promise.all([
      new Response(readable).text(),
      plain.streamTo(writable, [1n]),
    ]);

    expect(body).toBe('["1"]');
  });

  test('aborts it when the source fails', async () => {
    let reason: unknown;

    const destination = new WritableStream({ abort: (given) => void (reason = given) });

    await expect(plain.streamTo(destination, failingAfterOneRow())).rejects.toBe(failure);
    expect(reason).toBe(failure);
  });

  test('closes the source when it fails', async () => {
    const cursor = new Cursor();
    const destination = new WritableStream({ write: () => Promise.reject(failure) });

    await expect(plain.streamTo(destination, cursor)).rejects.toBe(failure);
    expect(cursor.closed).toBe(1);
  });
});
