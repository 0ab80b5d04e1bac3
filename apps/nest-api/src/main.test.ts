// Runs the built program, so it needs `npm run build` first.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it, onTestFinished, vi } from 'vitest';

function run(PORT: string) {
  const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));

  return promisify(execFile)(process.execPath, [main], { env: { PORT, NO_COLOR: '1' } });
}

it('serves Swagger UI on loopback, at the port of PORT', async () => {
  const running = run('0');
  let log = '';

  running.catch(() => undefined);
  running.child.stdout?.on('data', (text: string) => (log += text));
  onTestFinished(() => void running.child.kill());

  await vi.waitUntil(() => log.includes('/docs'), { timeout: 55_000 });

  const url = new URL(/http:\S+/.exec(log)?.[0] ?? '');

  expect([url.hostname, url.port === '3000']).toEqual(['127.0.0.1', false]);
  expect(await (await fetch(url)).text()).toContain('<div id="swagger-ui">');
});

it('stops at a PORT that is no port', async () => {
  await expect(run('70000')).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('PORT: ') as string,
  });
});
