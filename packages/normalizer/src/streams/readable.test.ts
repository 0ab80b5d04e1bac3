import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { t } from '@mapwright/core';
import { describe, expect, test } from 'vitest';
import { Cursor, never, stalled } from '../testing/cursor.js';
import { chunksOf, declare, errorOf, plain, textOf } from '../testing/outputs.js';

const KB = 1024;
const Row = declare('Row', { id: t.int() });
const Page = declare('Page', { rows: t.list(Row), total: t.int() });
const failure = new Error('The cursor broke.');

async function readText(reader: ReadableStreamDefaultReader<Uint8Array>) {
  return new TextDecoder().decode((await reader.read()).value);
}

describe('a stream', () => {
  test('awaits promises and async iterables at any depth, and projects them', async () => {
    const page = {
      rows: new Cursor((id) => (id < 2 ? { id: setTimeout(1, id), note: 'x' } : undefined)),
      total: { then: (resolve: (total: number) => void) => resolve(2) },
    };

    expect(await textOf(plain.stream(Promise.resolve([page]), { as: t.list(Page) }))).toBe(
      '[{"rows":[{"id":0},{"id":1}],"total":2}]',
    );
  });

  test('leaves out the key of a promise of nothing', async () => {
    expect(await textOf(plain.stream({ a: Promise.resolve(), b: 1 }))).toBe('{"b":1}');
  });

  test.each<[string, (rows: object[]) => unknown]>([
    ['an array', (rows) => rows],
    ['an iterator', (rows) => rows.values()],
    ['a cursor', (rows) => new Cursor((index) => rows[index])],
  ])('writes %s in a field as chunks of about 64 KB', async (_name, source) => {
    const rows = Array.from({ length: 40_000 }, (_, id) => Row.of({ id }));
    const chunks = await chunksOf(plain.stream(Page.of({ rows: source(rows), total: 1 })));

    expect(Buffer.concat(chunks).toString()).toBe(JSON.stringify({ rows, total: 1 }));
    expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThanOrEqual(80 * KB);
    expect(chunks.slice(0, -1).filter(({ length }) => length < 64 * KB)).toEqual([]);
  });

  test('cuts a long string into chunks that own their memory', async () => {
    const value = ['é😀"'.repeat(100_000), 1];
    const chunks = await chunksOf(plain.stream(value));

    expect(Buffer.concat(chunks).toString()).toBe(JSON.stringify(value));
    expect(Math.max(...chunks.map(({ buffer }) => buffer.byteLength))).toBeLessThanOrEqual(80 * KB);
  });

  test('pulls a row only when the consumer has room', async () => {
    const cursor = new Cursor(() => 'x'.repeat(KB - 3));
    const reader = plain.stream({ cursor }).getReader();

    await setTimeout(5);
    expect(cursor.pulled).toBe(0);

    await reader.read();
    await setTimeout(5);
    expect(cursor.pulled).toBe(64);
  });

  test.each([
    ['json', '[{"id":0}'],
    ['ndjson', '{"id":0}\n'],
  ] as const)('sends what it has of %s when the source has to wait', async (format, expected) => {
    expect(await readText(plain.stream(stalled(), { format }).getReader())).toBe(expected);
  });

  test.each([
    [
      'synchronous',
      function* () {
        for (;;) yield 1;
      },
    ],
    ['ever ready', () => new Cursor()],
  ])('lets the event loop turn under an endless %s source', async (_name, source) => {
    const stream = plain.stream(source(), { signal: AbortSignal.timeout(1) });

    await expect(stream.pipeTo(new WritableStream())).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  });
});

