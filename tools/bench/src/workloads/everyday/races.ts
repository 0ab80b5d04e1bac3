import { rejects } from 'node:assert';
import { MapperBuilder } from '@mapwright/core';
import type { Bench, Race } from '../../harness/bench.js';
import { withinBestPeer } from '../../harness/index.js';
import { usedMapper } from '../mapping/libraries.js';
import { contendersFor } from './contenders.js';
import type { EverydayWorkload } from './workload.js';

const REHEARSED_INPUTS = 300;

/** Runs every contender on some valid inputs, and throws unless it refuses each invalid one. */
async function rehearse(race: Race<unknown>, invalid: readonly unknown[]): Promise<void> {
  for (const { name, run } of race.contenders) {
    for (const input of race.inputs.slice(0, REHEARSED_INPUTS)) await run(input);

    for (const [index, input] of invalid.entries()) {
      await rejects(async () => {
        await run(input);
      }, `${race.title}: ${name} accepts invalid input ${index}.`);
    }
  }
}

/**
 * Returns a race for each workload, once every library has run all of them. In an app no library
 * sees only one type or only valid input, so pass every workload even to time just one.
 *
 * @example
 * const races = await prepareRaces(bench, workloads);
 *
 * await bench.race(races.find(({ title }) => title === 'Map a booking'));
 */
export async function prepareRaces(
  bench: Bench,
  workloads: readonly EverydayWorkload[],
): Promise<Race<unknown>[]> {
  const bodyMapper = usedMapper();
  const queryMapper = new MapperBuilder().allowTextValues().allowSuperfluousKeys().mapper();
  const races: Race<unknown>[] = [];

  for (const workload of workloads) {
    const race: Race<unknown> = {
      title: workload.title,
      inputs: workload.inputs(bench.size(1000, 30)),
      contenders: contendersFor(workload, workload.isQuery ? queryMapper : bodyMapper),
      verify: (answer, input) => workload.verify(answer, input),
      targets: [withinBestPeer('Mapwright', 1.1)],
      seconds: 1,
    };

    await rehearse(race, workload.invalid);
    races.push(race);
  }

  return races;
}
