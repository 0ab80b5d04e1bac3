import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { DefinitionError } from '@mapwright/core';
import { get, reshape } from '@mapwright/reshape';
import { Table } from '@mapwright/table';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';

const rows = [
  { id: 1, home: { city: 'Oslo' }, tags: ['a', 'b'] },
  { id: 2, 'No.': 7, home: { city: null } },
  { id: 3, home: { city: 'Oslo' }, tags: [] },
  { id: 4 },
];
const people = new Table(rows);

describe('a table', () => {
  it('reads columns and paths', () => {
    expect([people.length, people.columns]).toEqual([4, ['id', 'home', 'tags', 'No.']]);
    expect(people.get('tags[-1]')).toEqual(['b', undefined, undefined, undefined]);
    expect(people.get('No.')).toEqual([undefined, 7, undefined, undefined]);
    expect(people.unique('home.city')).toEqual(['Oslo', null]);
    expect(people.unique('home')).toEqual([{ city: 'Oslo' }, { city: null }]);
    expect(people.unique('constructor')).toEqual([]);
    expect(JSON.stringify(people)).toBe(JSON.stringify(rows));
  });

  it('takes rows from either end', () => {
    const parts = [
      people.head(1),
      people.tail(1),
      people.tail(0),
      people.head(-1),
      people.tail(),
      people.head(),
    ];

    expect(parts.map((part) => part.get('id').join(''))).toEqual([
      '1',
      '4',
      '',
      '',
      '1234',
      '1234',
    ]);
  });

  it('is not changed through the arrays that go in or come out', () => {
    const given = [{ id: 1 }];
    const table = new Table(given);

    given.pop();
    table.toArray().pop();

    expect([...table]).toEqual([{ id: 1 }]);
  });

  it('selects, filters and maps', () => {
    expect(
      people
        .filter(({ id }) => id % 3 === 1)
        .select('id', 'tags[0]', { city: 'home.city' })
        .toArray(),
    ).toStrictEqual([{ id: 1, 'tags[0]': 'a', city: 'Oslo' }, { id: 4 }]);
    expect(people.map(({ id }, index) => ({ sum: id + index })).get('sum')).toEqual([1, 3, 5, 7]);
    expect(people.map(reshape({ key: get('id').toText() })).get('key')).toEqual([
      '1',
      '2',
      '3',
      '4',
    ]);
    expect(() => people.map(reshape({ key: get('["No."]').trim() }))).toThrow(
      '1.No.: Expected text, but got 7.',
    );
  });

  it('groups by value, and loses no row', () => {
    const days = new Table([0, 0, 1].map((time) => ({ on: new Date(time) })));

    expect(
      Array.from(people.groupBy('home.city'), ([city, group]) => [city, group.get('id')]),
    ).toEqual([
      ['Oslo', [1, 3]],
      [null, [2]],
      [undefined, [4]],
    ]);
    expect(Array.from(days.groupBy('on').values(), ({ length }) => length)).toEqual([2, 1]);
  });

  it('stays sparse inside a strict mapping', () => {
    expect(reshape(() => people.unique('home.city'), { strict: true })({})).toEqual(['Oslo']);
  });

  it('refuses a row that is no object', () => {
    expect(() => new Table([{}, []])).toThrow('1: Expected an object, but got [0 items].');
  });

  it('draws itself', () => {
    expect(people.head(2).toString().split('\n')).toEqual([
      'id  home             tags       No.',
      '--  ---------------  ---------  ---',
      '1   {"city":"Oslo"}  ["a","b"]',
      '2   {"city":null}               7',
    ]);
    expect(
      String(new Table([{ a: '\u001B[2J\n' }, { a: 'x'.repeat(99) }]))
        .split('\n')
        .slice(2),
    ).toEqual(['\\u001b[2J\\n', `${'x'.repeat(39)}…`]);
    expect(String(new Table(Array(25).fill({ a: 1 })))).toMatch(/\n1\n…and 5 more$/);
    expect(String(new Table())).toBe('(empty)');
  });
});

