// `validator` is CommonJS, and Node and bundlers disagree on what its default export is. This project
// has neither libphonenumber-js nor validator's types.
import { basename } from 'node:path';
import { listProjects } from 'build-tools/workspace';
import { build, transform } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { program, tarballOf, useConsumer } from './consumer.js';

const consumer = useConsumer(
  listProjects('packages')
    .filter(({ id }) => id === 'core' || id === 'formats')
    .map(tarballOf),
);

async function bundle(contents: string): Promise<{ code: string; validators: string[] }> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, loader: 'ts', resolveDir: consumer.folder },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    metafile: true,
  });

  const validators = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.keys(inputs))
    .filter((file) => file.includes('/validator/') && !file.includes('/util/'))
    .map((file) => basename(file, '.js'));

  return { code: outputFiles.map(({ text }) => text).join(''), validators };
}

describe('every format of the main entry works', () => {
  const source = program('every-format');

  test.each([
    ['as an ES module', 'esm.mjs', () => transform(source, { loader: 'ts', format: 'esm' })],
    ['as CommonJS', 'cjs.cjs', () => transform(source, { loader: 'ts', format: 'cjs' })],
    ['in a bundle', 'bundle.mjs', () => bundle(source)],
  ])('%s', async (_way, file, compile) => {
    consumer.write(file, (await compile()).code);

    expect(JSON.parse(await consumer.run('node', file))).toEqual({ count: 19, broken: [] });
  });
});

test.each([
  ['ip', ['isIP']],
  ['iban', ['isIBAN']],
  ['slug', []],
])('a bundle of %s holds no other format', async (name, expected) => {
  const { code, validators } = await bundle(`export { ${name} } from '@mapwright/formats';`);

  expect(validators).toEqual(expected);
  expect(code).not.toMatch(/postal-code|credit-card|country-code|hex-color|object-id|"ZM"/);
});

test('the phone entry names the package that it lacks', async () => {
  await expect(
    consumer.run('node', '--eval', "require('@mapwright/formats/phone')"),
  ).rejects.toThrow("Cannot find module 'libphonenumber-js/max'");
});
