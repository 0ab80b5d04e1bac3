import { readRecords } from '@mapwright/sources';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { entriesOf, faultOf, recordsOf, streamOf } from '../testing/reading.js';

const csv = { format: 'csv' } as const;
const clean = 'id,name\n007,Zoë\n2,Bob\n';
const people = [
  { id: '007', name: 'Zoë' },
  { id: '2', name: 'Bob' },
];

describe('a table as people save it', () => {
  it.each([
    ['clean', clean],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['mixed line ends, and none at the end', 'id,name\r\n007,Zoë\r2,Bob'],
    ['blank rows', '\n,\nid,name\n\n007,Zoë\n  \n"",""\n2,Bob\n,,,\n'],
    ['semicolons', clean.replaceAll(',', ';')],
    ['tabs', clean.replaceAll(',', '\t')],
    ['pipes', clean.replaceAll(',', '|')],
    ['a sep= line', `sep=:\r\n${clean.replaceAll(',', ':')}`],
    ['a quoted sep= line', `"sep=;"\n${clean.replaceAll(',', ';')}`],
    ['Export-Csv', '#TYPE System.Object\r\n"id";"name"\r\n"007";"Zoë"\r\n"2";"Bob"\r\n'],
    ['spaces', 'id , name\n 007 , "Zoë" \n2,\u00A0Bob\t\n'],
    ['trailing separators', clean.replaceAll('\n', ',\n')],
    ['a trailing separator in the rows alone', 'id,name\n007,Zoë,\n2,Bob,\n'],
    ['an empty first column', ',id,name\n,007,Zoë\n,2,Bob\n'],
    ['a title and a blank line', `Leads\n\n${clean}`],
    ['a padded title', `Leads,\nMarch,\n${clean}`],
    ['a title with a comma, above semicolons', `Leads, March\n\n${clean.replaceAll(',', ';')}`],
    ['zeros kept by a formula', clean.replace('007', '="007"')],
    ['Ctrl-Z at the end', `${clean}\x1a`],
    ['a trailing separator in one row', 'id,name\n007,Zoë,\n2,Bob\n'],
    ['a comment', `# exported\n${clean}`],
  ])('reads %s', async (_name, text) => {
    expect(await recordsOf(text, csv)).toStrictEqual(people);
    expect(await recordsOf(text, { columns: ['id', 'name'] }, 1)).toStrictEqual(people);
  });

  it.each([
    ['a bare title', 'Leads\n'],
    ['export details', 'Exported,2024-03-01\nBy,Ann\n\n'],
    ['a detail with no blank line below', 'Exported,2024-03-01\n'],
    ['a row of group names', 'Key,,Person\n'],
  ])('asks for the columns under %s', async (_name, above) => {
    const text = above + clean;

    expect(await faultOf(() => recordsOf(text, csv))).toMatchObject({
      code: 'ambiguous_header',
      option: 'columns',
      line: 1,
    });
    expect(await recordsOf(text, { ...csv, columns: ['id', 'name'] })).toEqual(people);
    expect(await recordsOf(text, { ...csv, columns: ['name'] })).toEqual(people);
  });

  it('matches expected names whatever their case, spacing or underscores', async () => {
    const columns = ['firstName', 'e_mail', 'phone'];

    expect(await recordsOf('FIRST_NAME,E \u200BMail,Other One\na,b,c', { columns })).toEqual([
      { firstName: 'a', e_mail: 'b', 'Other One': 'c' },
    ]);
  });

  it('takes no row for the header because of one value', async () => {
    expect(
      await recordsOf('who,channel\nAnn,phone\nBob,email', { columns: ['email', 'age'] }),
    ).toEqual([
      { who: 'Ann', channel: 'phone' },
      { who: 'Bob', channel: 'email' },
    ]);
  });

  it.each([
    ['1,Ann\n2,Bob\n', 1],
    ['1,Ann\n2,Bob\n\n', 1],
    ['id,nmae\n1,Ann\n2,Bob\n', 2],
  ])('does not skip the records of %j as a title', async (above, line) => {
    const fault = await faultOf(() => recordsOf(above + clean, { columns: ['id', 'name'] }));

    expect(fault).toMatchObject({ code: 'ambiguous_header', line });
  });

  it('asks for the delimiter when two fit', async () => {
    const text = 'name;price, EUR\nTea;1,5\n';

    expect(await faultOf(() => recordsOf(text))).toMatchObject({
      code: 'ambiguous_delimiter',
      option: 'delimiter',
    });
    expect(await recordsOf(text, { delimiter: ';' })).toEqual([
      { name: 'Tea', 'price, EUR': '1,5' },
    ]);
    expect(await recordsOf(text.replaceAll(';', '\t'), { format: 'tsv' })).toHaveLength(1);
  });
});

