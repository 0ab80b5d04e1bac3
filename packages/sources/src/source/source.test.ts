import { inspect } from 'node:util';
import { isMappingSource, SOURCE } from '@mapwright/core';
import { Source, SourceError } from '@mapwright/sources';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { faultOf, saveFile, utf16 } from '../testing/reading.js';

const nest = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);

it('is an immutable source that leaves its value alone', () => {
  const value = { first_name: 'Ann' };
  const source = Source.from(value);

  expect(source.camelCaseKeys().value).toEqual({ firstName: 'Ann' });
  expect(source.value).toBe(value);
  expect(value).toEqual({ first_name: 'Ann' });
  expect(Object.isFrozen(source) && isMappingSource(source)).toBe(true);
});

it('makes an object of pairs, and refuses a repeated key', async () => {
  expect(JSON.stringify(Source.entries(new Map([['__proto__', 1]])).value)).toBe('{"__proto__":1}');
  expect(await faultOf(() => Source.entries(new URLSearchParams('a=1&a=2')))).toMatchObject({
    code: 'duplicate_key',
  });
});

describe.each(['json', 'yaml'] as const)('Source.%s', (format) => {
  it.each([
    ['[9007199254740991, 9007199254740993]', [9007199254740991, 9007199254740993n]],
    ['-9007199254740993', -9007199254740993n],
    [
      '[0.12345678901234567, "12345678901234567", 1e3]',
      [0.12345678901234566, '12345678901234567', 1000],
    ],
  ])('keeps the digits of %s', (text, value) => {
    expect(Source[format](text).value).toEqual(value);
  });

  it('treats __proto__ as a key', () => {
    const { value } = Source[format]('{"__proto__": {"a": 9007199254740993}}');

    expect(Object.entries(value as object)).toEqual([['__proto__', { a: 9007199254740993n }]]);
  });

  it.each([513, 20_000])('refuses a nest %i deep', async (depth) => {
    expect(await faultOf(() => Source[format](nest(depth)))).toMatchObject({ code: 'too_deep' });
  });

  it('takes a nest at the limit', () => {
    expect(JSON.stringify(Source[format](nest(512)).value)).toBe(nest(512));
  });

  it.each(['\n', '\r\n', '\r'])('locates keys in a UTF-16 file with %j', async (end) => {
    const lines =
      format === 'json' ? ['{"a": [', '  1,', '  {"b": 2}]}'] : ['a:', '- 1', '-  b: 2'];
    const file = await saveFile(`a.${format.toUpperCase()}`, utf16(`\uFEFF${lines.join(end)}`));
    const source = await Source.file(file);

    expect(source.value).toEqual({ a: [1, { b: 2 }] });
    expect(source.locate(['a', 1, 'b'])).toEqual({ location: { file, line: 3, column: 4 } });
    expect(source.locate(['a', 0, 'missing'])).toEqual({ location: { file, line: 2, column: 3 } });
  });
});

it.each([
  ['{\n  "a": tru}', 'Line 2, column 8: Expected a value, but found "tru".'],
  ['{"a" 1}', 'Line 1, column 6: Expected ":", but found "1".'],
  ["{'a': 1}", 'Line 1, column 2: Expected a key in double quotes, but found "\'".'],
  ['[1,]', 'Line 1, column 3: JSON does not allow a comma after the last item.'],
  ['// hi\n1', 'Line 1, column 1: JSON does not allow comments.'],
  ['"C:\\data"', 'Line 1, column 4: A backslash in JSON must be written twice.'],
  ['"\t"', 'Line 1, column 2: The control character "\\t" must be escaped.'],
  ['9'.repeat(10_001), 'Line 1, column 1: A number has more than 10000 digits.'],
])('explains bad JSON %#', async (text, message) => {
  expect(await faultOf(() => Source.json(text))).toMatchObject({ message, source: text });
});

it('accepts exactly the JSON that JSON.parse does', () => {
  const piece = fc.constantFrom(
    ...'{ } [ ] " "a" "a": , \\ \\u00e9 \\n 0 1 - . e true null \n'.split(' '),
  );
  const outcome = (parse: () => unknown, Fault: typeof SourceError | SyntaxErrorConstructor) => {
    try {
      return (parse() as unknown[]).slice(1);
    } catch (error) {
      return error instanceof Fault ? 'refused' : error;
    }
  };

  fc.assert(
    fc.property(
      fc.oneof(
        fc.string({ unit: piece, maxLength: 6 }),
        fc.json().filter((json) => !/\d{16}/.test(json)),
      ),
      (json) => {
        // The large integer forces the exact parser.
        const text = `[9007199254740993,${json}]`;

        expect(outcome(() => Source.json(text).value, SourceError)).toEqual(
          outcome(() => JSON.parse(text), SyntaxError),
        );
      },
    ),
    { seed: 4, numRuns: 2000 },
  );
});

it.each([
  '{"a": 1,\n "a": 2}',
  '{"a" : 1,\n "a"\t: 2}',
  '{"a": {"b": 1},\n "\\u0061": "12:30"}',
  '[{"b": [{"a": "\\":",\n "a": null}]}]',
])('refuses the repeated key in %j', async (text) => {
  expect((await faultOf(() => Source.json(text))).message).toBe(
    'Line 2, column 2: The key "a" is there twice.',
  );
});

it('takes no text inside a string for a repeated key', () => {
  const value = { a: '{"a":1,"a":2}', b: ': ', c: [{ a: 1 }, { a: 2 }] };

  expect(Source.json(JSON.stringify(value)).value).toEqual(value);
});

it('keeps the text of a document out of logs', async () => {
  expect(inspect(await faultOf(() => Source.json('{"password": "hunter2",}')))).not.toContain(
    'hunter2',
  );
});

