import { deepStrictEqual, equal } from 'node:assert';
import { Readable } from 'node:stream';
import { readRecords } from '@mapwright/sources';
import { Table } from '@mapwright/table';
import { parsedInputs, within, type Bench } from '../harness/index.js';

/** Does a job on input that is already made, and gives a check of its answer. */
type Job = () => (() => void) | Promise<() => void>;

const CHUNK_BYTES = 65_536;

function joinOf(count: number): Job {
  const customers = parsedInputs(count / 4, (id) => ({ id, name: `Customer ${id}` }));
  const orders = parsedInputs(count, (order) => ({
    order,
    buyer: { id: (order * 7919) % customers.length },
  }));

  return () => {
    const on = { left: 'buyer.id', right: 'id' };
    const joined = new Table(orders).join(new Table(customers), { on, how: 'inner' });

    return () =>
      deepStrictEqual(
        joined.get('name'),
        orders.map(({ buyer }) => `Customer ${buyer.id}`),
      );
  };
}

const saleOf = (id: number): string => JSON.stringify({ id, name: `Acme ${id}`, price: id % 97 });

const WRITERS = {
  csv: (ids: number[]) =>
    `id,name,price\n${ids.map((id) => `${id},"Acme ${id}, Inc.",${id % 97}.50\n`).join('')}`,
  ndjson: (ids: number[]) => ids.map(saleOf).join('\n'),
  json: (ids: number[]) => `[${ids.map(saleOf).join()}]`,
};

function readingOf(format: keyof typeof WRITERS, count: number): Job {
  const bytes = Buffer.from(WRITERS[format](Array.from({ length: count }, (_, id) => id)));
  const chunks = Array.from({ length: Math.ceil(bytes.length / CHUNK_BYTES) }, (_, index) =>
    bytes.subarray(index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES),
  );

  return async () => {
    let sum = 0;

    for await (const batch of readRecords(Readable.from(chunks), { format }).batches()) {
      for (const { record } of batch) sum += Number((record as { id: string }).id) + 1;
    }

    return () => equal(sum, (count * (count + 1)) / 2);
  };
}

/** Quadratic work would take ten times as long for each row. Twice allows for the caches. */
async function compareSizes(
  bench: Bench,
  title: string,
  jobOf: (count: number) => Job,
): Promise<void> {
  const count = bench.size(20_000, 200);
  const nameOf = (rows: number): string => `Mapwright, ${rows.toLocaleString('en')} rows`;

  const contenders = [count, count * 10].map((rows) => {
    const job = jobOf(rows);

    async function measure(): Promise<number> {
      const start = performance.now();
      const verify = await job();
      const elapsed = performance.now() - start;

      verify();

      return (elapsed * 1e6) / rows;
    }

    return { name: nameOf(rows), measure };
  });

  const targets = [within(nameOf(count * 10), 2, nameOf(count))];

  await bench.survey({ title, unit: 'ns a row', contenders, targets, rounds: 7 });
}

export default async function (bench: Bench): Promise<void> {
  await compareSizes(bench, 'Join two tables, at ten times the size', joinOf);

  for (const format of ['csv', 'ndjson', 'json'] as const) {
    const title = `Read ${format.toUpperCase()} records, at ten times the size`;

    await compareSizes(bench, title, (count) => readingOf(format, count));
  }
}
