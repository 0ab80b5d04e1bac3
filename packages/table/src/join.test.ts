import { DefinitionError } from '@mapwright/core';
import { Table, type JoinOptions } from '@mapwright/table';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const left = new Table([{ id: 1, name: 'a' }, { id: 2, name: 'b' }, { name: 'c' }]);
const right = new Table([
  { id: 3, name: 'z' },
  { id: 1, name: 'x' },
  { id: 1, size: 5 },
  { name: 'w' },
]);
const matched = [
  { id: 1, name: 'a', name_2: 'x' },
  { id: 1, name: 'a', size: 5 },
];

it.each<[JoinOptions['how'], object[]]>([
  [undefined, [...matched, { id: 2, name: 'b' }, { name: 'c' }]],
  ['inner', matched],
  ['right', [{ id: 3, name_2: 'z' }, ...matched, { name_2: 'w' }]],
  [
    'outer',
    [...matched, { id: 2, name: 'b' }, { name: 'c' }, { id: 3, name_2: 'z' }, { name_2: 'w' }],
  ],
])('joins with how: %s', (how, expected) => {
  expect(left.join(right, { on: 'id', how }).toArray()).toStrictEqual(expected);
});

it('joins on several paths, and on dates by their time', () => {
  const visits = new Table([
    { who: { id: 1 }, on: new Date(0) },
    { who: { id: 1 }, on: new Date(1) },
  ]);
  const bills = new Table([
    { id: 1, on: new Date(1), sum: 9 },
    { id: '1', on: new Date(0), sum: 8 },
  ]);

  expect(visits.join(bills, { on: [{ left: 'who.id', right: 'id' }, 'on'] }).get('sum')).toEqual([
    undefined,
    9,
  ]);
});

it('overwrites no column', () => {
  expect(left.join(left, { on: 'id' }).join(left, { on: 'id' }).columns).toEqual([
    'id',
    'name',
    'name_2',
    'name_2_2',
  ]);
  expect(left.join(left, { on: 'id', suffixes: ['_l', '_r'] }).columns).toEqual([
    'id',
    'name_l',
    'name_r',
  ]);
});

it.each([{}, { on: [] }, { on: 'id', how: 'cross' }, { on: 'id', suffixes: ['', ''] }])(
  'refuses %j',
  (options) => {
    expect(() => left.join(right, options as JoinOptions)).toThrow(DefinitionError);
  },
);

it('pairs the rows that a nested loop does', () => {
  const key = fc.constantFrom(1, 2, '1', '1,2', '[0,1]', 0, null, undefined, NaN);
  const keys = fc.array(fc.record({ a: key, b: key }));
  const isSame = (one: unknown, other: unknown): boolean =>
    one === other && one !== null && one !== undefined;

  fc.assert(
    fc.property(keys, keys, (ours, theirs) => {
      const pairs = ours.flatMap((one, l) =>
        theirs.flatMap((other, r) =>
          isSame(one.a, other.a) && isSame(one.b, other.b) ? [{ l, r }] : [],
        ),
      );
      const joined = new Table(ours.map((row, l) => ({ ...row, l }))).join(
        new Table(theirs.map((row, r) => ({ ...row, r }))),
        { on: ['a', 'b'], how: 'inner' },
      );

      expect(joined.select('l', 'r').toArray()).toEqual(pairs);
    }),
    { seed: 6, numRuns: 500 },
  );
});
