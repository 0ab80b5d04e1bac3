import { DefinitionError, MapperBuilder } from '@mapwright/core';
import { fieldMap, pipe, SKIP, type FieldEntry } from '@mapwright/reshape';
import { expect, it } from 'vitest';
import { faultsOf } from '../testing/faults.js';

it('goes from source to target', () => {
  const toLead = fieldMap(
    {
      'Company Name': 'Name',
      'contact.email': ['Email', 'lowercase'],
      status: ['Status', null, 'Active'],
      revenue: { target: 'Revenue', transform: ['strip', 'float'], default: 0, type: 'float' },
    },
    { conditions: { Tier: (source) => (Number(source.revenue) > 1e7 ? 'Large' : 'Small') } },
  );

  expect(
    toLead.batch([
      { 'Company Name': '', contact: { email: 'A@B' }, revenue: ' 2e7 ' },
      { 'Company Name': null, revenue: 5 },
    ]),
  ).toStrictEqual([
    { Name: '', Email: 'a@b', Status: 'Active', Revenue: 2e7, Tier: 'Large' },
    { Status: 'Active', Revenue: 5, Tier: 'Small' },
  ]);
});

it.each<[string, Record<string, FieldEntry>, unknown, unknown]>([
  ['a literal key before the path', { 'a.b': 'x' }, { 'a.b': null, a: { b: 2 } }, {}],
  [
    'names that are no paths',
    { 'No.': 'Nr.', 'Price [EUR]': 'p', '': 'blank' },
    { 'No.': 1, 'Price [EUR]': 2, '': 3 },
    { 'Nr.': 1, p: 2, blank: 3 },
  ],
  [
    'nested targets',
    { a: 'x.y', b: 'x.z[0].w', c: '["p.q"]' },
    { a: 1, b: 2, c: 3 },
    { x: { y: 1, z: [{ w: 2 }] }, 'p.q': 3 },
  ],
  ['no container for nothing', { a: 'x.y', b: 'z[0]' }, { a: null }, {}],
  ["an index's place", { a: 'x[0]', b: 'x[2]', c: 'x[3]' }, { b: 2 }, { x: [null, null, 2] }],
  [
    'the later of two that has a value',
    { a: 'x', b: 'x', c: 'x', d: 'x' },
    { a: 1, b: 2, c: null },
    { x: 2 },
  ],
  [
    'a default that is not transformed',
    { a: ['x', 'uppercase', 'none'] },
    { a: null },
    { x: 'none' },
  ],
  [
    'a default from the record',
    { a: ['x', null, (row: { b: number }) => row.b] },
    { b: 2 },
    { x: 2 },
  ],
  [
    'functions and chains',
    { a: ['x', [(n: number) => n + 1, pipe().toText()]], b: ['y', () => SKIP] },
    { a: 1, b: 1 },
    { x: '2' },
  ],
  [
    'a built-in on each item of a wildcard',
    { 'a[*]': ['x', 'int'] },
    { a: ['1', '2'] },
    { x: [1, 2] },
  ],
  [
    'a function on the whole list',
    { 'a[*]': ['x', [(list: string[]) => list.join(''), 'int']] },
    { a: ['1', '2'] },
    { x: 12 },
  ],
  ['a method, in code', { 'a.getTime()': 'x' }, { a: new Date(5) }, { x: 5 }],
])('takes %s', (_name, entries, source, expected) => {
  expect(fieldMap(entries)(source)).toStrictEqual(expected);
});

it('keeps null on request', () => {
  expect(fieldMap({ a: 'x', b: 'y' })({ a: null }, { skipNull: false })).toStrictEqual({ x: null });
});

it("prefers the user's transform to a built-in", () => {
  expect(fieldMap({ a: ['x', 'int'] }, { transforms: { int: () => 'mine' } })({ a: '1' })).toEqual({
    x: 'mine',
  });
});

it('gives an empty cell its default, with a builder for text values', () => {
  const builder = new MapperBuilder().allowTextValues();

  expect(
    fieldMap({ a: ['x', 'float', 0], b: ['y', 'date_iso'] }, { builder })({ a: '', b: '' }),
  ).toStrictEqual({ x: 0 });
});

it("reports faults at the source's keys", () => {
  const mapping = fieldMap(
    {
      'a.b': ['w', 'int'],
      'c[*].d': ['x', 'bool'],
      e: { target: 'y', type: 'positive-int' },
      'E-Mail': 'z.mail',
    },
    { output: 'array{w: int, x: list<bool>, y: int, z: array{mail: email}}' },
  );

  expect(faultsOf(() => mapping({ 'a.b': 'x', c: [{}, { d: 'x' }], e: 0, 'E-Mail': 'x' }))).toEqual(
    ['a.b: invalid_type', 'c.1.d: invalid_type', 'e: too_small', 'E-Mail: invalid_format'],
  );
});

it('lists its fields', () => {
  expect(fieldMap({ 'a.b': ['x.y', null, null], '*': 'all' }).fields).toEqual([
    { source: 'a.b', sourceKey: 'a', target: 'x.y', targetKey: 'x', hasDefault: true },
    { source: '*', sourceKey: undefined, target: 'all', targetKey: 'all', hasDefault: false },
  ]);
});

it('names the entry of a mistake', () => {
  expect(() => fieldMap({ a: ['x', 'lower'] })).toThrow(
    new DefinitionError('In "a": "lower" is not a known transform. Did you mean "lowercase"?'),
  );
});

it("suggests a field map's own options", () => {
  expect(() => fieldMap({ a: 'b' }, { transform: {} } as object)).toThrow(
    '"transform" is not a known option. Did you mean "transforms"?',
  );
});
