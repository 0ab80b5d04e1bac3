import { createWriteStream } from 'node:fs';
import { createHash } from 'node:crypto';
import { pipeline } from 'node:stream/promises';

export const SALE =
  'array{id: positive-int, customer: non-empty-string, email: email, amount: float, sold: date, paid: bool, note?: string}';

const BLOCK = 1000;
const NAMES = ['Ada Byron', 'Müller & Söhne', 'Acme, Inc.', 'The "Corner" Shop', 'Li Wei'];

type Cell = string | number | boolean | undefined;

function saleOf(index: number): Record<string, Cell> & { sold: string } {
  return {
    id: index + 1,
    customer: NAMES[index % NAMES.length] ?? '',
    email: `buyer${index % 9973}@shop.example`,
    amount: ((index * 37) % 100_000) / 100,
    sold: `2024-0${1 + (index % 9)}-${10 + (index % 19)}`,
    paid: index % 3 > 0,
    note: index % 4 === 0 ? `Order ${index}` : undefined,
  };
}

function cellOf(value: Cell): string {
  const text = String(value ?? '');

  return /[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Writes the sales as CSV, and gives the digest of the NDJSON that they should become. */
export async function writeSales(path: string, count: number): Promise<string> {
  const expected = createHash('sha1');

  function* blocks(): Generator<string> {
    yield `${Object.keys(saleOf(0)).join(',')}\n`;

    for (let start = 0; start < count; start += BLOCK) {
      const length = Math.min(BLOCK, count - start);
      const sales = Array.from({ length }, (_, offset) => saleOf(start + offset));
      const mapped = sales.map((sale) => ({ ...sale, sold: `${sale.sold}T00:00:00.000Z` }));

      expected.update(mapped.map((sale) => `${JSON.stringify(sale)}\n`).join(''));
      yield sales.map((sale) => `${Object.values(sale).map(cellOf).join(',')}\n`).join('');
    }
  }

  await pipeline(blocks, createWriteStream(path));

  return expected.digest('hex');
}
