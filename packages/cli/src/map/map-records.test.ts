import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  enterFolder,
  folderContent,
  mapwright,
  mapwrightIn,
  parseLines,
} from '../testing/command.js';

const types = fileURLToPath(new URL('../testing/types.ts', import.meta.url));

it('maps standard input to a type', async () => {
  const stdin = Readable.from(['{"id": 1, "big": 9007199254740993}\n{"id": "2", "big": 1}\n']);

  expect(await mapwright("map - --type 'array{id: int, big: bigint}'", { stdin })).toEqual({
    status: 1,
    stdout: '[\n  {"id":1,"big":9007199254740993}\n]\n',
    stderr:
      'stdin:2 id: Expected a whole number, but got "2".\n2 records read: 1 mapped, 1 rejected.\n',
  });
});

it('saves each rejected record whole, with translated faults', async () => {
  const files = { 'in.csv': 'id,note\n1,a\n,b\n3,c,d\n' };
  const { status, stderr } = await mapwrightIn(
    files,
    "map in.csv -t 'array{id: int}' --rejects r --locale fr",
  );

  expect(status).toBe(1);
  expect(stderr).toContain('3 records read: 1 mapped, 2 rejected (saved in r).\nDropped "note".\n');
  expect(parseLines(folderContent().r)).toMatchObject([
    {
      line: 3,
      errors: [{ path: 'id', code: 'missing_value', message: 'Cette valeur est obligatoire.' }],
      record: { id: '', note: 'b' },
    },
    { line: 4, errors: [{ path: '', code: 'too_many_cells' }], raw: '3,c,d' },
  ]);
});

it('rejects a value that JSON cannot hold, and keeps it', async () => {
  const { stdout } = await mapwrightIn(
    { 'in.yaml': '- {a: .inf}\n- {a: 1}' },
    'map in.yaml --rejects r',
  );

  expect(JSON.parse(stdout)).toEqual([{ a: 1 }]);
  expect(parseLines(folderContent().r)).toMatchObject([
    { errors: [{ code: 'unwritable' }], record: { a: 'Infinity' } },
  ]);
});

it('names the nearest key of a record once', async () => {
  const files = { 'in.json': '[{"id": 1, "Email": "a"},\n{"id": 2, "Email": "b"}]' };

  expect(
    (await mapwrightIn(files, "map in.json -q -t 'array{id: int, email: string}'")).stderr,
  ).toBe(
    'in.json:1 email: This value is required.\n' +
      '  hint: The nearest key to "email" is "Email".\n' +
      'in.json:2 email: This value is required.\n',
  );
});

it('points to records in an envelope', async () => {
  const files = { 'in.json': '{"value": [{"id": 1}], "Count": 1}' };

  expect((await mapwrightIn(files, "map in.json -t 'array{id: int}'")).stderr).toContain(
    'hint: The records seem to be inside "value".',
  );
});

it('loses no record', async () => {
  const row = fc.constantFrom('1,a', '2,"b\nc"', 'x,a', '3,a,b', '4,"a"b', ',a', '5');

  enterFolder();

  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 2, maxLength: 40, size: 'max' }), async (rows) => {
      const stdin = Readable.from(['id,v\n', ...rows.map((text) => `${text}\n`)]);
      const { stdout, stderr } = await mapwright(
        "map - --input-format csv -t 'array{id: int, v: string}' --rejects r",
        { stdin },
      );
      const good = rows.filter((text) => /^[12]/.test(text)).length;

      expect(JSON.parse(stdout)).toHaveLength(good);
      expect(parseLines(folderContent().r)).toHaveLength(rows.length - good);
      expect(stderr).toContain(
        `${rows.length} records read: ${good} mapped, ${rows.length - good} rejected`,
      );
    }),
    { seed: 1, numRuns: 30 },
  );
});

