import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import swc from 'unplugin-swc';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

// Tests import each package by its public name, and get its source.
const alias = [
  { find: /^@mapwright\/([^/]+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@mapwright\/([^/]+)\/([^/]+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
];

const shared = { testTimeout: 60_000, hookTimeout: 60_000 };

const legacyDecorators: TestProjectInlineConfiguration = {
  resolve: { alias },
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
};

const standardDecorators: TestProjectInlineConfiguration = {
  resolve: { alias },
  oxc: false,
  plugins: [
    swc.vite({
      tsconfigFile: false,
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform: { decoratorVersion: '2023-11' },
      },
    }),
  ],
};

/**
 * Runs the whole-app tests on the Nest that is installed in one folder of `tools`. pnpm gives the
 * adapter a copy of its own, whose injection tokens an app wouldn't know, so every `@nestjs/*`
 * import is resolved from that folder, as it would be in an app that installed the adapter.
 */
function nestApps(
  major: number,
  folder: string,
  exclude: string[] = [],
): TestProjectInlineConfiguration {
  const manifest = fileURLToPath(new URL(`tools/${folder}/package.json`, import.meta.url));

  return {
    ...legacyDecorators,
    plugins: [
      {
        name: 'one-copy-of-nest',
        enforce: 'pre',
        resolveId(id, _importer, options) {
          return id.startsWith('@nestjs/') ? this.resolve(id, manifest, options) : null;
        },
      },
    ],
    test: {
      ...shared,
      name: `nest ${major}`,
      include: ['tools/nest-apps/src/**/*.test.ts'],
      exclude,
      env: { NEST_MAJOR: String(major) },
      // Loading Nest again for each file would take longer than the tests do.
      isolate: false,
    },
  };
}

export default defineConfig({
  test: {
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: Math.min(availableParallelism(), 8),
    coverage: {
      include: ['packages/*/src/**/*.ts'],
      exclude: ['**/*.test-d.ts', '**/testing/**'],
      reporter: [['text', { skipFull: true }]],
      thresholds: Object.fromEntries(
        readdirSync(packages).map((name) => [`packages/${name}/src/**`, { lines: 95 }]),
      ),
    },
    projects: [
      {
        ...legacyDecorators,
        test: {
          ...shared,
          name: 'generated',
          include: ['{packages,apps,tools}/*/src/**/*.test.ts'],
          exclude: ['**/node_modules/**', 'tools/nest-apps/**'],
        },
      },
      nestApps(12, 'nest-apps'),
      nestApps(11, 'nest-11', ['**/{openapi-plugin,orm-normalizer}*', '**/databases/**']),
      {
        ...legacyDecorators,
        test: {
          ...shared,
          name: 'closures',
          include: ['packages/*/src/**/*.test.ts'],
          // These use Ajv or Arrow, which can't work without generating code.
          exclude: [
            'packages/schema/src/{differences,describe/decorated,describe/foreign}.test.ts',
            'packages/nestjs/src/swagger/document.test.ts',
            'packages/table/src/arrow/**',
          ],
          execArgv: ['--disallow-code-generation-from-strings'],
        },
      },
      {
        ...standardDecorators,
        test: {
          ...shared,
          name: 'standard decorators',
          include: ['packages/decorators/src/**/*.test.ts'],
          exclude: ['**/*.legacy.test.ts'],
        },
      },
      {
        test: {
          name: 'types',
          include: [],
          typecheck: {
            enabled: true,
            only: true,
            include: ['packages/*/src/**/*.test-d.ts'],
            tsconfig: 'tsconfig.json',
            // `npm run typecheck` reports the errors of other files.
            ignoreSourceErrors: true,
          },
        },
      },
    ],
  },
});
