import { DefinitionError, InputError, MapperBuilder, t } from '@mapwright/core';
import {
  DROP,
  fromContext,
  get,
  KEEP,
  lexicon,
  pipe,
  reshape,
  SKIP,
  value,
} from '@mapwright/reshape';
import { describe, expect, it } from 'vitest';
import { errorOf, faultsOf } from '../testing/faults.js';

type Run = (source: unknown) => unknown;

const same = pipe();
const day = new Date('2024-03-01T00:00:00Z');
const later = new Date('2025-01-01T00:00:00Z');
const states = lexicon({ A: 'active' });

describe('a step', () => {
  it.each<[string, Run, unknown, unknown]>([
    ['trim', same.trim(), ' a ', 'a'],
    ['lower', same.lower(), 'ÉA', 'éa'],
    ['upper', same.upper(), 'éa', 'ÉA'],
    ['split', same.split(/, */), 'a, b,', ['a', 'b', '']],
    ['split of nothing', same.split(','), '', []],
    ['replace text', same.replace('.', '$&'), 'a.b.c', 'a$&b$&c'],
    ['replace a pattern', same.replace(/(\d)/g, '<$1>'), 'a1b2', 'a<1>b<2>'],
    ['arithmetic', same.add(2).multiply(3).subtract(1).divide(2), 1, 4],
    ['a chain as an operand', get('price').multiply(get('count')), { price: 2, count: 4 }, 8],
    ['a missing operand', get('price').multiply(get('count')), { price: 2 }, undefined],
    [
      'round',
      same.each(same.round()),
      [0.5, -0.5, -0.4, 2.4, 2 ** 52 + 1, 1e300],
      [1, -1, 0, 2, 2 ** 52 + 1, 1e300],
    ],
    [
      'round to cents',
      same.each(same.round(2)),
      [1.005, 1.004, -2.675, 0.1 + 0.2],
      [1.01, 1, -2.68, 0.3],
    ],
    ['round to hundreds', same.round(-2), 1250, 1300],
    ['each', same.each(get('a')).count(), [{ a: null }, {}, { a: '' }], 2],
    ['each with a template', same.each({ b: get('a') }), [{ a: 1 }], [{ b: 1 }]],
    ['filter', same.filter(get('on')), [{ on: true }, {}], [{ on: true }]],
    ['filter with no test', same.filter(), [0, 'a', null], ['a']],
    ['find', same.find((item: number) => item > 1), [1, 2, 3], 2],
    ['first', same.first(), [], undefined],
    ['last', same.last(), [1, 2], 2],
    ['at', same.at(-2), [1, 2, 3], 2],
    ['slice', same.slice(1, -1), [1, 2, 3], [2]],
    ['sort numbers', same.sort(), Object.freeze([10, null, 9n, 1]), [1, 9n, 10, null]],
    ['sort text', same.sort(), ['b', 'a', '10', '9'], ['10', '9', 'a', 'b']],
    ['sort dates', same.sort(), [later, day], [day, later]],
    [
      'sort by a path',
      same.sort('n'),
      [{ n: true }, {}, { n: false }],
      [{ n: false }, { n: true }, {}],
    ],
    ['sort by a function', same.sort((item: number) => -item), [1, 2], [2, 1]],
    [
      'unique',
      same.unique(),
      [1, '1', 1, { a: 1, b: 2 }, { b: 2, a: 1 }, '[]', []],
      [1, '1', { a: 1, b: 2 }, '[]', []],
    ],
    ['join', same.join('-'), ['a', null, [1, [], [true]], KEEP('k')], 'a-1-true-k'],
    ['toArray', same.each(same.toArray()), ['a', ['b'], new Set(['c'])], [['a'], ['b'], ['c']]],
    ['toInt', same.toInt(), '040', 40],
    ['toFloat', same.toFloat(), '-1.5', -1.5],
    ['toBool', same.toBool(), 'false', false],
    ['toText', same.toText(), 1.5, '1.5'],
    ['toDate', same.toDate(), '2024-03-01', day],
    ['toDate in a format', same.toDate('dd/MM/yyyy'), '01/03/2024', day],
    ['when', same.each(same.when((n: number) => n > 1, same.add(1))), [1, 2], [1, 3]],
    ['when, otherwise', same.each(same.when(same.equals(1), 'one', null)), [1, 2], ['one', null]],
    ['ifNotFound', same.each(get('a').ifNotFound('x')), [{}, { a: null }], ['x', null]],
    ['ifNull', same.each(get('a').ifNull('x')), [{}, { a: null }], ['x']],
    [
      'ifEmpty',
      same.each(same.ifEmpty('x')),
      [null, '', [], {}, 0, false, day],
      ['x', 'x', 'x', 'x', 0, false, day],
    ],
    ['ifEqual', same.each(same.ifEqual([1], 'x')), [[1], 1], ['x', 1]],
    ['ifNotEqual', same.each(same.ifNotEqual(1, SKIP)), [1, '1'], [1]],
    ['a branch that reads the record', get('a').default(get('b').upper()), { b: 'b' }, 'B'],
    [
      'default',
      same.each(get('a', { default: 'x' })),
      [{}, { a: null }, { a: '' }],
      ['x', 'x', ''],
    ],
    ['required', same.required(), 0, 0],
    ['get', get('a').get('b[0]'), { a: { b: [1] } }, 1],
    [
      'get of several',
      get(['a[*]', 'x', 'b', 'c']),
      { a: [1, 2], b: [3], c: null },
      [1, 2, 3, null],
    ],
    ['reshape', get('a').reshape({ c: get('b') }), { a: { b: 1 } }, { c: 1 }],
    ['as', same.as(t.list(t.date())), ['2024-03-01'], [day]],
    ['contains', same.each(same.contains('b')), ['abc', ['abc'], ['b']], [true, false, true]],
    ['lookup', same.each(same.lookup(states).default('?')), ['A', 'active'], ['active', '?']],
    ['lookup with a default', same.lookup(lexicon({}, { default: 'other' })), 'Z', 'other'],
    ['value', value('7').toInt(), {}, 7],
  ])('%s', (_name, chain, input, expected) => {
    expect(chain(input)).toStrictEqual(expected);
  });

  it.each([null, undefined, SKIP, DROP.PARENT, KEEP('')])('lets %o pass', (absent) => {
    expect(same.trim().toInt().add(1).each(same).get('a').call(String).equals(1)(absent)).toBe(
      absent,
    );
  });

  it.each<[Run, unknown, string]>([
    [same.trim(), 5, 'Expected text, but got 5.'],
    [same.add(1), '5', 'Expected a number, but got "5".'],
    [same.round(), NaN, 'Expected a number, but got NaN.'],
    [same.multiply(1e308), 1e308, 'Expected a number, but got Infinity.'],
    [same.each(same), 'abc', 'Expected a list, but got "abc".'],
    [same.count(), 'abc', 'Expected a list, but got "abc".'],
    [same.contains(1), 'abc', 'Expected a list, but got "abc".'],
    [same.sort(), [1, 'a'], '1: Expected a number, but got "a".'],
    [same.join(), ['a', [{}]], '1.0: Expected text, but got {}.'],
    [same.toInt(), '12abc', 'Expected a whole number, but got "12abc".'],
    [same.toFloat(), '', 'Expected a number, but got "".'],
    [same.toBool(), 'yes', 'Expected true or false, but got "yes".'],
    [same.as('int'), '5', 'Expected a whole number, but got "5".'],
    [same.required(), null, 'This value is required.'],
  ])('refuses a value of the wrong kind %#', (chain, input, message) => {
    expect(errorOf(() => chain(input)).message).toBe(message);
  });

  it.each([
    () => same.divide(0),
    () => same.add(NaN),
    () => same.round(0.5),
    () => same.call('x' as never),
  ])('refuses a bad argument %#', (define) => {
    expect(define).toThrow(DefinitionError);
  });
});

