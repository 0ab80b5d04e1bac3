import { deepStrictEqual, ok } from 'node:assert';
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { aheadOf, within, type Bench } from '../harness/index.js';
import { SALE, writeSales } from '../workloads/command/sales.js';

const SCRIPT = 'csv-parse, zod and JSON.stringify';
const FEW = 'Mapwright, 1 million rows';
const MANY = 'Mapwright, 10 million rows';

const command = new URL('bin/mapwright.js', import.meta.resolve('@mapwright/cli/package.json'));
const script = new URL('../workloads/command/script.js', import.meta.url);
const peakMemory = new URL('../workloads/command/peak-memory.js', import.meta.url);

interface Job {
  readonly path: string;
  /** Of the right output. */
  readonly digest: string;
}

interface Cost {
  readonly milliseconds: number;
  readonly megabytes: number;
}

/** Runs a program from start to exit, and checks every byte that it prints. */
async function costOf(program: URL, args: readonly string[], job: Job): Promise<Cost> {
  const start = performance.now();
  const nodeArgs = ['--import', peakMemory.href, fileURLToPath(program), ...args, job.path];
  const child = spawn(process.execPath, nodeArgs);
  const output = createHash('sha1');

  child.stdout.on('data', (chunk: Buffer) => output.update(chunk));

  const [stderr, ending] = await Promise.all([text(child.stderr), once(child, 'close')]);
  const cost = { milliseconds: performance.now() - start, megabytes: Number(stderr) };

  ok(cost.megabytes > 0, stderr);
  deepStrictEqual([ending[0], output.digest('hex')], [0, job.digest]);

  return cost;
}

function mapwright(job: Job): Promise<Cost> {
  return costOf(command, ['map', '--type', SALE, '--format', 'ndjson', '--quiet'], job);
}

async function compare(bench: Bench, few: Job, many: Job): Promise<void> {
  await bench.survey({
    title: 'Map a million CSV rows to NDJSON, from start to exit',
    unit: 'ms',
    contenders: [
      { name: 'Mapwright', measure: async () => (await mapwright(few)).milliseconds },
      { name: SCRIPT, measure: async () => (await costOf(script, [], few)).milliseconds },
    ],
    targets: [aheadOf('Mapwright', [SCRIPT])],
  });

  await bench.survey({
    title: 'Peak memory of mapping CSV rows to NDJSON',
    unit: 'MB',
    contenders: [
      { name: FEW, measure: async () => (await mapwright(few)).megabytes },
      { name: MANY, measure: async () => (await mapwright(many)).megabytes },
    ],
    targets: [within(MANY, 1.2, FEW)],
    rounds: 1,
  });
}

export default async function (bench: Bench): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'mapwright-bench-'));
  const count = bench.size(1_000_000, 1000);

  async function jobOf(rows: number): Promise<Job> {
    const path = join(folder, `${rows}.csv`);

    return { path, digest: await writeSales(path, rows) };
  }

  try {
    await compare(bench, await jobOf(count), await jobOf(count * 10));
  } finally {
    await rm(folder, { recursive: true });
  }
}
