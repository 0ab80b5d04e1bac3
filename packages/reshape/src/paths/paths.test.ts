import { DefinitionError } from '@mapwright/core';
import { formatPath, get, grab, put } from '@mapwright/reshape';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

class Basket {
  readonly #prices = [2, 3];

  get size(): number {
    return this.#prices.length;
  }

  total(): number {
    return this.#prices.reduce((sum, price) => sum + price);
  }
}

const data = {
  a: { b: 1, none: null },
  'Company Name': 'Acme',
  'Revenue (USD)': 5,
  'key.with.dots': 2,
  '*': 'star',
  '@': 'at',
  list: [10, 20, 30, 40],
  grid: [[1, 2], [3]],
  people: [
    { name: 'Ann', pets: [{ n: 'a' }, { n: 'b' }] },
    { pets: [] },
    { name: null, pets: [{ n: 'c' }] },
  ],
  byId: { x: { n: 1 }, y: { n: 2 } },
  map: new Map<unknown, unknown>([
    ['k', { n: 7 }],
    [1, 'one'],
  ]),
  set: new Set(['s']),
  basket: new Basket(),
};

describe('reading a path', () => {
  it.each<[string, unknown]>([
    ['a.b', 1],
    ['a.none', null],
    ['a.none.deeper', undefined],
    ['a.b.c', undefined],
    ['Company Name', 'Acme'],
    ['Company Name.length', undefined],
    ['Revenue (USD)', 5],
    ['["key.with.dots"]', 2],
    ['["*"]', 'star'],
    ['["@"]', 'at'],
    ['list[0]', 10],
    ['list.1', 20],
    ['list[-1]', 40],
    ['list[-4]', 10],
    ['list[-5]', undefined],
    ['list[4]', undefined],
    ['list[#first]', 10],
    ['list[#last]', 40],
    ['list[1:3]', [20, 30]],
    ['list[-2:]', [30, 40]],
    ['list[:0]', []],
    ['a[0:1]', undefined],
    ['grid[0][1]', 2],
    ['grid[*][*]', [1, 2, 3]],
    ['people[*].name', ['Ann', null]],
    ['people.*.name', ['Ann', null]],
    ['people[*].age', []],
    ['people[:1].name', ['Ann']],
    ['people[*].pets[*].n', ['a', 'b', 'c']],
    ['people[*].pets[-1].n', ['b', 'c']],
    ['nobody[*].name', undefined],
    ['byId.*.n', [1, 2]],
    ['byId.(x.n, y.n, z)', [1, 2, undefined]],
    ['(a.b,list[-1])', [1, 40]],
    ['nobody.(x,y)', undefined],
    ['map.k.n', 7],
    ['map[1]', 'one'],
    ['map.*.n', [7]],
    ['set[*]', ['s']],
    ['basket.size', 2],
    ['basket.total()', 5],
    ['basket.nothing()', undefined],
    ['@', data],
    ['@.a.b', 1],
  ])('%s', (path, expected) => {
    expect(grab(data, path)).toStrictEqual(expected);
    expect(get(path)(data)).toStrictEqual(expected);
  });

  it.each([
    '__proto__',
    'constructor',
    'toString',
    'a.constructor.prototype',
    'list.__proto__',
    'list.map',
    'basket.total',
    'basket.constructor',
    'basket.__proto__',
    'basket.constructor()',
    'a.toString()',
  ])('finds nothing of a prototype at %s', (path) => {
    expect(grab(data, path)).toBeUndefined();
    expect(get(path)(data)).toBeUndefined();
  });

  it('reads those names where they are keys of the data', () => {
    const own: unknown = JSON.parse('{"__proto__": {"constructor": 1}}');

    expect(get('__proto__.constructor')(own)).toBe(1);
  });

  it('gives a default for missing and null, and never the same object twice', () => {
    const options = { default: [] };

    expect(['a.b', 'a.none', 'a.x'].map((path) => grab(data, path, { default: 0 }))).toEqual([
      1, 0, 0,
    ]);
    expect(grab(data, 'x', options)).not.toBe(options.default);
  });
});

