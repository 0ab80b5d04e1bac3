import { describe, expect, it } from 'vitest';
import { mapwrightIn, parseLines } from '../testing/command.js';

const REJECTED = undefined;

async function readCell(cell: string, type: string, flags = '', separator = ',') {
  const files = { 'in.csv': `id${separator}v\n1${separator}"${cell}"\n` };
  const { stdout, stderr } = await mapwrightIn(
    files,
    `map in.csv -f ndjson -q -t 'array{v: ${type}}' ${flags}`,
  );
  const [record] = parseLines(stdout) as { v: unknown }[];

  return { value: record?.v, hint: /hint: (.*)/.exec(stderr)?.[1], stderr };
}

describe.each([
  ['12.5', 'float', 12.5, 12.5, REJECTED],
  ['-1,234.5', 'float', -1234.5, -1234.5, REJECTED],
  ['1,234,567', 'int', 1234567, 1234567, REJECTED],
  ['12,5', 'float', REJECTED, REJECTED, 12.5],
  ['1.234,5', 'float', REJECTED, REJECTED, 1234.5],
  ['1.234.567', 'int', REJECTED, REJECTED, 1234567],
  ['1,234', 'float', REJECTED, 1234, 1.234],
  ['1.234', 'float', 1.234, 1.234, 1234],
  ['0.125', 'float', 0.125, 0.125, REJECTED],
  ['1.000', 'int', REJECTED, 1, 1000],
  ['1\u202F234', '?int', 1234, 1234, 1234],
  ["1'234", 'bigint', 1234, 1234, 1234],
  ['1,23,4', 'float', REJECTED, REJECTED, REJECTED],
  ['1.23457E+11', 'int', REJECTED, REJECTED, REJECTED],
  ['1,5E+3', 'float', REJECTED, REJECTED, 1500],
  ['\u22127.5', 'float', -7.5, -7.5, REJECTED],
  ['9007199254740993', 'float', REJECTED, REJECTED, REJECTED],
  ['1.000', 'numeric-string', '1.000', '1.000', '1000'],
  ['1,50', 'numeric-string', REJECTED, REJECTED, '1.50'],
  ['1.000', '"1.000"', '1.000', '1.000', '1.000'],
  ['1,234', 'string', '1,234', '1,234', '1,234'],
])('the cell %s as %s', (cell, type, plain, withPoint, withComma) => {
  it.each([
    ['', plain],
    ['--decimal-point', withPoint],
    ['--decimal-comma', withComma],
  ])('with "%s" is %s', async (flags, value) => {
    expect((await readCell(cell, type, flags)).value).toBe(value);
  });
});

it.each([';', '\t', '|'])('does not guess at 1.234 between %j', async (separator) => {
  expect((await readCell('1.234', 'float', '', separator)).stderr).toBe(
    'in.csv:2 v: Expected a number, but got "1.234".\n' +
      '  hint: Say how numbers are written: --decimal-comma for 1.234,5, or --decimal-point for 1,234.5.\n',
  );
  expect((await readCell('1.25', 'float', '', separator)).value).toBe(1.25);
});

it.each([
  ['03/04/2024', '--date-format dd/MM/yyyy', '2024-04-03T00:00:00.000Z'],
  [
    '4/3/2024 1:05 PM',
    "--date-format dd.MM.yyyy --date-format 'M/d/yyyy h:mm a'",
    '2024-04-03T13:05:00.000Z',
  ],
  ['2024-04-03', '--date-format dd/MM/yyyy', '2024-04-03T00:00:00.000Z'],
  ['86400', '--date-format unix', '1970-01-02T00:00:00.000Z'],
])('reads the date %s with %s', async (cell, flags, value) => {
  expect((await readCell(cell, 'date', flags)).value).toBe(value);
});

it.each([
  ['03/04/2024', 'date', 'Say how dates are written'],
  ['9007199254740993', 'float', 'A float would lose its last digits.'],
  ['45385', 'date', 'A number is not taken for a date.'],
  ['12,5', 'float', 'Say how numbers are written'],
  ['1.23457E+11', 'int', 'A spreadsheet has rounded this number.'],
  ['2024-02-30', 'date', undefined],
  ['2.5', 'int', undefined],
  ['many', 'int', undefined],
  ['1,5', 'bool', undefined],
])('rejects %s as %s, with the hint %s', async (cell, type, start) => {
  const { value, hint } = await readCell(cell, type);

  expect([value, hint?.slice(0, start?.length)]).toEqual([REJECTED, start]);
});

it.each([
  ['03.04.2024', 'd.M.yyyy or M.d.yyyy', '2024-04-03T00:00:00.000Z'],
  ['2024-04-03 10:00:05', '"yyyy-M-d H:mm:ss"', '2024-04-03T10:00:05.000Z'],
  ['3/4/2024 1:05 PM', '"d/M/yyyy h:mm a" or "M/d/yyyy h:mm a"', '2024-04-03T13:05:00.000Z'],
])('offers a format that reads %s', async (cell, offer, value) => {
  const [first = ''] = offer.replaceAll('"', '').split(' or ');

  expect((await readCell(cell, 'date')).hint).toBe(
    `Say how dates are written, as with --date-format ${offer}.`,
  );
  expect((await readCell(cell, 'date', `--date-format '${first}'`)).value).toBe(value);
});