describe('rows', () => {
  it.each<[string, string, unknown[]]>([
    ['decimal commas', 'a;b\n1,5;2,5', [{ a: '1,5', b: '2,5' }]],
    [
      'pipes in values',
      'a,b\n1,x|y\n2,z|w',
      [
        { a: '1', b: 'x|y' },
        { a: '2', b: 'z|w' },
      ],
    ],
    ['one column', 'a\nx y\nz', [{ a: 'x y' }, { a: 'z' }]],
    ['a quote inside a bare cell', 'a,b\n5" nail,1', [{ a: '5" nail', b: '1' }]],
    ['a short row', 'a,b\n1\n2,', [{ a: '1' }, { a: '2', b: '' }]],
    [
      'row labels',
      ',a\n0,x\n1,y',
      [
        { '': '0', a: 'x' },
        { '': '1', a: 'y' },
      ],
    ],
    ['only a long row', 'a,b\n1,2,3', ['too_many_cells']],
    ['a long row of words', 'a,b\nx,y,z\np,q', ['too_many_cells', { a: 'p', b: 'q' }]],
    ['a value with no column name', 'a,,b\n1,2,3', ['too_many_cells']],
    ['a second header', 'a,b\n1,2\n\uFEFFa,b', [{ a: '1', b: '2' }, 'not_a_record']],
    ['units', 'a,b\n,(kg)\nx,2', ['not_a_record', { a: 'x', b: '2' }]],
    ['totals', 'a,b,c\nx,y,2\nTotal,,2\n,,\n', [{ a: 'x', b: 'y', c: '2' }, 'not_a_record']],
    [
      'a record named Total',
      'a,b,c\nTotal,,2\nx,y,2',
      [
        { a: 'Total', b: '', c: '2' },
        { a: 'x', b: 'y', c: '2' },
      ],
    ],
    [
      'a comma that shifts into an empty last column',
      'a,b\n12,5,\n3,',
      ['too_many_cells', { a: '3', b: '' }],
    ],
    ['an underlined header', '| a |\n|:--|\n| x |', ['not_a_record', { a: 'x' }]],
    ['years for names', '2019,2020\n5,6', [{ 2019: '5', 2020: '6' }]],
    [
      'numbers and days for names',
      'a,7,2024-01-01\nx,5,6',
      [{ a: 'x', 7: '5', '2024-01-01': '6' }],
    ],
    ['an empty file', '', []],
  ])('reads %s', async (_name, text, expected) => {
    expect(await recordsOf(text, csv)).toStrictEqual(expected);
  });

  it('tells a totals row from a record wherever a chunk ends', async () => {
    const text = `a,b,c\n${'x,y,1\n'.repeat(200)}Total,,1\nx,y,1\nTotal,,9\n`;
    const records = await recordsOf(text, csv, 1);

    expect(records.slice(200)).toEqual([
      { a: 'Total', b: '', c: '1' },
      { a: 'x', b: 'y', c: '1' },
      'not_a_record',
    ]);
  });

  it('gives the line, the place and the text of a bad row, and goes on', async () => {
    const entries = await entriesOf('a,b\r\n"x\r\ny",1\r\n1,2,3\r\n1,"p"q\r\n3,4', {
      file: 'in.csv',
    });

    expect(entries.map(({ line, raw, error }) => [line, raw, error?.message])).toEqual([
      [2, undefined, undefined],
      [
        4,
        '1,2,3',
        'in.csv:4: The row has 3 cells, but the header has 2. A value that holds the separator needs quotes.',
      ],
      [
        5,
        '1,"p"q',
        'in.csv:5:6: Text follows a closing quote. A quote inside a quoted cell is written twice.',
      ],
      [6, undefined, undefined],
    ]);
  });

  it('treats __proto__ as a column like any other', async () => {
    const records = await recordsOf('__proto__,constructor\n1,2\n3', csv);

    expect(JSON.stringify(records)).toBe('[{"__proto__":"1","constructor":"2"},{"__proto__":"3"}]');
  });

  it('names the columns of a table with no rows', async () => {
    const reader = readRecords(streamOf('Leads\n\nID\tE-Mail\n'), { columns: ['id', 'age'] });

    expect(await reader.layout()).toEqual({
      format: 'tsv',
      encoding: 'utf-8',
      delimiter: '\t',
      columns: ['id', 'E-Mail'],
      headerLine: 3,
    });
  });

  it.each([
    ['1,Ann\n2,Bob', { code: 'missing_header', line: 1 }],
    ['Ann,a@a.example\nBob,b@a.example', { code: 'missing_header', line: 1 }],
    ['Ann,31\nBob,42', { code: 'missing_header', line: 1 }],
    ['Nut;12,5;Oslo;3\nBolt;8;Rome;4', { code: 'missing_header', line: 1 }],
    ['Ann;03.04.2024', { code: 'missing_header', line: 1 }],
    ['a,b,a\n1,2,3', { code: 'duplicate_column', line: 1 }],
    ['Email,E_MAIL\n1,2', { code: 'duplicate_column', line: 1 }],
    ['a,b\n1,2\n3,"x\n4,y\n', { code: 'unclosed_quote', line: 3, column: 3 }],
    ['a,b\n3,"x\n4,y\n5,"z"\n', { code: 'unclosed_quote', line: 2, column: 3 }],
    ['"a,b\n1,2', { code: 'unclosed_quote', line: 1 }],
    ['"a":"b"\n"1":"2"', { code: 'invalid_syntax', option: 'delimiter' }],
    ['```csv\na,b\n1,2\n```', { code: 'invalid_syntax', line: 1 }],
  ])('refuses %j', async (text, fault) => {
    expect(await faultOf(() => recordsOf(text, { ...csv, columns: ['email'] }))).toMatchObject(
      fault,
    );
  });
});

