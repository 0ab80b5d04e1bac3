import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { readRecords, SourceError, type RecordFormat } from '@mapwright/sources';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { collect, entriesOf, faultOf, recordsOf, saveFile, streamOf } from '../testing/reading.js';

const two = [{ a: 'x' }, { a: 'y' }];

function endless(start: string, repeated: string): Readable {
  const chunk = Buffer.from(repeated.repeat(65_536 / repeated.length));

  return Readable.from(
    (function* () {
      yield Buffer.from(start);
      for (;;) yield chunk;
    })(),
  );
}

describe('the format', () => {
  it.each([
    ['a.CSV', 'a\nx\ny', 'csv'],
    ['a.tsv', 'a\nx\ny', 'tsv'],
    ['a.yml', '- a: x\n- a: y', 'yaml'],
    ['a.jsonl', '{"a":"x"}\r\r{"a":"y"}', 'ndjson'],
    ['a.jsonl', '[{"a":"x"},{"a":"y"}]\n', 'json'],
    ['a.json', '{"a":"x"}\n\uFEFF{"a":"y"}\n', 'ndjson'],
    ['a.json', '{\n"a":"x"\n}\n{\n"a":"y"\n}', 'json'],
    ['a.txt', 'a,\nx,\ny,', 'csv'],
    [undefined, ' [\n  \n \n \n{"a":"x"},{"a":"y"}]', 'json'],
    [undefined, '{"a":"x"}\n{"a":"y"}', 'ndjson'],
    [undefined, '# people, two\n---\n- a: x\n- a: y', 'yaml'],
  ])('of %s holding %j is %s', async (file, text, format) => {
    const reader = readRecords(streamOf(text, 1), { file });

    expect(await reader.layout()).toMatchObject({ format });
    expect((await collect(reader)).map(({ record }) => record)).toEqual(two);
  });

  it.each([
    [undefined, 'a\nx\ny'],
    [undefined, '<a b="1,2"/>'],
    [undefined, 'a: 1, 2\nb: 3, 4'],
    ['a.csv', '[{"a":1,"b":2}]'],
  ])('of %s holding %j is not guessed', async (file, text) => {
    expect(await faultOf(() => readRecords(streamOf(text), { file }).layout())).toMatchObject({
      code: 'unknown_format',
      option: 'format',
    });
  });

  it.each([
    { format: 'xml' as RecordFormat },
    { encoding: 'hex' },
    { encoding: 'klingon' },
    { delimiter: '::' },
  ])('is not read with %j', async (options) => {
    expect(await faultOf(() => readRecords('a.csv', options))).toMatchObject({
      code: 'invalid_option',
      option: Object.keys(options)[0],
    });
  });
});

describe('JSON records', () => {
  it.each([
    ['ndjson', '{"a":9007199254740993}\r\n\r\n{"a":}\r\n[1]', 6],
    ['json', '[{"a":9007199254740993}\r\n,\r\n {"a":},\r\n[1]]', 7],
  ] as const)('go on after a bad one in %s', async (format, text, column) => {
    expect(await entriesOf(text, { format }, 1)).toMatchObject([
      { record: { a: 9007199254740993n }, line: 1 },
      { error: { code: 'invalid_syntax', line: 3, column }, line: 3, raw: '{"a":}' },
      { record: [1], line: 4 },
    ]);
  });

  it.each([
    ['', 'Line 1, column 1: The JSON ends where an array of records should be.'],
    ['12', 'Line 1, column 1: Expected an array of records, but found "12".'],
    ['[1,\n2', 'Line 2, column 2: The JSON ends where a record should be.'],
    ['[{},\n{"a":1', 'Line 2, column 7: The JSON ends where "," or "}" should be.'],
    ['[{},\n{"a":"x},\n{"a":"y"}]', 'Line 2, column 6: This quote is not closed on its line.'],
    ['[{},\n]', 'Line 2, column 1: JSON does not allow a comma after the last item.'],
    ['[{} {}]', 'Line 1, column 5: Expected "," or "]", but found "{".'],
    [
      '[]\n[]',
      'Line 2, column 1: Expected nothing after the array, but found "[". Set the `format` option.',
    ],
  ])('stop at %j', async (text, message) => {
    expect((await faultOf(() => recordsOf(text, { format: 'json' }))).message).toBe(message);
  });

  it('equal those of JSON.parse, however the input is cut', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.jsonValue()),
        fc.nat(2),
        fc.integer({ min: 1, max: 20 }),
        async (list, indent, size) => {
          const text = JSON.stringify(
            list,
            (_key, value: unknown) => (typeof value === 'number' ? value % 1e9 : value),
            indent,
          );

          expect(await recordsOf(text, { format: 'json' }, size)).toEqual(JSON.parse(text));
        },
      ),
      { seed: 2, numRuns: 200 },
    );
  });
});

