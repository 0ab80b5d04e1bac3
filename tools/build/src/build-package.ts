// Builds the package in the working directory twice, since Jest can't load ES modules.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');

function compile(...flags: string[]): void {
  execFileSync(process.execPath, [compiler, '--declaration', ...flags], { stdio: 'inherit' });
}

rmSync('dist', { recursive: true, force: true });

compile('--outDir', 'dist/esm');

compile(
  '--outDir',
  'dist/cjs',
  '--module',
  'commonjs',
  '--moduleResolution',
  'bundler',
  '--noCheck',
);
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
