import type { Bench } from '../harness/index.js';
import { libraries } from '../workloads/mapping/libraries.js';
import { profileInputs, profiles } from '../workloads/mapping/profiles.js';
import { aheadOfEveryPeer, raceMapping } from '../workloads/mapping/race.js';

export default async function (bench: Bench): Promise<void> {
  const count = bench.size(500, 10);
  const contenders = libraries(profiles);

  const cases = {
    'all present': profileInputs(count, () => 0xff),
    'all absent': profileInputs(count, () => 0),
    'in every combination': profiles.inputs(count),
  };

  for (const [name, inputs] of Object.entries(cases)) {
    await raceMapping(bench, profiles, {
      title: `Map eight optional fields, ${name}`,
      inputs,
      contenders,
      targets: [aheadOfEveryPeer],
      seconds: 1.5,
    });
  }
}