describe('a bad path', () => {
  it.each([
    ['', 'a key at character 1'],
    ['a..b', 'a key at character 3'],
    ['a.', 'a key at character 3'],
    ['a[0', 'an index, a slice, *, #first, #last or a "quoted key" at character 3'],
    ['a[*', '"]" at character 4'],
    ['a]', '"." or "[" at character 2'],
    ['a["b]', 'a key quoted as in JSON at character 3'],
    ['a.(b,c', '"," or ")" at character 7'],
    ['a.(b).c', 'the end at character 6'],
  ])('%j needs %s', (path, need) => {
    expect(() => get(path)).toThrow(
      new DefinitionError(`The path ${JSON.stringify(path)} needs ${need}.`),
    );
  });

  it.each(['('.repeat(1e6), 'a.'.repeat(1e6), '[0]'.repeat(1e6)])(
    'is refused past 512 segments %#',
    (path) => {
      expect(() => get(path)).toThrow(/^The path ".{81}" needs at most 512 segments/);
    },
  );

  it('is refused if it is not text', () => {
    expect(() => grab({}, 5 as never)).toThrow('A path is text, not number.');
  });
});

describe('put', () => {
  it.each<[unknown, string, unknown]>([
    [{}, 'a.b', { a: { b: 'x' } }],
    [{ a: 1 }, 'a.b', { a: { b: 'x' } }],
    [{}, 'a[1].b', { a: [null, { b: 'x' }] }],
    [{ a: [1, 2] }, 'a[-1]', { a: [1, 'x'] }],
    [{ a: [1, 2] }, 'a.0', { a: ['x', 2] }],
    [
      new Map([['a', 1]]),
      'b',
      new Map<string, unknown>([
        ['a', 1],
        ['b', 'x'],
      ]),
    ],
    [{}, '@', 'x'],
  ])('writes in a copy of %j at %s', (target, path, expected) => {
    const before = structuredClone(target);

    expect(put(target, path, 'x')).toStrictEqual(expected);
    expect(target).toStrictEqual(before);
  });

  it.each(['a[*]', 'a[-2]', 'a[999999999]', 'a.name', 'a.push()'])('refuses %s', (path) => {
    expect(() => put({ a: [1] }, path, 1)).toThrow(DefinitionError);
  });

  it.each([
    ['__proto__.admin', '{"__proto__":{"admin":true}}'],
    ['constructor.prototype.admin', '{"constructor":{"prototype":{"admin":true}}}'],
  ])('writes %s as own keys', (path, json) => {
    expect(JSON.stringify(put({}, path, true))).toBe(json);
    expect('admin' in {}).toBe(false);
  });
});

describe('any path', () => {
  const settings = { seed: 6, numRuns: 3000 };
  const pieces = [
    'a',
    'list',
    'people',
    'grid',
    'pets',
    'name',
    'map',
    '__proto__',
    '.',
    '.',
    '[',
    ']',
    '[0]',
    '[-1]',
    '[*]',
    '.*',
    '[1:]',
    '(',
    '.(',
    ')',
    '()',
    ',',
    '"',
    '\\',
    '@',
    ':',
    '#last',
    ' ',
    '\u2028',
    '`${',
    '*/',
  ];
  const noise = fc
    .array(fc.constantFrom(...pieces), { maxLength: 8 })
    .map((parts) => parts.join(''));

  it('is read alike by grab and by a chain, or refused as a DefinitionError', () => {
    const outcomes = { found: 0, refused: 0 };

    fc.assert(
      fc.property(fc.oneof(noise, fc.string({ unit: 'binary' })), (path) => {
        let value: unknown;

        try {
          value = grab(data, path);
        } catch (error) {
          expect(error).toBeInstanceOf(DefinitionError);
          outcomes.refused++;

          return;
        }

        expect(get(path)(data)).toStrictEqual(value);
        if (value !== undefined) outcomes.found++;
      }),
      settings,
    );

    expect(outcomes.found).toBeGreaterThan(20);
    expect(outcomes.refused).toBeGreaterThan(500);
  });

  it('that formatPath writes leads to the same keys', () => {
    const keys = fc.array(fc.oneof(noise, fc.string({ unit: 'binary' }), fc.nat(3)), {
      maxLength: 4,
    });

    fc.assert(
      fc.property(keys, (written) => {
        const nested = written.reduceRight<unknown>((inner, key) => ({ [key]: inner }), 'leaf');
        const path = formatPath(written);

        expect(get(path)(nested)).toBe('leaf');
        expect(grab(put({}, path, 'new'), path)).toBe('new');
      }),
      settings,
    );
  });
});
