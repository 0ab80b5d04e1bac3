import { ok } from 'node:assert';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { aheadOf, runChild, target, type Bench } from '../harness/index.js';
import type { Library } from '../workloads/start-up/first-map.js';

const firstMap = new URL('../workloads/start-up/first-map.js', import.meta.url);
const libraries: Library[] = ['Mapwright', 'zod', 'Valibot', 'class-validator'];

async function kilobytesOfCore(): Promise<number> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(import.meta.resolve('@mapwright/core'))],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const code = outputFiles.map(({ text }) => text).join('');

  ok(code.includes('MapperBuilder'), 'The bundle lacks the mapper.');

  return gzipSync(code, { level: 9 }).length / 1000;
}

export default async function (bench: Bench): Promise<void> {
  await bench.survey({
    title: 'Import, declare the order and map the first',
    unit: 'ms',
    contenders: libraries.map((name) => ({
      name,
      measure: () => runChild<number>(firstMap, [name]),
    })),
    targets: [aheadOf('Mapwright', ['zod'])],
    rounds: 11,
  });

  await bench.survey({
    title: 'Size of every export, minified and gzipped',
    unit: 'KB',
    contenders: [{ name: 'Mapwright core', measure: kilobytesOfCore }],
    targets: [target('at most 25 KB', (figure) => figure('Mapwright core') <= 25)],
    rounds: 1,
  });
}
