// Runs the built benchmarks, so it needs `npm run build` first.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { suites } from './suites/index.js';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));

const bench = (...args: string[]) => promisify(execFile)(process.execPath, [main, ...args]);

test.each(suites)('every contender of the suite "%s" gives the right answers', async (name) => {
  const { stdout } = await bench(name, '--check');

  expect(stdout).toMatch(/^ok .*Mapwright/im);
});

test('an unknown suite is refused, with the names of the real ones', async () => {
  await expect(bench('order')).rejects.toMatchObject({
    code: 2,
    stderr: `There is no suite "order". The suites are: ${suites.join(', ')}.\n`,
  });
});
