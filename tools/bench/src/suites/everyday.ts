import { aheadOf, BEST_PEER, type Bench } from '../harness/index.js';
import { workloads } from '../workloads/everyday/index.js';
import { prepareRaces } from '../workloads/everyday/races.js';

export default async function (bench: Bench): Promise<void> {
  const races = await prepareRaces(bench, workloads);

  for (const race of races) await bench.race(race);

  bench.summarize({
    title: `The geometric mean of ${races.length} everyday workloads`,
    contender: 'Mapwright',
    targets: [aheadOf('Mapwright', [BEST_PEER])],
  });
}
