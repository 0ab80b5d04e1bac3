import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { Writable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import {
  enterFolder,
  folderContent,
  mapwright,
  mapwrightIn,
  parseLines,
} from '../testing/command.js';

const table = 'id,name\n007,Zoë\n';

function failingWith(code: string): Writable {
  return new Writable({
    write: (_chunk, _encoding, done) => done(Object.assign(new Error(code), { code })),
  });
}

it.each([
  ['out.json', '', table, '[\n  {"id":"007","name":"Zoë"}\n]\n'],
  ['out.JSONL', '', table, '{"id":"007","name":"Zoë"}\n'],
  ['out.csv', '', table, 'id,name\r\n007,Zoë\r\n'],
  ['out.txt', '--format ndjson', table, '{"id":"007","name":"Zoë"}\n'],
  ['out.json', '', 'id,name\n', '[]\n'],
  ['out.csv', '', 'id,name\n', 'id,name\r\n'],
  ['out.csv', '', '', ''],
])('writes %s %s from %j', async (name, flags, input, output) => {
  expect((await mapwrightIn({ 'in.csv': input }, `map in.csv -o ${name} ${flags}`)).status).toBe(0);
  expect(folderContent()).toEqual({ 'in.csv': input, [name]: output });
});

describe('CSV', () => {
  it('has a column for a key that only the last record has', async () => {
    const files = { 'in.ndjson': `${'{"a": "é"}\n'.repeat(20_000)}{"b": 2}\n` };

    expect((await mapwrightIn(files, 'map in.ndjson -f csv')).stdout).toBe(
      `a,b\r\n${'é,\r\n'.repeat(20_000)},2\r\n`,
    );
  });

  it('keeps formulas as text, numbers as numbers and nested values as JSON', async () => {
    const files = {
      'in.json': '[{"=a": "=1+1", "n": -9007199254740993, "o": {"p": [1]}, "z": null},\n5]',
    };

    expect(await mapwrightIn(files, 'map in.json -f csv -q')).toEqual({
      status: 1,
      stdout: `'=a,n,o,z\r\n'=1+1,-9007199254740993,"{""p"":[1]}",\r\n`,
      stderr: 'in.json:2: Only an object can be a row of CSV.\n',
    });
  });
});

describe('writing over the input', () => {
  const line = "map in.ndjson -o in.ndjson -t 'array{id: int}'";

  it('replaces it, with its permissions, through a link', async () => {
    enterFolder({ real: '{"id": 1, "x": 2}\n'.repeat(10_000) });
    chmodSync('real', 0o660);
    symlinkSync('real', 'in.ndjson');

    const output = '{"id":1}\n'.repeat(10_000);

    expect((await mapwright(line)).status).toBe(0);
    expect(folderContent()).toEqual({ real: output, 'in.ndjson': output });
    expect([statSync('real').mode & 0o777, lstatSync('in.ndjson').isSymbolicLink()]).toEqual([
      0o660,
      true,
    ]);
  });

  it('saves the rejected records in a new file beside it', async () => {
    const files = {
      'in.ndjson': '{"id": 1}\n{"id": "x"}\n',
      'in.ndjson.rejects.ndjson': 'earlier',
    };
    const { stderr } = await mapwrightIn(files, line);
    const { 'in.ndjson.rejects-2.ndjson': rejects, ...others } = folderContent();

    expect(stderr).toContain('1 rejected (saved in in.ndjson.rejects-2.ndjson).');
    expect(others).toEqual({ ...files, 'in.ndjson': '{"id":1}\n' });
    expect(parseLines(rejects)).toMatchObject([{ record: { id: 'x' } }]);
  });

  it('leaves it as it was when its end is unreadable', async () => {
    const files = { 'in.csv': `a,b\n${'1,2\n'.repeat(50_000)}3,"4` };

    expect((await mapwrightIn(files, 'map in.csv -o in.csv')).stderr).toBe(
      'error: in.csv:50002: This quote is never closed.\n',
    );
    expect(folderContent()).toEqual(files);
  });
});

it('leaves an array on standard output open when the input breaks off', async () => {
  expect(await mapwrightIn({ 'in.json': '[{"a": 1}, {"a"' }, 'map in.json')).toMatchObject({
    status: 2,
    stdout: '[\n  {"a":1}',
  });
});

it.each([
  ['EPIPE', 0, ''],
  ['ENOSPC', 2, "error: Standard output can't be written: the disk is full.\n"],
])('ends on %s from standard output with status %i', async (code, status, stderr) => {
  const files = { 'in.csv': table };

  expect(
    await mapwrightIn(files, 'map in.csv --rejects r', { stdout: failingWith(code) }),
  ).toMatchObject({ status, stderr });
  expect(folderContent()).toEqual(files);
});
