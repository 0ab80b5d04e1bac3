import { equal } from 'node:assert/strict';
import { MapperBuilder, t } from '@mapwright/core';
import { createNormalizer } from '@mapwright/normalizer';
import { instanceToPlain } from 'class-transformer';
import { aheadOf, type Bench, type Contender } from '../harness/index.js';
import {
  fastJsonOrder,
  fastJsonOrders,
  suryOrderJson,
  suryOrdersJson,
} from '../workloads/json/peers.js';
import { Order } from '../workloads/order/classes.js';
import { mappedOrder, orderInputs } from '../workloads/order/data.js';

const peers = ['fast-json-stringify', 'Sury', 'JSON.stringify', 'instanceToPlain'];
const normalizer = createNormalizer();
const Orders = t.list(Order);

// A socket or a file takes bytes, so every text is encoded. That also flattens a joined string.
const listPeers: Contender<Order[]>[] = [
  { name: 'fast-json-stringify', run: (orders) => Buffer.from(fastJsonOrders(orders)) },
  { name: 'Sury', run: (orders) => Buffer.from(suryOrdersJson(orders)) },
  { name: 'JSON.stringify', run: (orders) => Buffer.from(JSON.stringify(orders)) },
  {
    name: 'instanceToPlain',
    run: (orders) => Buffer.from(JSON.stringify(instanceToPlain(orders))),
  },
];

async function chunksOf(stream: ReadableStream<Uint8Array>): Promise<Uint8Array[]> {
  const chunks = [];

  for await (const chunk of stream) chunks.push(chunk);

  return chunks;
}

function verify(bytes: unknown, value: unknown): void {
  equal((bytes as Buffer).toString(), JSON.stringify(value));
}

function inLists<Item>(items: Item[], length: number): Item[][] {
  return Array.from({ length: items.length / length }, (_, index) =>
    items.slice(index * length, (index + 1) * length),
  );
}

export default async function (bench: Bench): Promise<void> {
  const length = bench.size(1000, 200);
  const data = orderInputs(3 * length);
  const orders = new MapperBuilder().mapper().map(Orders, data);

  for (const [title, rows, options] of [
    ['Write 1,000 orders as JSON bytes', orders, {}],
    ['Write 1,000 plain rows as JSON bytes, projected', data.map(mappedOrder), { as: Orders }],
  ] as const) {
    await bench.race<Order[]>({
      title,
      inputs: inLists(rows, length),
      contenders: [
        ...listPeers,
        {
          name: 'Mapwright stream',
          run: (list) => chunksOf(normalizer.stream(list, options)),
          answer: (chunks: Uint8Array[]) => Buffer.concat(chunks),
        },
        { name: 'Mapwright toJson', run: (list) => Buffer.from(normalizer.toJson(list, options)) },
      ],
      verify,
      targets: [aheadOf('Mapwright stream', peers, 1.5), aheadOf('Mapwright toJson', peers)],
      seconds: 2,
    });
  }

  await bench.race<Order>({
    title: 'Write one order as JSON bytes',
    inputs: orders.slice(0, 500),
    contenders: [
      { name: 'fast-json-stringify', run: (order) => Buffer.from(fastJsonOrder(order)) },
      { name: 'Sury', run: (order) => Buffer.from(suryOrderJson(order)) },
      { name: 'JSON.stringify', run: (order) => Buffer.from(JSON.stringify(order)) },
      {
        name: 'instanceToPlain',
        run: (order) => Buffer.from(JSON.stringify(instanceToPlain(order))),
      },
      { name: 'Mapwright toJson', run: (order) => Buffer.from(normalizer.toJson(order)) },
    ],
    verify,
    targets: [aheadOf('Mapwright toJson', peers)],
    seconds: 1.5,
  });
}
