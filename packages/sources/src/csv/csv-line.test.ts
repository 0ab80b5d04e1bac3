import { csvLine } from '@mapwright/sources';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { recordsOf } from '../testing/reading.js';

it.each<[Parameters<typeof csvLine>[0], string]>([
  [['a', -5, 9007199254740993n, true, null, undefined], 'a,-5,9007199254740993,true,,'],
  [['a,b', 'say "hi"', 'x\ny', ' z', 'p;=q'], '"a,b","say ""hi""","x\ny"," z","p;=q"'],
  [['=1+1', '+A1', '-2+3', '@SUM(A1)', ' =1', '\tx'], `'=1+1,'+A1,'-2+3,'@SUM(A1),' =1,"'\tx"`],
  [['-5', '+1.5e3', '-1,5'], '-5,+1.5e3,"-1,5"'],
  [[''], '""'],
])('writes row %#', (cells, line) => {
  expect(csvLine(cells)).toBe(`${line}\r\n`);
});

it('writes what readRecords reads back', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'x",;|\n \u00A0'.split('')), minLength: 1 });

  await fc.assert(
    fc.asyncProperty(fc.array(fc.record({ a: cell, b: cell })), async (records) => {
      const text = [['a', 'b'], ...records.map(({ a, b }) => [a, b])].map(csvLine).join('');

      expect(await recordsOf(text, { format: 'csv' })).toEqual(records);
    }),
    { seed: 7, numRuns: 200 },
  );
});
