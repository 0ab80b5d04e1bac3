// Rows of a real Postgres, in WebAssembly, as Drizzle gives them.
import { PGlite } from '@electric-sql/pglite';
import { t } from '@mapwright/core';
import { bigint, date, numeric, pgTable, timestamp } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { afterAll, expect, test } from 'vitest';
import { normalizer, written } from '../support/outputs.js';

const sales = pgTable('sales', {
  id: bigint({ mode: 'bigint' }),
  price: numeric(),
  day: date({ mode: 'date' }),
  at: timestamp({ mode: 'string', withTimezone: true }),
  wall: timestamp({ mode: 'string' }),
});

const client = new PGlite();

await client.exec(`
  set time zone 'Asia/Kolkata';
  create table sales (id int8, price numeric(10, 2), day date, at timestamptz, wall timestamp);
  insert into sales values
    (1, 19.9, '2024-03-01', '2024-03-01 10:00:00.123456+00', '2024-03-01 10:00'),
    (9007199254740993, 0, '1890-01-01', '1890-01-01 10:00:00+00', null);
`);

const rows = await drizzle(client).select().from(sales);

afterAll(() => client.close());

test("Drizzle's rows are projected exactly", async () => {
  const as = t.list(t.shape({ id: t.bigint(), price: t.number(), day: t.day(), at: t.date() }));

  expect(await written(rows, { as })).toEqual([
    { id: '1', price: 19.9, day: '2024-03-01', at: '2024-03-01T10:00:00.123456Z' },
    { id: '9007199254740993', price: 0, day: '1890-01-01', at: '1890-01-01T10:00:00.000Z' },
  ]);
});

test('an int8 past 2⁵³ and a timestamp with no zone are errors', () => {
  expect(() => normalizer.toJson(rows, { as: 'list<array{id: int}>' })).toThrow(/"1\.id".*exactly/);
  expect(() => normalizer.toJson(rows, { as: 'list<array{wall: ?date}>' })).toThrow(
    /"0\.wall".*no offset/,
  );
});
