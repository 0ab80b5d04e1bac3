import { deepStrictEqual, equal } from 'node:assert';
import { fork, type ChildProcess } from 'node:child_process';
import autocannon from 'autocannon';
import { aheadOf, target, type Bench } from '../harness/index.js';
import type { Receipt, Setup } from '../workloads/nest/server.js';
import { orderData } from '../workloads/order/data.js';

type Load = Pick<autocannon.Options, 'duration' | 'amount' | 'timeout'>;

const SETUPS: Setup[] = ['no validation', 'Mapwright', 'ValidationPipe'];
const ORDERS = 100;

const script = new URL('../workloads/nest/server.js', import.meta.url);
const orders = Array.from({ length: ORDERS }, (_, index) => orderData(index));
const request = { method: 'POST', headers: { 'content-type': 'application/json' } } as const;

function urlOf(server: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    server.once('message', resolve);
    server.once('exit', () => reject(new Error('A server ended before it listened.')));
  });
}

/** A server that claims to validate must find one bad item in the last order. */
async function verifyRefusal(setup: Setup, url: string): Promise<void> {
  const spoiled = { ...orderData(ORDERS), items: [{ sku: 'SKU-1', quantity: 0, price: 1 }] };
  const body = JSON.stringify({ orders: [...orders.slice(1), spoiled] });
  const { status } = await fetch(url, { ...request, body });

  equal(status, setup === 'no validation' ? 201 : 400, `${setup} is wrong on a bad order.`);
}

async function requestsPerSecond(setup: Setup, url: string, load: Load): Promise<number> {
  const receipt: Receipt = { orders: ORDERS, dates: setup === 'no validation' ? 0 : ORDERS };
  const { errors, non2xx, mismatches, duration, ...counts } = await autocannon({
    ...request,
    ...load,
    url,
    connections: 10,
    body: JSON.stringify({ orders }),
    expectBody: JSON.stringify(receipt),
  });

  deepStrictEqual({ errors, non2xx, mismatches }, { errors: 0, non2xx: 0, mismatches: 0 });

  return counts['2xx'] / duration;
}

export default async function (bench: Bench): Promise<void> {
  const load = (duration: number): Load =>
    bench.size<Load>({ duration }, { amount: 10, timeout: 50 });
  const servers = SETUPS.map((setup) => fork(script, [setup]));

  try {
    const urls = await Promise.all(servers.map(urlOf));
    const contenders = [];

    for (const [index, name] of SETUPS.entries()) {
      const url = urls[index] as string;
      const measure = (): Promise<number> => requestsPerSecond(name, url, load(1));

      await verifyRefusal(name, url);

      // This run only warms the server up.
      await requestsPerSecond(name, url, load(3));
      contenders.push({ name, measure });
    }

    await bench.survey({
      title: `A Nest route that takes ${ORDERS} orders`,
      unit: 'requests/s',
      better: 'higher',
      contenders,
      targets: [
        target(
          'Mapwright at 80% of no validation, or more',
          (figure) => figure('Mapwright') >= 0.8 * figure('no validation'),
        ),
        aheadOf('Mapwright', ['ValidationPipe']),
      ],
      rounds: 7,
    });
  } finally {
    for (const server of servers) server.kill();
  }
}