it('rejects a date that two of the formats read differently', async () => {
  const flags = '--date-format d/M/yyyy --date-format M/d/yyyy';

  expect((await readCell('3/3/2024', 'date', flags)).value).toBe('2024-03-03T00:00:00.000Z');
  expect((await readCell('3/4/2024', 'date', flags)).stderr).toBe(
    'in.csv:2 v: Two of the date formats fit "3/4/2024", and they disagree.\n',
  );
});

it('says how to read one column of decimal commas', async () => {
  const line = "map in.csv -q -f ndjson -t 'array{price: float}' --decimal-comma";
  const files = { 'in.csv': 'price\n1,5\n' };

  expect((await mapwrightIn(files, line)).stderr).toContain("--delimiter '|'");
  expect((await mapwrightIn(files, `${line} --delimiter '|'`)).stdout).toBe('{"price":1.5}\n');
});

it('warns of short rows, even when quiet', async () => {
  const files = { 'in.csv': 'a,b\n1,2\nbroken\nline,3\n(3 rows)\n' };

  expect((await mapwrightIn(files, 'map in.csv -q')).stderr).toBe(
    '2 rows had fewer cells than the header, first on line 3.\n',
  );
});

it('takes an empty cell for a missing value', async () => {
  const files = { 'in.csv': 'a,b,c,__proto__\nx,,,p\n,1,2,\n' };
  const type = 'array{a: string, b: ?int, c?: int, __proto__?: string}';

  expect(await mapwrightIn(files, `map in.csv -q -f ndjson -t '${type}'`)).toEqual({
    status: 1,
    stdout: '{"a":"x","b":null,"__proto__":"p"}\n',
    stderr: 'in.csv:3 a: This value is required.\n',
  });
});

describe('a file as people save it', () => {
  const clean = 'Item Name,Price,Sold\nCafé €,1234.5,2024-04-03\n';
  const mapping =
    'mapping:\n  Item Name: name\n  Price: [price, float]\n  Sold: [sold, date_iso]\n';
  const utf16 = (text: string) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const ansi = (text: string) => Buffer.from(text.replace('€', '\x80'), 'latin1');
  const json = '[{"Item Name": "Café €", "Price": 1234.5, "Sold": "2024-04-03"}]';

  it.each<[string, string | Buffer, string]>([
    ['clean', clean, ''],
    ['by Notepad', `\uFEFF${clean}`, ''],
    ['as Unicode text by Excel', utf16(clean.replaceAll(',', '\t')), ''],
    [
      'by PowerShell',
      utf16('#TYPE Item\n"Item Name","Price","Sold"\n"Café €","1234.5","2024-04-03"\n'),
      '',
    ],
    [
      'under a title, in another case',
      `Sales\n${clean.replace('Item Name,Price', 'ITEM_NAME,price')},,\n`,
      '',
    ],
    [
      'by an American Excel',
      ansi('Item Name,Price,Sold\r\nCafé €,"1,234.50",4/3/2024'),
      '--encoding cp1252 --date-format M/d/yyyy',
    ],
    [
      'by a German Excel',
      'sep=;\nItem Name;Price;Sold\nCafé €;1.234,50;03.04.2024',
      '--decimal-comma --date-format dd.MM.yyyy',
    ],
    ['as JSON by PowerShell', utf16(json.slice(1, -1)), ''],
    ['as JSON with local numbers', json.replace('1234.5', '"1234,5"'), '--decimal-comma'],
  ])('gives the same record when saved %s', async (_name, content, flags) => {
    const files = { 'in.txt': content, 'm.yaml': utf16(mapping) };

    expect(await mapwrightIn(files, `map in.txt -m m.yaml -f ndjson -q ${flags}`)).toEqual({
      status: 0,
      stdout: '{"name":"Café €","price":1234.5,"sold":"2024-04-03"}\n',
      stderr: '',
    });
  });

  it.each([
    [ansi(clean), mapping, /^error: in\.csv:2: .* Name the encoding with --encoding\.\n$/],
    [clean, ansi(`${mapping}# é`), /^error: m\.yaml:5: .* Save the mapping file as UTF-8\.\n$/],
  ])('says what to do about a code page %#', async (input, map, message) => {
    const { status, stderr } = await mapwrightIn(
      { 'in.csv': input, 'm.yaml': map },
      'map in.csv -m m.yaml',
    );

    expect(status).toBe(2);
    expect(stderr).toMatch(message);
  });
});

it('reads a cell as text for the `type` of a mapping entry', async () => {
  const files = {
    'in.csv': 'price;paid\n1.234,5;TRUE\nmuch;false\n',
    'm.yaml': 'mapping:\n  price: { target: p, type: float }\n  paid: { target: ok, type: bool }\n',
  };

  expect(await mapwrightIn(files, 'map in.csv -m m.yaml -f ndjson -q --decimal-comma')).toEqual({
    status: 1,
    stdout: '{"p":1234.5,"ok":true}\n',
    stderr: 'in.csv:3 price: Expected a number, but got "much".\n',
  });
});

it('stops at a table with none of the columns, though each is optional', async () => {
  const files = { 'in.csv': 'Ann,Oslo\nBob,Rome\n' };

  expect(await mapwrightIn(files, "map in.csv -t 'array{name?: string, city?: string}'")).toEqual({
    status: 2,
    stdout: '',
    stderr: 'error: in.csv:1: There is no column "name" or "city"; not used: "Ann" and "Oslo".\n',
  });
});
