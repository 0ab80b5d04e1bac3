import { MapperBuilder } from '@mapwright/core';
import * as v from 'valibot';
import { aheadOf, type Bench } from '../harness/index.js';
import { usedMapper } from '../workloads/mapping/libraries.js';
import { raceMapping } from '../workloads/mapping/race.js';
import { Order } from '../workloads/order/classes.js';
import { valibotOrder } from '../workloads/order/valibot.js';
import { orders } from '../workloads/order/workload.js';
import { zodOrder } from '../workloads/order/zod.js';

export default async function (bench: Bench): Promise<void> {
  const mapper = usedMapper(new MapperBuilder().withoutCodeGeneration());
  const jitless = { jitless: true };

  await raceMapping(bench, orders, {
    title: 'Map a valid order without code generation',
    inputs: orders.inputs(bench.size(500, 10)),
    contenders: [
      { name: 'Mapwright', run: (input) => mapper.map(Order, input) },
      // Unless it is told not to, plain zod generates code for its objects.
      { name: 'zod', run: (input) => zodOrder.parse(input) },
      { name: 'zod, jitless', run: (input) => zodOrder.parse(input, jitless) },
      { name: 'Valibot', run: (input) => v.parse(valibotOrder, input) },
    ],
    targets: [aheadOf('Mapwright', ['zod'])],
    seconds: 2,
  });
}
