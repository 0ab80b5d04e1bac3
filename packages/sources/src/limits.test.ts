import { Source } from '@mapwright/sources';
import { describe, expect, it } from 'vitest';
import { faultOf, recordsOf } from './testing/reading.js';

const MILLION = 1_000_000;

describe('a nest a million deep', () => {
  const lists = '['.repeat(MILLION) + ']'.repeat(MILLION);
  const objects = `${'{"a":'.repeat(MILLION)}1${'}'.repeat(MILLION)}`;

  it.each([
    ['json', 'lists', lists],
    ['json', 'objects', objects],
    ['json', 'unclosed lists', '['.repeat(MILLION)],
    ['yaml', 'lists', lists],
    ['yaml', 'objects', objects],
    ['yaml', 'unclosed lists', '['.repeat(MILLION)],
    ['yaml', 'pairs in lists', '[a: '.repeat(MILLION)],
    ['yaml', 'block lists', '- '.repeat(MILLION)],
    ['yaml', 'explicit keys', '? '.repeat(MILLION)],
  ] as const)('is refused as %s %s', async (format, _name, text) => {
    expect(await faultOf(() => Source[format](text))).toMatchObject({ code: 'too_deep', line: 1 });
  });

  it.each([
    ['ndjson', `1\n${lists}\n2`],
    ['json', `[1,${lists},2]`],
  ] as const)('costs one record of %s', async (format, text) => {
    expect(await recordsOf(text, { format })).toEqual([1, 'too_deep', 2]);
  });
});

describe('YAML aliases', () => {
  const levels = (write: (alias: string) => string) =>
    Array.from({ length: 40 }, (_, level) => `- &a${level + 1} ${write(`*a${level}`)}`).join('\n');

  it.each([
    ['lists', `- &a0 x\n${levels((alias) => `[${alias}, ${alias}]`)}`],
    ['merges', `- &a0 {k: 1}\n${levels((alias) => `{<<: [${alias}, ${alias}]}`)}`],
    ['long text', `- &a ${'x'.repeat(100_000)}\n${'- *a\n'.repeat(5000)}`],
  ])('are refused as a bomb of %s', async (_name, text) => {
    expect(await faultOf(() => Source.yaml(text))).toMatchObject({ code: 'too_large' });
  });

  it('cannot build a nest past the limit', async () => {
    const wrap = (inner: string) => '['.repeat(300) + inner + ']'.repeat(300);

    expect(await faultOf(() => Source.yaml(`- &a ${wrap('')}\n- ${wrap('*a')}`))).toMatchObject({
      code: 'too_deep',
    });
  });

  it('may give defaults to thousands of records', async () => {
    const text = `- &base {plan: free, seats: 1}\n${'- {<<: *base, seats: 2}\n'.repeat(3000)}`;

    expect((await recordsOf(text, { format: 'yaml' }))[3000]).toEqual({ plan: 'free', seats: 2 });
  });
});

it('refuses YAML of more than two million tokens', async () => {
  expect(await faultOf(() => Source.yaml(`a: 1${'\n'.repeat(2 * MILLION)}`))).toMatchObject({
    code: 'too_large',
  });
});

it('stops at the first of a million stray YAML brackets', async () => {
  expect(await faultOf(() => Source.yaml(']'.repeat(MILLION)))).toMatchObject({
    code: 'invalid_syntax',
    column: 1,
  });
});