it('reads what csv-parse reads, however the input is cut', async () => {
  const cell = fc.string({
    unit: fc.constantFrom('x', 'é', '😀', ' ', '"', ',', ';', '\n', '\r\n'),
    maxLength: 5,
  });
  const rows = fc.array(fc.array(fc.tuple(cell, fc.boolean()), { minLength: 3, maxLength: 3 }), {
    maxLength: 150,
    size: 'max',
  });
  const write = ([value, quoted]: [string, boolean]) =>
    quoted || /["\n,;]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;

  await fc.assert(
    fc.asyncProperty(
      rows,
      fc.constantFrom(',', ';', '\t'),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.integer({ min: 1, max: 99 }),
      async (table, delimiter, end, size) => {
        const lines = [['a', 'b', 'c'], ...table.map((row) => row.map(write))];
        const text = lines.map((line) => line.join(delimiter)).join(end);
        const expected = parse<Record<string, string>>(text, {
          columns: true,
          delimiter,
          trim: true,
          record_delimiter: end,
        });

        expect(await recordsOf(text, csv, size)).toEqual(
          expected.filter((row) => Object.values(row).join('') !== ''),
        );
      },
    ),
    { seed: 1, numRuns: 100 },
  );
});

it.each(['land,2024', 'land,2024,2023', 'shoe,38,40', 'band,900,800,700', ',0'])(
  'takes the numbers of %j for names',
  async (header) => {
    const row = header.replace(/^\w*/, 'x').replace(/\d+/g, '7');
    const { columns } = await readRecords(streamOf(`${header}\n${row}\n`), csv).layout();

    expect(columns).toEqual(header.split(','));
  },
);
