import { listEntryPoints, root } from 'build-tools/workspace';
import { describe, expect, test } from 'vitest';
import { locked, peers, program, tarballs, useConsumer } from './consumer.js';

const versions = ['5.9.3', '6.0.3', '7.1.2'];

const decorators = {
  legacy: { experimentalDecorators: true, emitDecoratorMetadata: true },
  standard: {},
};

const consumer = useConsumer([
  ...tarballs,
  ...peers,
  locked(root, '@types/node'),
  ...versions.map((version) => `typescript-${version}@npm:typescript@${version}`),
]);

describe.each(versions)('TypeScript %s', (version) => {
  function compile(files: string[], options: object): Promise<string> {
    const compilerOptions = {
      target: 'es2022',
      module: 'nodenext',
      types: ['node'],
      strict: true,
      ...options,
    };

    consumer.write('tsconfig.json', JSON.stringify({ files, compilerOptions }));

    return consumer.run('node', `node_modules/typescript-${version}/bin/tsc`);
  }

  test.each(Object.entries(decorators))(
    'builds a program with %s decorators',
    async (kind, options) => {
      const outDir = `${kind}-${version}`;

      consumer.write('decorated.mts', program('decorated'));
      consumer.write('decorated.cts', program('decorated'));

      await compile(['decorated.mts', 'decorated.cts'], { ...options, outDir, skipLibCheck: true });

      for (const file of ['decorated.mjs', 'decorated.cjs']) {
        expect(await consumer.run('node', `${outDir}/${file}`)).toBe(
          "ADA@EXAMPLE.COM [ Money { cents: 250, currency: 'EUR' } ]\n",
        );
      }
    },
  );

  // Nest's default tsconfig has `declaration`, which must be able to name every inferred type.
  test.each(Object.entries(decorators))(
    'emits the declarations of a library with %s decorators',
    async (kind, options) => {
      const outDir = `library-${kind}-${version}`;

      consumer.write('library.mts', program('library'));

      expect(
        await compile(['library.mts'], {
          ...options,
          outDir,
          declaration: true,
          skipLibCheck: true,
        }),
      ).toBe('');
    },
  );

  test('finds no error in the declarations of any entry point', async () => {
    const imports = listEntryPoints().map(
      ({ specifier }, index) => `export * as entry${index} from '${specifier}';\n`,
    );

    consumer.write('everything.mts', imports.join(''));
    consumer.write('everything.cts', imports.join(''));

    // Without skipLibCheck the declarations of the peers are checked too, and they aren't ours.
    const report = await compile(['everything.mts', 'everything.cts'], { noEmit: true }).catch(
      String,
    );
    const errors = report.split('\n').filter((line) => line.includes('error TS'));

    expect(errors.filter((line) => !/^node_modules\/(?!@mapwright\/)/.test(line))).toEqual([]);
    expect(report === '' || errors.length > 0, report).toBe(true);
  });
});
