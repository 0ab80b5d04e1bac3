// Runs the built program, so it needs `npm run build` first.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));

function start(port: string) {
  const child = spawn(process.execPath, [main], { env: { ...process.env, PORT: port } });
  onTestFinished(() => void child.kill());

  return child;
}

// PostgreSQL is slow to start on a busy machine.
it('listens on loopback, at the port that PORT gives', { timeout: 180_000 }, async () => {
  const { stdout, stderr } = start('0');

  // If it ends instead, its complaint fails the test.
  const line = String(await Promise.race([once(stdout, 'data'), text(stderr)]));
  expect(line).toMatch(/^Listening on /);

  const url = new URL(line.replace('Listening on ', ''));

  expect(url.hostname).toBe('127.0.0.1');
  expect(url.port).not.toBe('3000');
  expect(await (await fetch(url)).json()).toEqual([]);
});

it('says what is wrong with PORT', async () => {
  const child = start('http');
  const [complaint] = await Promise.all([text(child.stderr), once(child, 'close')]);

  expect(child.exitCode).toBe(1);
  expect(complaint).toBe('PORT: Expected a whole number, but got "http".\n');
});
