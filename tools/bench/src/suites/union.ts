import type { Bench } from '../harness/index.js';
import { events } from '../workloads/mapping/events.js';
import { libraries } from '../workloads/mapping/libraries.js';
import { aheadOfEveryPeer, raceMapping } from '../workloads/mapping/race.js';

export default async function (bench: Bench): Promise<void> {
  await raceMapping(bench, events, {
    title: 'Map one of a tagged union of 20',
    inputs: events.inputs(bench.size(500, 20)),
    contenders: libraries(events),
    targets: [aheadOfEveryPeer],
    seconds: 2,
  });
}
