import { pathToFileURL } from 'node:url';
import { listEntryPoints, root } from 'build-tools/workspace';
import { transform } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { peers, program, tarballs, useConsumer } from './consumer.js';

// git gives what is committed, so this way doesn't see changes in the working tree.
const ways = [
  { way: 'packs/*.tgz', sources: tarballs, prefix: '@mapwright/' },
  { way: 'git+file://', sources: [`git+${pathToFileURL(root).href}`], prefix: 'mapwright/' },
];

describe.each(ways)('npm install $way', ({ sources, prefix }) => {
  const consumer = useConsumer(sources);
  const rename = (code: string): string => code.replaceAll('@mapwright/', prefix);

  test('gives ES module and CommonJS builds that work together', async () => {
    const { code } = await transform(rename(program('both-builds')), {
      loader: 'ts',
      tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    });
    const outcome = {
      isAccount: true,
      json: '{"id":7}',
      isMappingError: true,
      faults: [{ path: 'id', code: 'too_small', message: 'Trop peu.' }],
    };

    consumer.write('both-builds.mjs', code);

    expect(JSON.parse(await consumer.run('node', 'both-builds.mjs'))).toEqual({
      areTwoCopies: true,
      outcomes: [outcome, outcome],
    });
  });

  test('gives the command', async () => {
    const args = [
      'map',
      'people.csv',
      '--type',
      'array{id: int, name: string}',
      '--format',
      'ndjson',
    ];

    consumer.write('people.csv', 'id,name\n1,Ada\n');

    expect(await consumer.run('node_modules/.bin/mapwright', ...args)).toBe(
      '{"id":1,"name":"Ada"}\n',
    );
  });

  describe('with the peers added', () => {
    beforeAll(() => consumer.install(peers));

    test.each(listEntryPoints().map(({ specifier }) => rename(specifier)))(
      '%s has the same exports under import and require',
      async (specifier) => {
        const exportsUnder = (type: string, load: string): Promise<string> =>
          consumer.run(
            'node',
            `--input-type=${type}`,
            '--eval',
            `console.log(Object.keys(${load}('${specifier}')).sort().join())`,
          );

        const imported = await exportsUnder('module', 'await import');

        expect(imported).toMatch(/^\w/);
        expect(await exportsUnder('commonjs', 'require')).toBe(imported);
      },
    );
  });
});
