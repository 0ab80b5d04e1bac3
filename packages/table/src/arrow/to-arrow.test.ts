import { Table, type ExportOptions } from '@mapwright/table';
import { toArrow } from '@mapwright/table/arrow';
import { StructRow, tableFromIPC, tableToIPC, Vector } from 'apache-arrow';
import fc from 'fast-check';
import { expect, it } from 'vitest';

function readBack(rows: object[], options?: ExportOptions) {
  return tableFromIPC(tableToIPC(toArrow(new Table(rows), options), 'file'));
}

function plain(value: unknown): unknown {
  if (value instanceof Vector) return Array.from(value, plain);

  return value instanceof StructRow
    ? Object.fromEntries(
        Array.from(value as Iterable<[string, unknown]>, ([key, item]) => [key, plain(item)]),
      )
    : value;
}

it.each<[string, unknown[], unknown[]]>([
  ['Int32', [1, undefined, -2], [1, null, -2]],
  ['Int64', [1, 2 ** 40, 2n ** 62n, null], [1n, 2n ** 40n, 2n ** 62n, null]],
  ['Float64', [1, 1.5, NaN, null], [1, 1.5, NaN, null]],
  ['Bool', [true, null, false], [true, null, false]],
  ['Utf8', ['é😀', '', null], ['é😀', '', null]],
  [
    'Utf8',
    [1, 'a', { b: [1] }, 2n ** 64n, {}],
    ['1', 'a', '{"b":[1]}', '18446744073709551616', '{}'],
  ],
  ['Utf8', [{}], ['{}']],
  [
    'Timestamp<MILLISECOND, UTC>',
    [new Date(1709251200123), null, new Date(NaN)],
    [1709251200123, null, null],
  ],
  ['Null', [null, undefined], [null, null]],
  ['List<Int32>', [[1, null], null, [], [2], null], [[1, null], null, [], [2], null]],
  [
    'Struct<{a:Int32, b:List<Utf8>}>',
    [{ a: 1 }, null, { b: ['x'] }, null],
    [{ a: 1, b: null }, null, { a: null, b: ['x'] }, null],
  ],
])('writes %s', (type, values, expected) => {
  const column = readBack(values.map((value) => ({ value }))).getChild('value');

  expect(String(column?.type)).toBe(type);
  expect(plain(column)).toEqual(expected);
});

it('takes the options of an export, and an empty table', () => {
  const table = readBack([{ a: { b: 1 } }], { flatten: true, index: true });

  expect(table.toArray().map(plain)).toEqual([{ index: 0, 'a.b': 1 }]);
  expect(readBack([]).numRows).toBe(0);
});

it('keeps nested values, with nulls at any level', () => {
  const item = fc.option(
    fc.record({ n: fc.option(fc.integer()), tags: fc.option(fc.array(fc.option(fc.string()))) }),
  );

  fc.assert(
    fc.property(fc.array(fc.record({ items: fc.option(fc.array(item)), one: item })), (rows) => {
      expect(readBack(rows).toArray().map(plain)).toEqual(rows);
    }),
    { seed: 6, numRuns: 200 },
  );
});