describe('YAML', () => {
  it.each([
    ['%YAML 1.1\n---\n[no, 2024-01-02, True, ~, !!str 1]', ['no', '2024-01-02', true, null, '1']],
    ['1.10: a\n007: b', { '1.10': 'a', '007': 'b' }],
    ['a: &x {p: 1, q: 1}\nb: {p: 2, <<: *x}', { a: { p: 1, q: 1 }, b: { p: 2, q: 1 } }],
    ['[&x 1, &y [*x], &x 2, *y, *x]', [1, [1], 2, [1], 2]],
    ['', null],
  ])('reads %j', (text, value) => {
    expect(Source.yaml(text).value).toEqual(value);
  });

  it.each([
    ['a: 1\na: 2', 'duplicate_key', 'The key "a" is there twice.'],
    ['1: a\n"1": b', 'duplicate_key', 'The key "1" is there twice.'],
    ['\na: !run x', 'unsupported_tag', 'The tag "!run" is not supported.'],
    ['\na: !!binary eA==', 'unsupported_tag', 'The tag "!!binary" is not supported.'],
    ['\na: !!int many', 'invalid_syntax', 'The value does not fit its tag.'],
    ['\na: &x [*x]', 'invalid_syntax', 'The alias "x" stands inside its own anchor.'],
    ['\na: *x', 'invalid_syntax', 'The alias "x" has no anchor before it.'],
    ['\n<<: 1', 'invalid_syntax', 'Only mappings can be merged with "<<".'],
    ['\n[a]: 1', 'invalid_syntax', 'A key must be plain text.'],
    [
      'a: 1\n---\nb: 1',
      'invalid_syntax',
      'A second YAML document starts here, and only one is allowed.',
    ],
    ['a:\n\tb: 1', 'invalid_syntax', 'YAML is indented with spaces, but this line has a tab.'],
    ['a:\n  b:\u00A01', 'invalid_syntax', 'A no-break space stands where YAML needs a plain one.'],
  ])('refuses %j', async (text, code, reason) => {
    expect(await faultOf(() => Source.yaml(text))).toMatchObject({ code, reason, line: 2 });
  });

  it('refuses an alias bomb', async () => {
    const levels = Array.from({ length: 12 }, (_, n) => `- &a${n + 1} [${`*a${n},`.repeat(9)}]`);

    expect(await faultOf(() => Source.yaml(['- &a0 x', ...levels].join('\n')))).toMatchObject({
      code: 'too_large',
    });
  });
});

it.each([
  ['a.toml', 'unknown_format'],
  ['a.csv', 'unknown_format'],
  ['none.yml', 'unreadable'],
])('cannot read the file %s', async (file, code) => {
  expect(await faultOf(() => Source.file(file))).toMatchObject({ code, file });
});

describe('renaming keys', () => {
  it.each([
    ['first_name', 'firstName'],
    ['First Name', 'firstName'],
    ['FIRST-NAME', 'firstName'],
    ['userID', 'userID'],
    ['URLPath', 'urlPath'],
    ['prix_été_2', 'prixÉté2'],
    ['2024-01-02', '2024-01-02'],
  ])('turns %s into %s at every depth', (key, name) => {
    const date = new Date(0);

    expect(Source.from([{ [key]: { [key]: date } }]).camelCaseKeys().value).toEqual([
      { [name]: { [name]: date } },
    ]);
  });

  it.each<[unknown, Record<string, string>, unknown]>([
    [
      { a: [{ b: 1 }, { b: 2 }] },
      { a: 'x', 'a.*.b': 'y', 'a.1.b': 'z' },
      { x: [{ y: 1 }, { z: 2 }] },
    ],
    [
      { a: 1, b: 2 },
      { a: 'b', b: 'a', 'c.d': 'e' },
      { b: 1, a: 2 },
    ],
    [[5, 6], { 0: 'x', 1: 'y' }, { x: 5, y: 6 }],
    [{ a: { b: 1 } }, { a: '__proto__' }, JSON.parse('{"__proto__":{"b":1}}')],
  ])('maps %j with %j', (value, names, expected) => {
    expect(Source.from(value).map(names).value).toEqual(expected);
  });

  it('traces a path back to the keys as written, a missing one too', () => {
    const source = Source.yaml('all_towns:\n  - Label: Rome\n  - {}')
      .camelCaseKeys()
      .map({ allTowns: 'cities', 'allTowns.*.label': 'name' });

    expect(source.locate(['cities', 0, 'name'])).toEqual({
      keys: ['all_towns', 0, 'Label'],
      location: { line: 2, column: 5 },
    });
    expect(source.locate(['cities', 1, 'name'])).toEqual({
      keys: ['all_towns', 1, 'label'],
      location: { line: 3, column: 5 },
    });
  });

  it("keeps the locations of a user's own source", () => {
    const location = { line: 9, column: 1 };
    const own = { [SOURCE]: true, value: { a_b: 1 }, locate: () => ({ location }) };

    expect(Source.from(own).camelCaseKeys().locate(['aB'])).toEqual({ keys: ['a_b'], location });
  });

  it('refuses to make two keys one', async () => {
    const source = Source.yaml('a_b: 1\naB: 2');

    expect((await faultOf(() => source.camelCaseKeys())).message).toBe(
      'Line 2, column 1: The keys "a_b" and "aB" would both become "aB".',
    );
    expect(await faultOf(() => source.map({ aB: 'a_b' }))).toMatchObject({ code: 'key_collision' });
  });

  it('refuses a circular value', async () => {
    const circle: unknown[] = [];

    circle.push(circle);

    expect(await faultOf(() => Source.from(circle).camelCaseKeys())).toMatchObject({
      code: 'too_deep',
    });
  });
});
