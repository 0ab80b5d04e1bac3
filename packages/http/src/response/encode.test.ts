import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { t, type TypeLike } from '@mapwright/core';
import { addVary, createHttpBinding, isStreamed, jsonFormatOf } from '@mapwright/http';
import { describe, expect, it, vi } from 'vitest';

const http = createHttpBinding();

const JSON_TYPE = 'application/json; charset=utf-8';

describe('isStreamed', () => {
  it.each([
    ['an iterator', [1].values(), true],
    ['a stream of rows', Readable.from([1]), true],
    ['an envelope', { rows: [1].values() }, true],
    ['a stream of bytes', Readable.from(['a'], { objectMode: false }), false],
    [
      'a stream of bytes that keeps its rows',
      Object.assign(new Readable(), { rows: [1].values() }),
      false,
    ],
    ['an array', [1], false],
    ['a set', new Set([1]), false],
    ['a page with a `next`', { next: '/page/2' }, false],
    ['null', null, false],
  ])('of %s', (_name, value, expected) => {
    expect(isStreamed(value)).toBe(expected);
  });

  it.each<[string, TypeLike | undefined, boolean]>([
    ['no type', undefined, true],
    ['a type that declares it', t.all('array{total: int}', 'array{rows: list<int>}'), true],
    ['a record', 'record<string, list<int>>', true],
    ['a type that leaves it out', t.nullable('array{total: int}'), false],
  ])('calls the getter of rows only if they are sent: %s', (_name, as, expected) => {
    const get = vi.fn(() => [1].values());
    const page = Object.defineProperty({}, 'rows', { get, enumerable: true });

    expect(isStreamed(page, { as })).toBe(expected);
    expect(get).toHaveBeenCalledTimes(Number(expected));
  });
});

describe('jsonFormatOf', () => {
  it.each([
    ['application/json', 'json'],
    ['application/vnd.api+json; charset=utf-8', 'json'],
    ['Application/X-NDJSON; charset=utf-8', 'ndjson'],
    ['application/jsonl', 'ndjson'],
    ['text/csv; name=json.csv', undefined],
    ['text/plain', undefined],
  ])('of %s is %s', (contentType, format) => {
    expect(jsonFormatOf(contentType)).toBe(format);
  });
});

describe('encode', () => {
  it('closes the source for HEAD, and gives an empty body', async () => {
    const rows = new Readable({ objectMode: true, read: () => rows.push(1) });
    const { contentType, body } = await http.encode(rows, { method: 'HEAD' });

    expect([contentType, await text(body as Readable)]).toEqual([JSON_TYPE, '']);
    await expect.poll(() => rows.destroyed).toBe(true);
  });

  it('streams JSON as text/plain, but not as CSV that has "json" in a parameter', async () => {
    const under = (contentType: string) => http.encode([1].values(), { contentType });

    expect(await text((await under('text/plain')).body as Readable)).toBe('[1]');
    await expect(under('text/csv; name=json.csv')).rejects.toThrow('Rows are streamed as JSON');
  });

  it.each([
    [undefined, JSON_TYPE],
    ['application/ndjson', 'application/ndjson'],
    ['Application/JSONL; charset=utf-8', 'application/jsonl'],
    ['application/x-ndjson, */*', 'application/x-ndjson'],
    ['application/x-ndjson;q=0', JSON_TYPE],
    ['application/x-ndjson;q=x', JSON_TYPE],
    ['application/x-ndjson;q=0.5, application/*', JSON_TYPE],
    ['application/x-ndjson;q=0.5, application/json;q=0.1, */*', 'application/x-ndjson'],
    ['application/x-ndjson;note="a;q=0,b"', 'application/x-ndjson'],
    ['text/html;note=",application/x-ndjson,"', JSON_TYPE],
    ['text/html,;;,', JSON_TYPE],
  ])('answers Accept: %s with %s', async (accept, contentType) => {
    const encoded = await http.encode([1, 2].values(), { accept });

    expect(encoded).toMatchObject({ contentType, negotiated: true });
    expect(await text(encoded.body as Readable)).toBe(
      contentType === JSON_TYPE ? '[1,2]' : '1\n2\n',
    );
  });

  it('streams an array, or a source that lies deeper, only when told to', async () => {
    const accept = 'application/x-ndjson';
    const streamed = async (value: unknown) =>
      text((await http.encode(value, { accept, stream: true })).body as Readable);

    expect(await http.encode([1], { accept })).toMatchObject({ body: '[1]', negotiated: false });
    expect(await streamed([1])).toBe('1\n');
    expect(await streamed({ data: { rows: Readable.from([1]) } })).toBe('{"data":{"rows":[1]}}');
  });

  it('closes a source that it was told not to stream', async () => {
    const rows = Readable.from([1]);

    await expect(http.encode(rows, { stream: false })).rejects.toThrow(/stream/);
    expect(rows.destroyed).toBe(true);
  });

  it('closes the source for a signal that is already aborted', async () => {
    const rows = Readable.from([1]);
    const options = { stream: true, signal: AbortSignal.abort() };

    await expect(http.encode({ data: { rows } }, options)).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(rows.destroyed).toBe(true);
  });

  it('fails for a source that rejects with no reason', async () => {
    const rows = {
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- the case at hand
      [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(undefined) }),
    };

    await expect(http.encode(rows)).rejects.toThrow('The source of the response failed.');
  });
});

describe('addVary', () => {
  it.each([
    [undefined, 'Accept'],
    ['Origin', 'Origin, Accept'],
    [['Origin', 'Accept-Language'], 'Origin, Accept-Language, Accept'],
    ['origin, accept', 'origin, accept'],
    ['*', '*'],
  ])('to %j gives %s', (current, expected) => {
    expect(addVary(current, 'Accept')).toBe(expected);
  });
});