describe("a fault's path", () => {
  const source = {
    items: [{ on: false, n: '1' }, { on: true }, { on: true, n: 'x' }],
    words: ['1', 'x', 'x'],
    text: '1,x',
    two: 2,
  };

  it.each<[Run, ...string[]]>([
    [get('items[-1].n').toInt(), 'items.2.n'],
    [get('items[*].n').each(same.toInt()), 'items.2.n'],
    [get('items[*].n').trim(), 'items'],
    [
      get('items')
        .filter(get('on'))
        .each({ count: get('n').toInt() }),
      'items.2.n',
    ],
    [get('items').filter(get('n').toInt()), 'items.2.n'],
    [get('items').find(get('n').equals('x')).get('n').toInt(), 'items.2.n'],
    [get('items').slice(1).last().reshape(get('n')).toInt(), 'items.2.n'],
    [get('items').sort('on').each(get('n').toInt()), 'items.2.n'],
    [get('items[2].(on,n)').at(1).toInt(), 'items.2.n'],
    [get('words').sort().each(same.toInt()), 'words.1', 'words.2'],
    [get('words').each(same.upper()).as('list<numeric-string>'), 'words.1', 'words.2'],
    [get(['two', 'nothing', 'words']).each(same.toInt()), 'words.1', 'words.2'],
    [get('text').split(',').each(same.toInt()), 'text'],
    [get('text').toArray().first().toInt(), 'text'],
    [get('two').multiply(get('text')), 'text'],
    [get('nothing').default(get('text').toInt()), 'text'],
    [get('two').when(get('text').toBool(), 1), 'text'],
    [get('deep.nothing').required().trim(), 'deep.nothing'],
  ])('is that of the source %#', (chain, ...paths) => {
    expect(errorOf(() => chain(source)).messages.map(({ path }) => path)).toEqual(paths);
  });
});

