import { runChild, within, type Bench } from '../harness/index.js';

const script = new URL('../workloads/json/stream-rows.js', import.meta.url);

const FEW = 'Mapwright, 500,000 rows';
const MANY = 'Mapwright, 5 million rows';

/** A process that outgrows the heap dies, which fails the suite. */
function peakMemoryOf(rows: number): Promise<number> {
  return runChild<number>(script, [String(rows)], ['--max-old-space-size=64']);
}

export default async function (bench: Bench): Promise<void> {
  await bench.survey({
    title: 'Peak memory of streaming orders to a slow writable, under a 64 MB heap',
    unit: 'MB',
    contenders: [
      { name: FEW, measure: () => peakMemoryOf(bench.size(500_000, 1000)) },
      { name: MANY, measure: () => peakMemoryOf(bench.size(5_000_000, 10_000)) },
    ],
    targets: [within(MANY, 1.2, FEW)],
    rounds: 1,
  });
}
