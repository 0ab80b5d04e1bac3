import { equal } from 'node:assert/strict';
import { MapperBuilder, t } from '@mapwright/core';
import { createNormalizer } from '@mapwright/normalizer';
import { instanceToPlain } from 'class-transformer';
import { aheadOf, parsedInputs, within, type Bench, type Contender } from '../harness/index.js';
import { bookingData } from '../workloads/everyday/booking-data.js';
import { Account, accountData, TransformedAccount } from '../workloads/json/accounts.js';
import {
  fastJsonOrder,
  fastJsonOrders,
  suryOrderJson,
  suryOrdersJson,
} from '../workloads/json/peers.js';
import { accentedRow, flatRow, post } from '../workloads/json/plain-data.js';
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

function verify(json: unknown, value: unknown): void {
  equal((json as Buffer | string).toString(), JSON.stringify(value));
}

function inLists<Item>(items: Item[], length: number): Item[][] {
  return Array.from({ length: items.length / length }, (_, index) =>
    items.slice(index * length, (index + 1) * length),
  );
}

/** V8 joins strings lazily, as a rope. Reading a character flattens it, as any use of the text would. */
function flattened(text: string): string {
  text.charCodeAt(text.length >> 1);

  return text;
}

async function racePlainData(bench: Bench): Promise<void> {
  const length = bench.size(1000, 200);

  for (const [shape, inputs] of [
    ['one plain order', orderInputs(bench.size(500, 10)).map(mappedOrder)],
    ['one plain booking', parsedInputs(bench.size(500, 10), bookingData)],
    ['1,000 flat plain rows', inLists(parsedInputs(3 * length, flatRow), length)],
    ['20 plain posts with long text', inLists(parsedInputs(200, post), 20)],
    ['100 plain rows of accented names', inLists(parsedInputs(1000, accentedRow), 100)],
  ] as const) {
    await bench.race<unknown>({
      title: `Write ${shape} as JSON text, with no type`,
      inputs,
      contenders: [
        { name: 'JSON.stringify', run: (value) => flattened(JSON.stringify(value)) },
        { name: 'Mapwright toJson', run: (value) => flattened(normalizer.toJson(value)) },
      ],
      verify,
      targets: [within('Mapwright toJson', 1.4, 'JSON.stringify')],
      seconds: 1,
    });
  }
}

async function raceTransformer(bench: Bench): Promise<void> {
  const data = Array.from({ length: bench.size(1000, 200) }, (_, index) => accountData(index));
  const plain = data.map((each) => Object.assign(new Account(), each));
  const transformed = data.map((each) => Object.assign(new TransformedAccount(), each));

  await bench.race<{ plain: Account[]; transformed: Account[] }>({
    title: 'Write 1,000 DTOs of 12 fields as JSON text',
    inputs: [{ plain, transformed }],
    contenders: [
      { name: 'Mapwright', run: (lists) => flattened(normalizer.toJson(lists.plain)) },
      {
        name: 'Mapwright, one field transformed',
        run: (lists) => flattened(normalizer.toJson(lists.transformed)),
      },
      { name: 'JSON.stringify', run: (lists) => flattened(JSON.stringify(lists.plain)) },
    ],
    verify: (text, lists) => verify(text, lists.plain),
    targets: [aheadOf('Mapwright, one field transformed', ['JSON.stringify'])],
    seconds: 1,
  });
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

  await racePlainData(bench);
  await raceTransformer(bench);
}
