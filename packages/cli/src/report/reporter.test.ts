import { Readable } from 'node:stream';
import { expect, it } from 'vitest';
import { mapwright, mapwrightIn, Screen } from '../testing/command.js';

const ERASE = '\r\x1b[K';
const files = { 'in.csv': 'id\n1\n' };

it('shows twenty rejected records and each hint once, and counts the rest', async () => {
  const { stderr } = await mapwrightIn(
    { 'in.csv': `a;b\n${'1,5;x\n'.repeat(1021)}` },
    "map in.csv -t 'array{a: float, b: string}'",
  );
  const lines = stderr.trimEnd().split('\n');

  expect(lines).toHaveLength(23);
  expect(lines.slice(-3)).toEqual([
    'in.csv:21 a: Expected a number, but got "1,5".',
    '…and 1,001 more rejected records.',
    '1,021 records read: 0 mapped, 1,021 rejected.',
  ]);
});

it('shows ten faults of a record, and ten dropped keys', async () => {
  const wide = Object.fromEntries(Array.from('abcdefghijkl', (key) => [key, 0]));
  const input = { 'in.json': JSON.stringify([{ id: 1, ...wide }]) };
  const line = "map in.json -t 'array{id: int}'";

  expect((await mapwrightIn(input, line)).stderr).toContain('"i", "j" and 2 more.\n');
  expect((await mapwright(`${line} --unknown-keys reject`)).stderr).toContain(
    'in.json:1: …and 2 more faults.\n',
  );
});

it('admits that it stopped counting dropped keys', async () => {
  const wide = Object.fromEntries(Array.from({ length: 1500 }, (_, index) => [`k${index}`, 0]));
  const { stderr } = await mapwrightIn(
    { 'in.json': JSON.stringify([wide]) },
    "map in.json -t 'array{id?: int}'",
  );

  expect(stderr).toMatch(/Dropped at least "k0", .* and 990 more\.\n$/);
});

it.each(['drop', 'reject'])(
  'keeps escape codes in a key from the terminal, with %s',
  async (action) => {
    const input = { 'in.json': JSON.stringify([{ id: 1, '\x1b[2J\nx': 0 }]) };
    const { stderr } = await mapwrightIn(
      input,
      `map in.json -t 'array{id: int}' --unknown-keys ${action}`,
    );

    expect(stderr).toContain('\\u001b[2J\\u000ax');
    expect(stderr).not.toContain('\x1b');
  },
);

it('draws a bar that fits the terminal, and erases it before the summary', async () => {
  const { stderr } = await mapwrightIn(files, 'map in.csv', {
    stderr: new Screen(true, 20),
    env: { NO_COLOR: '1' },
  });

  expect(stderr).toBe(`${ERASE}████ 100%  1 record${ERASE}1 record read: 1 mapped, 0 rejected.\n`);
});

it('counts bytes where the size is unknown, in colour', async () => {
  const { stderr } = await mapwright('map -', {
    stdin: Readable.from(['[{}]']),
    stderr: new Screen(true),
  });

  expect(stderr).toBe(
    `${ERASE}0.0 MB  1 record${ERASE}1 record read: \x1b[32m1 mapped\x1b[0m, \x1b[2m0 rejected\x1b[0m.\n`,
  );
});

it.each([
  [
    'records go to the screen',
    '',
    true,
    { NO_COLOR: '1' },
    '1 record read: 1 mapped, 0 rejected.\n',
  ],
  ['the terminal is dumb', '', false, { TERM: 'dumb' }, '1 record read: 1 mapped, 0 rejected.\n'],
  ['told to be quiet', '--quiet', false, {}, ''],
])('draws no bar when %s', async (_name, flags, isTTY, env, expected) => {
  const terminal = { stdout: new Screen(isTTY), stderr: new Screen(true), env };

  expect((await mapwrightIn(files, `map in.csv ${flags}`, terminal)).stderr).toBe(expected);
});
