import { throws } from 'node:assert';
import type { Bench, Race } from '../../harness/bench.js';
import { aheadOf } from '../../harness/index.js';
import { assertSameData } from './same-data.js';
import type { Workload } from './workload.js';

/** The target of most races. */
export const aheadOfEveryPeer = aheadOf('Mapwright', [
  'Sury',
  'zod, compiled',
  'ArkType',
  'Valibot',
  'zod',
  'class-validator',
]);

/** Races contenders that must map a workload's valid inputs, and refuse its invalid ones. */
export async function raceMapping<Input>(
  bench: Bench,
  workload: Workload<Input>,
  race: Omit<Race<Input>, 'verify'>,
): Promise<void> {
  for (const { name, run } of race.contenders) {
    for (const [index, input] of workload.invalid.entries()) {
      throws(() => run(input as Input), `${name} accepts invalid input ${index}.`);
    }
  }

  await bench.race({
    ...race,
    verify: (answer, input) => assertSameData(answer, workload.expected(input)),
  });
}
