// These run the built command in a process of its own.
import { execFileSync, spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished, vi } from 'vitest';
import { enterFolder, folderContent, words } from './testing/command.js';

const command = fileURLToPath(new URL('../bin/mapwright.js', import.meta.url));
const rows = '1,some text\n'.repeat(10_000);

function start(line: string, setUp = ':'): ChildProcessWithoutNullStreams {
  const child = spawn('sh', [
    '-c',
    `${setUp}; exec "$@"`,
    'sh',
    process.execPath,
    command,
    ...words(line),
  ]);

  // The command may leave before it has read all that it is sent.
  child.stdin.on('error', () => undefined);
  onTestFinished(() => void child.kill('SIGKILL'));

  return child;
}

async function endOf(child: ChildProcessWithoutNullStreams) {
  const [stderr, ending] = await Promise.all([text(child.stderr), once(child, 'exit')]);

  return { status: (ending[0] ?? ending[1]) as number | string, stderr };
}

function feedForever(child: ChildProcessWithoutNullStreams, head: string): void {
  function* chunks() {
    yield head;
    for (;;) yield rows;
  }

  Readable.from(chunks()).pipe(child.stdin);
}

it.each([
  ['SIGINT', 0],
  ['SIGTERM', 0],
  ['SIGKILL', 1],
] as const)('leaves the old output whole after %s', async (signal, drafts) => {
  enterFolder({ 'out.json': 'old' });

  const child = start('map - -o out.json');
  const draftSizes = () =>
    readdirSync('.').flatMap((name) => (name.endsWith('.tmp') ? [statSync(name).size] : []));

  child.stdin.write(`a,b\n${rows}`);
  await vi.waitUntil(() => draftSizes()[0], { timeout: 50_000 });
  child.kill(signal);

  expect(await endOf(child)).toEqual({ status: signal, stderr: '' });
  expect(folderContent()['out.json']).toBe('old');
  expect(draftSizes()).toHaveLength(drafts);
});

it('leaves the old output whole when the disk takes no more', async () => {
  const files = { 'in.csv': `a,b\n${rows}`, 'out.json': 'old' };

  enterFolder(files);

  expect(await endOf(start('map in.csv -o out.json', 'ulimit -f 16'))).toEqual({
    status: 2,
    stderr: "error: out.json can't be written: it would be larger than the system allows.\n",
  });
  expect(folderContent()).toEqual(files);
});

it('fails when the disk cuts short the last write to standard output', async () => {
  enterFolder({ 'in.csv': `a,b\n${'1,some text\n'.repeat(1000)}` });

  expect(await endOf(start('map in.csv -f ndjson', 'ulimit -f 16; exec > out'))).toEqual({
    status: 2,
    stderr: "error: Standard output can't be written: it would be larger than the system allows.\n",
  });
});

it('keeps the rejects of a standard input that the output replaces', async () => {
  enterFolder({ 'in.csv': 'a,b\n1,2\n3,4,5\n' });

  expect((await endOf(start('map - -o in.csv', 'exec < in.csv'))).status).toBe(1);
  expect(folderContent()).toEqual({
    'in.csv': 'a,b\r\n1,2\r\n',
    'in.csv.rejects.ndjson': expect.stringContaining('"raw":"3,4,5"') as string,
  });
});

it('ends quietly when its reader leaves', async () => {
  const child = start('map -');

  feedForever(child, 'a,b\n');
  child.stdout.once('data', () => child.stdout.destroy());

  expect(await endOf(child)).toEqual({ status: 0, stderr: '' });
});

it('names the line of an unclosed quote in an endless input', async () => {
  const child = start('map -');

  feedForever(child, 'a,b\n1,2\n3,"x\n');

  expect(await endOf(child)).toEqual({
    status: 2,
    stderr: 'error: stdin:3: This quote is not closed within 64 MB, the limit for a record.\n',
  });
});

it('writes into a named pipe, and leaves it a pipe', async () => {
  enterFolder({ 'in.csv': 'a\n1\n' });
  execFileSync('mkfifo', ['pipe']);

  const [received] = await Promise.all([
    readFile('pipe', 'utf8'),
    endOf(start('map in.csv -o pipe -f ndjson')),
  ]);

  expect([received, statSync('pipe').isFIFO()]).toEqual(['{"a":"1"}\n', true]);
});

it('fails, and leaves no file, when the module of a type crashes', async () => {
  const files = {
    'in.csv': 'id\n7\n',
    'dto.mjs': `
      setImmediate(() => { throw new Error('The connection was lost.'); });
      export default 'array{id: int}';`,
  };

  enterFolder(files);

  expect(await endOf(start('map in.csv -t dto.mjs -o out.json'))).toEqual({
    status: 2,
    stderr: 'error: The connection was lost.\n',
  });
  expect(folderContent()).toEqual(files);
});

it('takes a class from CommonJS, and exits though its module keeps a timer', async () => {
  const core = fileURLToPath(new URL('../../core', import.meta.url));

  enterFolder({
    'in.csv': 'id\n7\n',
    'dto.cjs': `
      const { defineClass } = require(${JSON.stringify(core)});
      class Item {}
      defineClass(Item, { fields: { id: 'int' } });
      setInterval(() => {}, 1000);
      Object.assign(module.exports, { Item });`,
  });

  expect((await endOf(start('map in.csv -t dto.cjs#Item -o out.ndjson'))).status).toBe(0);
  expect(folderContent()['out.ndjson']).toBe('{"id":7}\n');
});