describe('flatten', () => {
  const nested = new Table([
    { user: { tags: ['a', { b: 1 }], none: {} }, 'a.b': 1, on: new Date(0) },
  ]);

  it.each([
    [{}, ['user.tags[0]', 'user.tags[1].b', 'user.none', '["a.b"]', 'on']],
    [{ maxDepth: 2 }, ['user.tags', 'user.none', '["a.b"]', 'on']],
    [{ arrayIndexLimit: 1 }, ['user.tags[0]', 'user.none', '["a.b"]', 'on']],
  ])('with %j', (options, columns) => {
    expect(nested.flatten(options).columns).toEqual(columns);
  });

  it('quotes no column that is a path already', () => {
    expect(nested.flatten({ maxDepth: 2 }).head().flatten().toArray()).toEqual(
      nested.flatten().toArray(),
    );
    expect(people.select('home.city').flatten().columns).toEqual(['home.city']);
  });

  it('names columns that read the same from the nested table', () => {
    fc.assert(
      fc.property(fc.dictionary(fc.string(), fc.jsonValue()), (row) => {
        const flat = new Table([row]).flatten();

        for (const column of flat.columns) {
          expect(flat.get(column)).toEqual([get(column)(row)]);
        }
      }),
      { seed: 6, numRuns: 300 },
    );
  });

  it('refuses a circular row and a bad limit', () => {
    const circular: Record<string, unknown> = {};
    circular.left = circular.right = circular;

    expect(() => new Table([circular]).flatten()).toThrow(
      '0: This value is nested more than 256 levels deep.',
    );
    expect(() => nested.flatten({ maxDepth: NaN })).toThrow(DefinitionError);
  });
});

describe('export', () => {
  it('writes CSV in which formulas stay text and numbers stay numbers', () => {
    const table = new Table([
      {
        '=h': '=1+1',
        n: -5,
        on: new Date(0),
        more: { big: 2n ** 64n, set: new Set([1]), map: new Map([['k', 1]]) },
      },
      { '=h': 'a,"b"', n: 1e21, on: null, more: false },
    ]);

    expect(table.toCsv().split('\r\n')).toEqual([
      `'=h,n,on,more`,
      `'=1+1,-5,1970-01-01T00:00:00.000Z,"{""big"":18446744073709551616,""set"":[1],""map"":{""k"":1}}"`,
      '"a,""b""",1e+21,,false',
      '',
    ]);
    expect(new Table().toCsv()).toBe('');
  });

  it('flattens and numbers rows on request', () => {
    expect(people.head(2).toColumns({ flatten: { arrayIndexLimit: 1 }, index: true })).toEqual({
      index: [0, 1],
      id: [1, 2],
      'home.city': ['Oslo', null],
      'tags[0]': ['a', null],
      '["No."]': [null, 7],
    });
    expect(people.tail(1).toCsv({ index: 'row', flatten: true })).toBe('row,id\r\n0,4\r\n');
    expect(() => people.toCsv({ index: 'id' })).toThrow(DefinitionError);
  });

  it('keeps the columns that were selected, in their order, whatever the rows have', () => {
    const picked = people.select('No.', 'id', 'fax');

    expect(picked.head(1).toCsv()).toBe('No.,id,fax\r\n,1,\r\n');
    expect(picked.filter(() => false).toCsv()).toBe('No.,id,fax\r\n');
  });

  it('takes __proto__ for a column', () => {
    const table = new Table([JSON.parse('{"__proto__": {"admin": 1}}') as object]);

    expect(JSON.stringify(table.select('__proto__').toColumns())).toBe(
      '{"__proto__":[{"admin":1}]}',
    );
  });
});

describe('fromFile', () => {
  const folder = mkdtempSync(join(tmpdir(), 'table-'));

  afterAll(() => rmSync(folder, { recursive: true }));

  function load(name: string, text: string): Promise<Table> {
    writeFileSync(join(folder, name), text);

    return Table.fromFile(join(folder, name));
  }

  it('reads records', async () => {
    expect((await load('a.csv', '\uFEFFid;name\r\n007;Zoë\r\n')).toArray()).toEqual([
      { id: '007', name: 'Zoë' },
    ]);
    expect((await load('a.json', JSON.stringify(rows))).toArray()).toEqual(rows);
  });

  it("keeps a header's columns, even with no rows", async () => {
    expect((await load('c.csv', 'name,2024\n')).toCsv()).toBe('name,2024\r\n');
  });

  it('skips no bad record', async () => {
    await expect(load('b.csv', 'a,b\n1,2\n1,2,3\n4,5\n')).rejects.toMatchObject({
      code: 'too_many_cells',
      line: 3,
    });
    await expect(load('b.ndjson', '{}\n7\n')).rejects.toThrow(
      'b.ndjson:2 1: Expected an object, but got 7.',
    );
  });
});

it('follows a path into a column that is named by a path', () => {
  const table = new Table([{ user: { home: { city: 'Oslo' }, tags: ['a', 'b'] } }, { user: {} }]);

  expect(table.flatten({ maxDepth: 2 }).get('user.home.city')).toEqual(['Oslo', undefined]);
  expect(table.select('user.tags').get('user.tags[-1]')).toEqual(['b', undefined]);
});

it('is logged as a text table', () => {
  expect(inspect(new Table([{ id: 1 }]))).toBe('id\n--\n1');
});
