import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { folderContent, mapwright, mapwrightIn } from './testing/command.js';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

it('prints its version', async () => {
  const { version } = JSON.parse(read('../package.json')) as { version: string };

  expect(await mapwright('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

it.each(['map', 'schema'])(
  'has examples for %s, and each of its flags in the manual',
  async (command) => {
    const { status, stdout } = await mapwright(`${command} --help`);
    const manual = read('../../../docs/cli.md');
    const flags = stdout.match(/--(?!help)[a-z-]+/g) ?? [];

    expect(status).toBe(0);
    expect(stdout).toContain(`Examples:\n  mapwright ${command} `);
    expect(flags).toContain('--type');
    expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
  },
);

it('shows its help, and fails, when given nothing to do', async () => {
  const { status, stderr } = await mapwright('');

  expect([status, stderr.split('\n')[0]]).toEqual([2, 'Usage: mapwright [options] [command]']);
});

it('does what the example says', async () => {
  const example = (name: string) => read(`../../../examples/leads/${name}`);
  const blocks = example('README.md').matchAll(/^```\w+\n([^`]*)^```$/gm);
  const [command = '', stdout, stderr] = Array.from(blocks, ([, text]) => text);
  const files = { 'leads.csv': example('leads.csv'), 'leads.yaml': example('leads.yaml') };

  expect(await mapwrightIn(files, command.replace('mapwright ', ''))).toEqual({
    status: 1,
    stdout,
    stderr,
  });
});

describe('bad usage or unreadable input', () => {
  const files = {
    'in.csv': 'id,emial,note\n1,a@a.example,x\n',
    'title.csv': 'Leads\nid,name\n1,Ann\n2,Bob\n',
    'either.csv': 'name;price, EUR\nTea;1,5\n',
    'open.csv': 'id,name\n1,"Ann\n2,Bob\n',
    'plain.txt': 'one\ntwo\n',
    'm.yaml': 'mapping:\n  id: key\n',
    'dto.mjs': 'export const A = "int", B = "int";',
    'throws.mjs': 'throw new Error("No DATABASE_URL.");',
  };

  it.each([
    ['map', "missing required argument 'input'"],
    ['map in.csv --typ x', "unknown option '--typ' (Did you mean --type?)"],
    [
      'map in.csv --decimal-comma --decimal-point',
      "option '--decimal-comma' cannot be used with option '--decimal-point'",
    ],
    ["map in.csv -t 'array{id: itn}'", 'Unknown type "itn", at character 11 of --type.'],
    [
      "map in.csv -t 'list<array{id: int}>'",
      '--type is the type of one row, so it cannot be a list.',
    ],
    ['map in.csv --rejects -', '--rejects needs the name of a file.'],
    ['map none.csv', 'none.csv: There is no such file.'],
    ['map in.csv -m none.yaml', 'none.yaml: There is no such file.'],
    ['map in.csv -t none.js#A', 'none.js: There is no such file.'],
    ['map in.csv -t dto.mjs#C', 'dto.mjs has no export "C". It has "A" and "B".'],
    ['map in.csv -t throws.mjs', "throws.mjs can't be loaded: No DATABASE_URL."],
    [
      'map in.csv -o out.xlsx',
      "out.xlsx doesn't end in .json, .ndjson or .csv. Name the format with --format.",
    ],
    ['map in.csv -o no/out.json', "no/out.json can't be written: its folder does not exist."],
    ['map in.csv -o .', ". can't be written: it is a folder."],
    ['map in.csv -o out.json --rejects no/r', "no/r can't be written: its folder does not exist."],
    ['map in.csv --rejects ./in.csv', '--rejects would overwrite the input.'],
    ['map in.csv -o a.json --rejects ./a.json', '--rejects would overwrite the output.'],
    ['map in.csv -m m.yaml -o m.yaml -f json', '--output would overwrite the mapping file.'],
    [
      "map in.csv -t 'array{id: int, email: email}'",
      'in.csv:1: There is no column "email" (the nearest is "emial").',
    ],
    [
      "map in.csv -t 'array{id: int, city: string}'",
      'in.csv:1: There is no column "city"; not used: "emial" and "note".',
    ],
    [
      "map in.csv -m m.yaml -t 'array{keys: int}'",
      'm.yaml: The type needs a target named "keys" (the nearest is "key").',
    ],
    ['map open.csv -o out.json', 'open.csv:2: This quote is never closed.'],
    [
      'map either.csv',
      'either.csv:1: Cells may be separated by "," or by ";". Name the separator with --delimiter.',
    ],
    [
      'map plain.txt',
      "plain.txt: The format can't be told from the text. It may be csv, tsv, ndjson, json, yaml. Name the format with --input-format.",
    ],
    [
      'map title.csv',
      'title.csv:1: The header may be on line 1, or on line 2 below a title. Name the columns with --type or --mapping, or remove the rows above the header.',
    ],
  ])('ends `%s` with one line and no file', async (line, message) => {
    expect(await mapwrightIn(files, line)).toEqual({
      status: 2,
      stdout: '',
      stderr: `error: ${message}\n`,
    });
    expect(folderContent()).toEqual(files);
  });

  it.each([
    ["-t 'array{id: int'", 'at character 14 of --type.'],
    ['--date-format DD/MM/YYYY', 'The date format "DD/MM/YYYY" has the unknown token DD.'],
  ])('refuses %s before reading a record', async (flags, part) => {
    const { status, stdout, stderr } = await mapwrightIn(files, `map in.csv ${flags}`);

    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(part);
  });
});

it('prints the JSON Schema of a type', async () => {
  const { status, stdout } = await mapwright(
    "schema --type 'array{id: int<1, 9>, tag?: string}' --target draft-07",
  );

  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    $schema: 'http://json-schema.org/draft-07/schema#',
    type: 'object',
    properties: { id: { type: 'integer', minimum: 1, maximum: 9 }, tag: { type: 'string' } },
    required: ['id'],
    additionalProperties: false,
  });
});
