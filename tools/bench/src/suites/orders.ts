import { deepStrictEqual } from 'node:assert';
import { plain, type Bench } from '../harness/index.js';
import { mappedOrder, orderInputs } from '../workloads/order/data.js';
import { zodOrder } from '../workloads/order/zod.js';

export default async function orders(bench: Bench): Promise<void> {
  await bench.race({
    title: 'Map a valid order',
    inputs: orderInputs(bench.size(500, 10)),
    contenders: [{ name: 'zod', run: (input) => zodOrder.parse(input), answer: plain }],
    verify: (answer, input) => deepStrictEqual(answer, mappedOrder(input)),
    targets: [],
  });
}