describe('a type from a module', () => {
  it('runs its checks, applies its defaults and keeps its secrets', async () => {
    const files = { 'in.csv': 'E-Mail,Password\na@a.example,hunter2\ntaken@a.example,abc\n' };

    expect(await mapwrightIn(files, `map in.csv -t '${types}#Account' -f csv -q`)).toEqual({
      status: 1,
      stdout: 'e_mail,seats\r\na@a.example,1\r\n',
      stderr:
        'in.csv:3 e_mail: This value is already taken.\nin.csv:3 password: Must have at least 4 characters.\n',
    });
  });

  it('may be the default export', async () => {
    expect(
      (await mapwrightIn({ 'in.csv': 'id\n1' }, `map in.csv -t '${types}' -f ndjson`)).stdout,
    ).toBe('{"id":1}\n');
  });

  it('may read columns under other names', async () => {
    expect(
      await mapwrightIn({ 'in.csv': 'label,x\na,1' }, `map in.csv -t '${types}#Renamed' -f ndjson`),
    ).toEqual({
      status: 0,
      stdout: '{"name":"a"}\n',
      stderr: '1 record read: 1 mapped, 0 rejected.\nDropped "x".\n',
    });
  });

  it('stops the command when its own code throws', async () => {
    const files = { 'in.csv': 'id\n1\n2\n' };

    expect(await mapwrightIn(files, `map in.csv -t '${types}#Faulty' -o out.json`)).toMatchObject({
      status: 2,
      stderr: 'error: in.csv:3: Mapping this record threw: The database is down.\n',
    });
    expect(folderContent()).toEqual(files);
  });
});

describe('unknown keys', () => {
  const files = {
    'in.ndjson':
      '{"id": 1, "items": [{"n": 1}]}\n{"id": 2, "x": 0, "items": [{"n": 1}, {"n": 2, "y": 0}]}\n',
    'kinds.csv': 'kind,a,b,c\none,1,,x\ntwo,1,2,\n',
    'm.yaml': 'mapping:\n  id: key\n  items[0].n: first\n',
  };
  const type = "-t 'array{id: int, items: list<array{n: int}>}'";

  it.each([
    [`in.ndjson ${type}`, 'Dropped "items.*.y" and "x".'],
    ['in.ndjson -m m.yaml', 'Dropped "x".'],
    ["in.ndjson -m m.yaml -t 'array{key: int}'", 'Dropped "x" and "first".'],
    [
      `kinds.csv -t 'array{kind: "one", a: int}|array{kind: "two", b: int}'`,
      'Dropped "c" and "a".',
    ],
  ])('are named in the summary of %s', async (line, note) => {
    expect(await mapwrightIn(files, `map ${line}`)).toMatchObject({
      status: 0,
      stderr: `2 records read: 2 mapped, 0 rejected.\n${note}\n`,
    });
  });

  it.each([type, '-m m.yaml'])('reject their record on request, with %s', async (flags) => {
    const { status, stderr } = await mapwrightIn(
      files,
      `map in.ndjson ${flags} --unknown-keys reject`,
    );

    expect(status).toBe(1);
    expect(stderr).toContain(
      'in.ndjson:2 x: The key "x" is not allowed.\n2 records read: 1 mapped, 1 rejected.\n',
    );
  });
});

describe('a mapping', () => {
  const mapping = 'mapping:\n  contact.email: email\n  status: [state, null, new]\n';

  it('takes a path for the name of a column, and says which default stood in for one', async () => {
    const files = { 'in.csv': 'Contact.Email,statsu\na@a.example,old\n', 'm.yaml': mapping };

    expect(await mapwrightIn(files, 'map in.csv -m m.yaml -f csv')).toEqual({
      status: 0,
      stdout: 'email,state\r\na@a.example,new\r\n',
      stderr:
        '1 record read: 1 mapped, 0 rejected.\nDropped "statsu".\nNo record has "status" (the nearest is "statsu").\n',
    });
  });

  it.each([
    ['{"data": [{"contact": {}}]}', 'No record has "contact.email"; not used: "data".\n'],
    ['[]', ''],
  ])('warns, even when quiet, of the keys that %s lacks', async (json, warning) => {
    const files = { 'in.json': json, 'm.yaml': mapping };

    expect((await mapwrightIn(files, 'map in.json -m m.yaml -q')).stderr).toBe(warning);
  });

  it('needs the columns that have no default', async () => {
    expect(
      (await mapwrightIn({ 'in.csv': 'email,x\na,b', 'm.yaml': mapping }, 'map in.csv -m m.yaml'))
        .stderr,
    ).toBe('error: in.csv:1: There is no column "contact.email" (the nearest is "email").\n');
  });

  it('rejects a record that has no keys to read', async () => {
    const files = {
      'in.json': '[{"contact": {"email": "a"}, "status": "x"},\n7]',
      'm.yaml': mapping,
    };

    expect(await mapwrightIn(files, 'map in.json -m m.yaml -q -f ndjson')).toEqual({
      status: 1,
      stdout: '{"email":"a","state":"x"}\n',
      stderr: 'in.json:2: Expected an object, but got 7.\n',
    });
  });
});