it('gives the line of each item of a YAML list, and refuses anything else', async () => {
  expect(await entriesOf('# two\n- a: x\n\n- a: y', { format: 'yaml' })).toEqual([
    { record: two[0], line: 2 },
    { record: two[1], line: 4 },
  ]);
  expect(await faultOf(() => recordsOf('a: x', { format: 'yaml' }))).toMatchObject({
    code: 'not_a_list',
  });
});

describe('a reader', () => {
  it('takes a path, a URL, a file stream, a web stream and a stream of text', async () => {
    const path = await saveFile('a.csv', 'a\nx\ny\n');
    const lines = '{"a":"x"}\n{"a":"y"}';

    for (const input of [
      path,
      pathToFileURL(path),
      createReadStream(path),
      new Blob([lines]).stream(),
      Readable.from([lines]),
    ]) {
      expect((await collect(readRecords(input))).map(({ record }) => record)).toEqual(two);
    }
  });

  it('gives batches, counts bytes, and can be used once', async () => {
    const text = `a,b\n${'é,2\n'.repeat(50_000)}`;
    const reader = readRecords(streamOf(text, 1e6));
    const [batches] = await Promise.all([collect(reader.batches()), reader.layout()]);

    expect(batches).toHaveLength(4);
    expect(batches.flat()).toHaveLength(50_000);
    expect(reader.bytesRead).toBe(250_004);
    await expect(collect(reader)).rejects.toThrow('These records have been read.');
  });

  it.each([
    ['a,b\n', '1,2\n'],
    ['', '{"a":1}\n'],
    ['[', '{"a":1},'],
  ])('reads no further than it must after %j, and closes the stream', async (start, repeated) => {
    const stream = endless(start, repeated);
    const reader = readRecords(stream);

    for await (const { record } of reader) if (record) break;

    expect(reader.bytesRead).toBeLessThan(200_000);
    expect(stream.destroyed).toBe(true);
  });

  it('gives the records before a fault that ends the reading', async () => {
    const batches = readRecords(streamOf('a,b\n1,2\n"')).batches();

    expect((await batches.next()).value).toEqual([{ record: { a: '1', b: '2' }, line: 2 }]);
    await expect(batches.next()).rejects.toMatchObject({ code: 'unclosed_quote' });
  });

  it('says why an input cannot be read', async () => {
    expect((await faultOf(() => collect(readRecords('none.csv')))).message).toBe(
      'none.csv: There is no such file.',
    );
    expect(await faultOf(() => collect(readRecords(Readable.from([{}]))))).toMatchObject({
      code: 'unreadable',
    });
  });

  it.each([
    ['csv', 'a,b\n1,2\n3,"x\n', '4,y\n', { code: 'unclosed_quote', line: 3, column: 3 }],
    ['csv', 'a,b\n1,', 'x', { code: 'too_large', line: 2 }],
    ['ndjson', '{}\n{"a":"', 'x', { code: 'too_large', line: 2 }],
    ['json', '[{},\n{"a":"', 'x', { code: 'too_large', line: 2 }],
    ['yaml', '', '- 1\n', { code: 'too_large', line: 1 }],
  ] as const)(
    'stops at 64 MB of one %s record that starts %j',
    async (format, start, repeated, fault) => {
      const reader = readRecords(endless(start, repeated), { format });

      expect(await faultOf(() => collect(reader))).toMatchObject(fault);
      expect(Math.round(reader.bytesRead / 2 ** 20)).toBe(64);
    },
  );
});

it.each([undefined, 'csv', 'tsv', 'ndjson', 'json', 'yaml'] as const)(
  'gives one outcome for any %s input, however it is cut',
  async (format) => {
    const piece = fc.constantFrom(
      ...'{ } [ ] " "a" : , ; \t \n \r \\ 1 a - & * ! # é \0 sep='.split(' '),
      ' ',
      '- ',
    );
    const outcome = (text: string, size: number) =>
      entriesOf(text, { format }, size).then(
        (entries) => entries.map(({ record, line, raw }) => [record, line, raw]),
        (error: unknown) => {
          if (error instanceof SourceError) return [error.code, error.line];

          throw error;
        },
      );

    await fc.assert(
      fc.asyncProperty(fc.string({ unit: piece, maxLength: 30, size: 'max' }), async (text) => {
        expect(await outcome(text, 1)).toEqual(await outcome(text, 999));
      }),
      { seed: 3, numRuns: 500 },
    );
  },
);

it.each([
  ['ndjson', '{"a":"x"}\n{"a":1,"a":2}\n{"a":"y"}'],
  ['json', '[{"a":"x"},{"a":1,"a":2},{"a":"y"}]'],
] as const)('rejects a record of %s that has a key twice, and goes on', async (format, text) => {
  expect(await recordsOf(text, { format })).toEqual([{ a: 'x' }, 'duplicate_key', { a: 'y' }]);
});
