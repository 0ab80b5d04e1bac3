import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import regexp from 'eslint-plugin-regexp';
import { defineConfig, globalIgnores, type Config } from 'eslint/config';
import typescript from 'typescript-eslint';

/** The packages that each package may import. */
const mayImport: Record<string, string[]> = {
  core: [],
  decorators: ['core'],
  normalizer: ['core'],
  i18n: ['core'],
  sources: ['core'],
  schema: ['core'],
  zod: ['core'],
  formats: ['core'],
  reshape: ['core', 'sources'],
  table: ['core', 'reshape', 'sources'],
  http: ['core', 'i18n', 'normalizer'],
  express: ['core', 'i18n', 'normalizer', 'http'],
  nestjs: ['core', 'i18n', 'normalizer', 'http', 'schema'],
  cli: ['core', 'sources', 'reshape', 'normalizer', 'i18n', 'schema'],
};

const runsInBrowsers = ['core', 'decorators', 'normalizer', 'i18n', 'schema', 'zod', 'formats'];

const tests = ['**/*.test.ts', '**/*.check.ts', '**/*.test-d.ts', '**/testing/**'];

function boundary(name: string, packages: string[]): Config {
  const allowed = packages.includes('core') ? [...packages, 'core/kit'] : packages;
  const patterns = [
    {
      regex: `^@mapwright/(?!(?:${allowed.join('|')})$)`,
      message: `${name} may import only the public entries of: ${allowed.join(', ') || 'nothing'}.`,
    },
  ];

  if (runsInBrowsers.includes(name)) {
    patterns.push({ regex: '^node:', message: `${name} must run in a browser.` });
  }

  return {
    files: [`packages/${name}/src/**`],
    ignores: tests,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'import-x/no-extraneous-dependencies': [
        'error',
        { devDependencies: false, includeInternal: true, packageDir: `packages/${name}` },
      ],
    },
  };
}

export default defineConfig(
  globalIgnores(['**/dist', '**/coverage', '.nx', 'packages/cli/bin']),
  js.configs.recommended,
  typescript.configs.strictTypeChecked,
  {
    languageOptions: {
      parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname },
    },
    plugins: { 'import-x': importX, regexp },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver({ project: './tsconfig.json' })],
    },
    rules: {
      'import-x/no-relative-packages': 'error',
      'regexp/no-super-linear-backtracking': 'error',
      'regexp/no-super-linear-move': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-extraneous-class': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  Object.entries(mayImport).map(([name, allowed]) => boundary(name, allowed)),
  {
    files: ['packages/*/src/**'],
    ignores: tests,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: "SwitchStatement[discriminant.property.name='kind'] > SwitchCase[test=null]",
          message: 'List every kind, so that the compiler points here when one is added.',
        },
      ],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: tests, rules: { '@typescript-eslint/explicit-function-return-type': 'off' } },
);
