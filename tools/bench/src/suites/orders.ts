import { aheadOf, within, type Bench } from '../harness/index.js';
import { libraries } from '../workloads/mapping/libraries.js';
import { aheadOfEveryPeer, raceMapping } from '../workloads/mapping/race.js';
import { orderInputs } from '../workloads/order/data.js';
import { readOrder } from '../workloads/order/hand-written.js';
import { readWithTypia } from '../workloads/order/typia.js';
import { orders } from '../workloads/order/workload.js';

export default async function (bench: Bench): Promise<void> {
  const contenders = [
    { name: 'hand-written', run: readOrder },
    ...libraries(orders),
    { name: 'typia', run: readWithTypia },
  ];
  const ahead = [aheadOfEveryPeer, aheadOf('Mapwright', ['typia'])];

  await raceMapping(bench, orders, {
    title: 'Map a valid order',
    inputs: orderInputs(bench.size(500, 10)),
    contenders,
    targets: [...ahead, within('Mapwright', 1.15, 'hand-written')],
  });

  await raceMapping(bench, orders, {
    title: 'Map an order with ten times the items',
    inputs: orderInputs(bench.size(100, 3), 50),
    contenders,
    targets: ahead,
    seconds: 2,
  });
}