describe('a chain', () => {
  it('is not changed by a step added to it', () => {
    const trimmed = pipe().trim();
    const loud = trimmed.upper();

    expect([[' a'].map(trimmed), [' a'].map(loud)]).toEqual([['a'], ['A']]);
  });

  it('keeps no state in a sticky pattern', () => {
    expect(['ab', 'ab'].map(same.replace(/a/y, ''))).toEqual(['b', 'b']);
  });

  it('reads the context', () => {
    const options = { context: { rate: 2 } };

    expect(same.multiply(fromContext('rate'))(4, options)).toBe(8);
    expect(same.call((_value, context) => context)(4, options)).toBe(options.context);
    expect(fromContext('user', { default: 'nobody' })(4, options)).toBe('nobody');
  });

  it('makes a fault of an InputError, and lets other exceptions through', () => {
    const failing = (error: Error) =>
      get('a').call(() => {
        throw error;
      });

    expect(errorOf(() => failing(new InputError('No {braces}.'))({ a: 1 })).message).toBe(
      'a: No {braces}.',
    );
    expect(() => failing(new TypeError('A bug.'))({ a: 1 })).toThrow(TypeError);
  });

  it('refuses a promise', () => {
    expect(() => same.call(() => Promise.reject(new Error('late')))(1)).toThrow(DefinitionError);
  });

  it('faults on a code that a lexicon lacks only when strict', () => {
    expect(get('s').lookup(states)({ s: 'Z' })).toBeUndefined();
    expect(errorOf(() => get('s').lookup(states)({ s: 'Z' }, { strict: true })).message).toBe(
      's: Expected "A", but got "Z".',
    );
  });

  it("casts by its mapping's builder", () => {
    const builder = new MapperBuilder()
      .allowTextValues()
      .supportDateFormats('dd.MM.yyyy')
      .registerConverter({
        from: 'string',
        to: 'float',
        convert: (text, next) => next(text.replace(',', '.')),
      });
    const template = {
      on: get('on').toDate(),
      price: get('price').toFloat(),
      count: get('count').toInt().default(1),
    };
    const row = { on: '01.03.2024', price: '1,5', count: '' };

    expect(reshape(template, { builder })(row)).toEqual({ on: day, price: 1.5, count: 1 });
    expect(faultsOf(() => reshape(template)(row))).toEqual([
      'on: invalid_date',
      'price: invalid_type',
      'count: invalid_type',
    ]);
  });
});

it('gives the default of several paths only when none is found', () => {
  const mapping = reshape(get(['phone', 'mobile'], { default: ['unlisted'] }), { strict: true });

  expect(mapping({})).toEqual(['unlisted']);
  expect(mapping({ mobile: '1' })).toEqual(['1']);
});

it.each(['filter', 'find'] as const)('refuses a path as the test of %s', (step) => {
  expect(() => same[step]('active' as never)).toThrow(
    new DefinitionError(`${step}() takes a function, or a chain such as get('active').`),
  );
});
