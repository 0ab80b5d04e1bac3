import { transform } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { program, tarballs, useConsumer } from './consumer.js';

const HEAP = '--max-old-space-size=384';

/** Far above what any case takes, and far below what one that is not linear would. */
const timeout = 30_000;

const consumer = useConsumer(tarballs);

beforeAll(async () => {
  consumer.write('hostile.mjs', (await transform(program('hostile'), { loader: 'ts' })).code);
});

test.for([
  ['a million levels', 'too_deep'],
  ['a million levels of JSON text', 'too_deep'],
  ['a million levels to write', 'too_deep'],
  ['a nest of overlapping unions', 'no_union_match'],
  ['a million unknown keys', 'unexpected_key,too_many_errors'],
  ['a 100 MB string', 'invalid_format,invalid_date,too_long'],
  ['a circle', 'too_deep'],
  ['a YAML alias bomb', 'too_large'],
] as const)('%s is refused as %s, in a small heap', { timeout }, async ([name, codes]) => {
  expect(await consumer.run('node', HEAP, 'hostile.mjs', name)).toBe(`${codes}\n`);
});
