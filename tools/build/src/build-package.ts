// Builds the package in the working directory as ES modules and, since Jest can't load those, as
// CommonJS. Each is bundled, because loading a hundred small files takes longer than running them.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { rollup } from 'rollup';
import { readManifest } from './workspace.js';

const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const MODULES = 'dist/modules';

/** From each entry point's name in dist/esm, such as `arrow/index`, to its compiled module. */
function listInputs(): Record<string, string> {
  const names = Object.values(readManifest('.').exports ?? {}).flatMap((builds) =>
    typeof builds === 'string' ? [] : builds.import.slice('./dist/esm/'.length, -'.js'.length),
  );

  return Object.fromEntries(names.map((name) => [name, `${MODULES}/${name}.js`]));
}

rmSync('dist', { recursive: true, force: true });

execFileSync(
  process.execPath,
  [compiler, '--outDir', MODULES, '--declaration', '--declarationDir', 'dist/esm'],
  { stdio: 'inherit' },
);
cpSync('dist/esm', 'dist/cjs', { recursive: true });

const bundle = await rollup({
  input: listInputs(),
  external: (id, importer) => importer !== undefined && !id.startsWith('.') && !isAbsolute(id),
  treeshake: false,
  // What TypeScript's helpers for decorators find as `this` in a module.
  context: 'undefined',
});

const output = { chunkFileNames: 'shared.js', minifyInternalExports: false };

await bundle.write({ ...output, dir: 'dist/esm', format: 'es' });
await bundle.write({
  ...output,
  dir: 'dist/cjs',
  format: 'cjs',
  esModule: true,
  interop: 'auto',
  dynamicImportInCjs: false,
});

writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
rmSync(MODULES, { recursive: true });