describe('a consumer that leaves', () => {
  test('closes every source once, reached or not', async () => {
    const inner = new Cursor();
    const outer = new Cursor(() => ({ inner }));
    const later = new Cursor();
    const reader = plain.stream({ outer, more: [later] }).getReader();

    await reader.read();
    await reader.cancel();

    expect([inner.closed, outer.closed, later.closed, later.pulled]).toEqual([1, 1, 1, 0]);
  });

  test("doesn't close again a source that has ended", async () => {
    const ended = new Cursor(() => undefined);
    const reader = plain.stream([ended, new Cursor()]).getReader();

    await reader.read();
    await reader.cancel();

    expect(ended.closed).toBe(0);
  });

  test('closes a source that a promise gives too late', async () => {
    const cursor = new Cursor();
    const rows = setTimeout(5, cursor);
    const reader = plain.stream({ rows }).getReader();

    await reader.read();
    await reader.cancel();
    await rows;
    await setImmediate();

    expect([cursor.closed, cursor.pulled]).toEqual([1, 0]);
  });

  test.each([true, false])('closes Node and web streams that wait (started: %s)', async (start) => {
    let isCancelled = false;

    const node = new Readable({ objectMode: true, read: () => undefined });
    const web = new ReadableStream({ cancel: () => void (isCancelled = true) });

    for (const source of [node, web]) {
      const reader = plain.stream(source).getReader();

      if (start) await reader.read();

      await reader.cancel();
    }

    expect([node.destroyed, isCancelled]).toEqual([true, true]);
  });

  test("doesn't wait for a generator that is stuck", async () => {
    async function* stuck() {
      yield await never;
    }

    const reader = plain.stream(stuck()).getReader();

    expect(await readText(reader)).toBe('[');
    await expect(reader.cancel()).resolves.toBeUndefined();
  });

  test('by a signal errors the stream, even in a wait', async () => {
    const cursor = stalled();
    const controller = new AbortController();
    const reader = plain.stream(cursor, { signal: controller.signal }).getReader();

    await reader.read();

    const read = reader.read();
    controller.abort(failure);

    await expect(read).rejects.toBe(failure);
    expect(cursor.closed).toBe(1);
  });

  test('by a signal that the source itself aborts closes that source', async () => {
    const controller = new AbortController();
    let isClosed = false;

    function* rows() {
      try {
        controller.abort(failure);
        for (;;) yield 1;
      } finally {
        isClosed = true;
      }
    }

    await expect(textOf(plain.stream(rows(), { signal: controller.signal }))).rejects.toBe(failure);
    await setImmediate();
    expect(isClosed).toBe(true);
  });

  test('before the start pulls nothing', async () => {
    const cursor = new Cursor();
    const signal = AbortSignal.abort(failure);

    await expect(textOf(plain.stream(cursor, { signal }))).rejects.toBe(failure);
    expect([cursor.pulled, cursor.closed]).toEqual([0, 1]);
  });

  test('or that reads to the end leaves no listener on the signal', async () => {
    const { signal } = new AbortController();

    await textOf(plain.stream([1], { signal }));
    await plain.stream([1], { signal }).cancel();
    await errorOf(() => textOf(plain.stream([NaN], { signal })));

    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

describe('a failure', () => {
  test('of the source errors the stream, also while nobody reads', async () => {
    const cursor = new Cursor(async (id) =>
      id === 0 ? 1 : Promise.reject(await setTimeout(5, failure)),
    );
    const reader = plain.stream(cursor).getReader();

    expect(await readText(reader)).toBe('[1');

    await setTimeout(20);
    await expect(reader.read()).rejects.toBe(failure);
    expect(cursor.closed).toBe(0);
  });

  test('of a row has its path, and closes the source', async () => {
    const cursor = new Cursor((id) => ({ id: id === 9000 ? 'x' : id }));
    const error = await errorOf(() => textOf(plain.stream(cursor, { as: t.list(Row) })));

    expect([error.path, cursor.closed]).toEqual(['9000.id', 1]);
  });

  test('to close a source does not hide the first one', async () => {
    const cursor = Object.assign(new Cursor(() => NaN), { return: () => Promise.reject(failure) });

    expect((await errorOf(() => textOf(plain.stream(cursor)))).code).toBe('unsupported_value');
  });

  // The runner fails on an uncaught error or an unhandled rejection.
  test('of a promise in a row that comes while nobody reads is not unhandled', async () => {
    const rows = new Cursor(() => setTimeout(5).then(() => ({ failed: Promise.reject(failure) })));
    const reader = plain.stream(rows).getReader();

    await reader.read();
    await setTimeout(20);
    await expect(reader.read()).rejects.toBe(failure);
  });

  test('of a Node stream before its turn is not an uncaught error', async () => {
    const failed = new Readable({ objectMode: true }).destroy(failure);

    await expect(textOf(plain.stream({ slow: setTimeout(10, 1), failed }))).rejects.toBe(failure);
  });

  test.each<[string, (pair: () => unknown) => unknown]>([
    ['an envelope', (pair) => ({ pair: pair() })],
    ['an instance', (pair) => Page.of({ rows: [], total: pair() })],
    ['a row', (pair) => new Cursor(pair)],
  ])('of a promise in %s before its turn is not an unhandled rejection', async (_name, hold) => {
    const value = hold(() => ({ slow: setTimeout(10, 1), failed: Promise.reject(failure) }));

    await expect(textOf(plain.stream(value))).rejects.toBe(failure);
  });
});
