import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { program, tarballs, useConsumer } from './consumer.js';

const consumer = useConsumer(tarballs);

function findChromium(): string {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'chromium'));
  const found = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file));

  if (found === undefined) {
    throw new Error('Put `chromium` on the PATH, or set CHROMIUM to the path of a browser.');
  }

  return found;
}

async function bundle(): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: program('in-browser'), loader: 'ts', resolveDir: consumer.folder },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    write: false,
  });

  return outputFiles.map(({ text }) => text).join('');
}

test('a bundle maps, normalizes and translates under a strict Content-Security-Policy', async () => {
  const script = await bundle();
  const browser = await chromium.launch({ executablePath: findChromium() });

  onTestFinished(() => browser.close());

  const page = await browser.newPage();

  // The page is answered from here, so nothing goes to the network.
  await page.route('**/main.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: script }),
  );
  await page.route('**/index.html', (route) =>
    route.fulfill({
      contentType: 'text/html',
      headers: { 'Content-Security-Policy': "default-src 'none'; script-src 'self'" },
      body: '<!doctype html><script type="module" src="main.js"></script>',
    }),
  );

  const printed = new Promise<string>((resolve, reject) => {
    page.on('console', (message) => message.type() === 'log' && resolve(message.text()));
    page.on('pageerror', reject);
  });

  const [output] = await Promise.all([printed, page.goto('http://localhost/index.html')]);
  const inRussian: unknown = expect.stringMatching(/\p{Script=Cyrillic}/u);

  expect(JSON.parse(output)).toEqual({
    isEvalRefused: true,
    isBooking: true,
    json: '{"seats":2,"day":"2024-02-29T00:00:00.000Z"}',
    streamed: '[{"seats":2,"day":"2024-02-29T00:00:00.000Z"}]',
    faults: [
      { path: 'seats', code: 'too_small', message: inRussian },
      { path: 'day', code: 'invalid_date', message: inRussian },
    ],
  });
});
