import { SourceError } from '@mapwright/sources';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { entriesOf } from '../testing/reading.js';

const tricky = fc.string({ unit: fc.constantFrom(...'[]{},:"\\\n é'.split('')), maxLength: 6 });
const item = fc.oneof(
  tricky,
  fc.integer(),
  fc.array(tricky, { maxLength: 3 }),
  fc.dictionary(tricky, fc.array(tricky, { maxLength: 2 }), { maxKeys: 2 }),
);
const list = fc.array(item, { minLength: 1, maxLength: 5 });
const chunkSize = fc.integer({ min: 1, max: 30 });

it('splits where the items end, whatever their strings hold, and counts their lines', async () => {
  await fc.assert(
    fc.asyncProperty(
      list,
      fc.constantFrom('\n', '\r\n', '\r'),
      chunkSize,
      async (items, end, size) => {
        const text = `[${end}${items.map((value) => JSON.stringify(value)).join(`,${end}`)}${end}]`;

        expect(await entriesOf(text, { format: 'json' }, size)).toEqual(
          items.map((record, index) => ({ record, line: index + 2 })),
        );
      },
    ),
    { seed: 5, numRuns: 300 },
  );
});

it('reports damage to an array exactly when JSON.parse does', async () => {
  const patch = fc.constantFrom('', ...'[]{},:"\\\n 1x'.split(''));

  const byJsonParse = (text: string): unknown => {
    try {
      return JSON.parse(text);
    } catch {
      return 'refused';
    }
  };

  const byReader = async (text: string, size: number): Promise<unknown> => {
    try {
      const entries = await entriesOf(text, { format: 'json' }, size);

      return entries.some(({ error }) => error) ? 'refused' : entries.map(({ record }) => record);
    } catch (error) {
      return error instanceof SourceError ? 'refused' : error;
    }
  };

  await fc.assert(
    fc.asyncProperty(
      list,
      fc.nat(),
      fc.nat(1),
      patch,
      chunkSize,
      async (items, at, cut, put, size) => {
        const whole = JSON.stringify(items);
        const offset = 1 + (at % whole.length);
        const text = whole.slice(0, offset) + put + whole.slice(offset + cut);

        expect(await byReader(text, size)).toEqual(byJsonParse(text));
      },
    ),
    { seed: 6, numRuns: 1500 },
  );
});
