import type { Bench } from '../harness/index.js';
import { webhooks } from '../workloads/webhooks/workload.js';
import { libraries } from '../workloads/mapping/libraries.js';
import { aheadOfEveryPeer, raceMapping } from '../workloads/mapping/race.js';

export default async function (bench: Bench): Promise<void> {
  await raceMapping(bench, webhooks, {
    title: 'Map a real GitHub webhook, dropping unknown keys',
    inputs: webhooks.inputs(bench.size(120, 60)),
    contenders: libraries(webhooks),
    targets: [aheadOfEveryPeer],
    seconds: 2,
  });
}
