import {
  defineClass,
  InputError,
  MapperBuilder,
  t,
  type ClassDeclaration,
  type TypeLike,
} from '@mapwright/core';
import { describe, expect, test } from 'vitest';
import { builder, declare, faultsOf, strict } from '../testing/mapping.js';

const mayGenerate = !process.execArgv.includes('--disallow-code-generation-from-strings');

describe('a feature leaves its class on generated code', () => {
  let caller = '';

  /** A refinement of a sibling, which notes the function that calls it. */
  const probe = t.refine('int', () => {
    caller = new Error().stack?.split('\n')[2] ?? '';

    return true;
  });

  const withField = (field: NonNullable<ClassDeclaration['fields']>[string]) =>
    declare('Dto', { fields: { probe, a: field } });

  class WithSetter {
    set a(_value: unknown) {}
  }

  defineClass(WithSetter, { fields: { probe, a: 'int' } });

  const parameters = [
    ['probe', probe],
    ['a', 'int'],
  ] as const;
  const fields = { probe, a: 'int' };

  test.each<[string, TypeLike, unknown]>([
    ['a converter', withField({ type: 'int', converters: [{ convert: (_, next) => next(1) }] }), 0],
    ['a check on a field', withField({ type: 'int', checks: [{ callback: () => true }] }), 1],
    ['a check on the class', declare('Dto', { fields, checks: [{ callback: () => true }] }), 1],
    ['a constructor', declare('Dto', { constructors: [{ parameters }] }), 1],
    ['a setter', WithSetter, 1],
    ['a key converter', declare('Dto', { fields, keyConverters: [{ read: (key) => key }] }), 1],
    ['a read-only default', withField({ type: t.optional('int', 1), readOnly: true }), undefined],
    ['@Required', withField({ type: 'int', notBlank: true }), 1],
    ['a record', withField(t.record('string', probe)), { key: 1 }],
    ['a tuple', withField(t.tuple('string', probe)), ['a', 1]],
    ['a union with a list', withField(t.union('string', t.list(probe))), [1]],
  ])('%s', (_, type, a) => {
    caller = '';
    strict.map(type, { probe: 1, a });

    expect(caller).not.toBe('');
    expect(caller.includes('eval at')).toBe(mayGenerate);
  });

  test('an object with no prototype, as a query parser returns', () => {
    const query = Object.assign(Object.create(null) as object, { probe: '1', a: '2' });

    expect(builder.allowTextValues().mapper().map(t.shape(fields), query)).toEqual({
      probe: 1,
      a: 2,
    });
    expect(caller.includes('eval at')).toBe(mayGenerate);
  });
});

test('callbacks get whole values after an earlier field has failed', () => {
  const seen: unknown[] = [];
  const Inner = declare('Inner', { fields: { at: t.date() } });
  const Built = declare('Built', {
    constructors: [
      {
        parameters: [
          ['inner', Inner],
          ['count', 'int'],
        ],
      },
    ],
    checks: [{ callback: (instance) => seen.push(instance) > 0 }],
  });
  const type = t.shape({
    first: 'int',
    refined: t.refine(Inner, (inner) => seen.push(inner) > 0),
    built: Built,
  });
  const inner = { at: '2024-01-01' };

  expect(faultsOf(type, { first: 'x', refined: inner, built: { inner, count: 1 } })).toEqual([
    'first invalid_type',
  ]);
  expect(seen).toEqual([{ at: new Date('2024-01-01') }, expect.any(Built)]);
});

test('a converter may keep `next`, and call it after another value has been converted', () => {
  const mapper = builder
    .registerConverter({ to: 'int', convert: (_value, next) => (next(), () => next()) })
    .mapper();
  const thunks = mapper.map('list<int>', [1, 2]) as unknown as (() => number)[];

  expect(thunks.map((thunk) => thunk())).toEqual([1, 2]);
});

describe('a key converter', () => {
  function counting(pure: boolean) {
    const keys: string[] = [];
    const read = (key: string): string => {
      keys.push(key);

      if (key === 'BAD') throw new InputError('Refused.');

      return key.toLowerCase();
    };

    return { keys, mapper: new MapperBuilder().registerKeyConverter({ read, pure }).mapper() };
  }

  const rows = t.list(t.shape({ a: 'int', b: t.optional('int') }));

  test('is called once for each key of each object, also where there are errors', () => {
    const { keys, mapper } = counting(false);

    expect(faultsOf(rows, [{ A: 1 }, { A: 'x', a: 2, BAD: 3, C: 4 }], mapper)).toEqual([
      '1.A invalid_type',
      '1.a key_collision',
      '1.BAD custom',
      '1.C unexpected_key',
    ]);
    expect(keys).toEqual(['A', 'A', 'a', 'BAD', 'C']);
  });

  test('is called once for each key if it is pure, in whatever order the keys come', () => {
    const { keys, mapper } = counting(true);

    expect(mapper.map(rows, [{ A: 1, B: 2 }, { B: 3, A: 4 }, { A: 5 }])).toEqual([
      { a: 1, b: 2 },
      { a: 4, b: 3 },
      { a: 5 },
    ]);
    expect(
      faultsOf(
        rows,
        [
          { A: 1, BAD: 1 },
          { BAD: 1, A: 1 },
        ],
        mapper,
      ),
    ).toEqual(['0.BAD custom', '1.BAD custom']);
    expect(keys).toEqual(['A', 'B', 'BAD']);
  });

  test('that is pure has a bounded memory', () => {
    const { keys, mapper } = counting(true);
    const long = 'K'.repeat(200);

    for (let index = 0; index < 3000; index++) mapper.tryMap(rows, [{ [`K${index}`]: 1 }]);

    keys.length = 0;
    mapper.tryMap(rows, [{ K0: 1 }, { [long]: 1 }, { [long]: 1 }]);

    expect(keys).toEqual(['K0', long, long]);
  });
});

test('a remembered spelling never hides the empty key', () => {
  const mapper = builder.registerKeyConverter({ read: (key) => key, pure: true }).mapper();
  const type = t.shape({ a: 'int', '': t.optional('int') });

  mapper.map(type, { a: 1 });

  expect(mapper.map(type, Object.defineProperty({ '': 2 }, 'a', { value: 1 }))).toEqual({
    a: 1,
    '': 2,
  });
});

test('a read-only default named `__proto__` is an own property', () => {
  const Odd = declare('Odd', {
    fields: { a: 'int', ['__proto__']: { type: t.optional('string', 'text'), readOnly: true } },
  });

  expect(Object.entries(strict.map(Odd, { a: 1 }))).toEqual([
    ['__proto__', 'text'],
    ['a', 1],
  ]);
});

test('a hole in a list of optional items is filled', () => {
  expect(Object.keys(strict.map(t.list(t.optional('int')), new Array(2)))).toEqual(['0', '1']);
});
