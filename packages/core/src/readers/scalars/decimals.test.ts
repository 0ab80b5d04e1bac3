import { DefinitionError, t } from '@mapwright/core';
import { plainDecimal } from '@mapwright/core/kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { builder, casting, errorOf, faultsOf, strict } from '../../testing/mapping.js';

describe('a decimal', () => {
  test.each([
    ['19.90', '19.90'],
    ['-0.5', '-0.5'],
    ['12345678901234567890.123456789', '12345678901234567890.123456789'],
    [19.9, '19.9'],
    [-0, '0'],
    [1e-7, '0.0000001'],
    [Number.MAX_SAFE_INTEGER, '9007199254740991'],
    [10n ** 20n, '100000000000000000000'],
  ])('reads %s as "%s"', (sent, text) => {
    expect(strict.map('{price: decimal}', { price: sent })).toEqual({ price: text });
  });

  test.each(['', '1e3', '.5', '5.', '+5', '1,5', ' 1', '1\n', '0x10', 'NaN', '١'])(
    'refuses the text %j',
    (text) => {
      expect(faultsOf(t.decimal(), text)).toEqual(['invalid_format']);
    },
  );

  test.each([0.1 + 0.2, 2 ** 53, 1e21])(
    'asks for text where %d may have been rounded',
    (number) => {
      expect(errorOf(t.decimal(), number).message).toBe(`Expected text, but got ${number}.`);
    },
  );

  test('refuses other kinds of value, and text past the limit', () => {
    expect(faultsOf('list<decimal>', [true, null, NaN, {}, '1'.repeat(1001)], casting)).toEqual([
      ...[0, 1, 2, 3].map((index) => `${index} invalid_type`),
      '4 too_long',
    ]);
  });

  test('counts its decimal places as they are written', () => {
    const price = t.decimal({ scale: 2 });

    expect(strict.map(t.list(price), ['1', '1.5', 1.25])).toEqual(['1', '1.5', '1.25']);
    expect(faultsOf(t.list(price), [1.005, '1.000'])).toEqual([
      '0 too_many_decimals',
      '1 too_many_decimals',
    ]);
    expect(errorOf(price, '1.005').message).toBe(
      'Must have at most 2 decimal places, but got "1.005".',
    );
  });

  test('compares with its bounds exactly', () => {
    const type = t.decimal({ min: 0.1, max: '9007199254740992.5' });
    const sent = ['0.10', '0.09999999999999999999', '9007199254740992.50', '9007199254740992.51'];

    expect(faultsOf(t.list(type), sent)).toEqual(['1 too_small', '3 too_big']);
    expect(errorOf(type, 0).message).toBe('Must be at least 0.1, but got 0.');
    expect(strict.map(t.decimal({ min: 0, max: 0 }), '-0.00')).toBe('-0.00');
  });

  test('orders any two as their whole numbers of units are ordered', () => {
    const units = fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n });
    const textOf = (count: bigint): string => plainDecimal(`${count}e-12`) as string;

    fc.assert(
      fc.property(units, fc.bigInt({ min: -3n, max: 3n }), (bound, step) => {
        const { ok } = strict.tryMap(t.decimal({ min: textOf(bound) }), textOf(bound + step));

        expect(ok).toBe(step >= 0n);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('gives a number up to a member of a union that takes it as it is', () => {
    expect(strict.map('list<decimal|int>', [5, 5.5, '5'])).toEqual([5, '5.5', '5']);
  });

  test('as what a converter takes, is only text', () => {
    const mapper = builder
      .registerConverter({ from: 'decimal', to: 'bool', convert: () => true })
      .mapper();

    expect(faultsOf('list<bool>', ['1.5', 1.5], mapper)).toEqual(['1 invalid_type']);
  });

  test('as a key, collides with another spelling of itself', () => {
    expect(faultsOf('record<decimal, int>', { '1e-7': 1, '0.0000001': 2 })).toEqual([
      '0.0000001 key_collision',
    ]);
  });

  test.each([
    { scale: -1 },
    { scale: 1.5 },
    { min: 'one' },
    { max: NaN },
    { min: '2', max: '1.99' },
  ])('with %j is a DefinitionError', (options) => {
    expect(() => t.decimal(options)).toThrow(DefinitionError);
  });
});

test.each([
  ['1.50e-7', '0.000000150'],
  ['-1.5E+3', '-1500'],
  ['+007.5', '7.5'],
  ['.5', '0.5'],
  ['1e1000', undefined],
  ['1e-99999999999', undefined],
  ['e5', undefined],
  ['Infinity', undefined],
])('plainDecimal("%s") is %s', (text, plain) => {
  expect(plainDecimal(text)).toBe(plain);
});

describe('multipleOf', () => {
  test.each([
    [0.01, [19.99, 0.07, 1.1, -4.35, 0, 1e21, 123456789012345.67], [19.999, 0.1 + 0.2, 1e-9]],
    [0.05, [0.15, 1.35, 100], [0.16, 1.01]],
    [1e-7, [3e-7, 1], [1.5e-7]],
    [1e-30, [3e-30, 1], [1e-31]],
    [5, [10, -15, 1e22], [7, 2.5, 1e-300]],
    [3, [3e21], [1e21, 2 ** 53]],
  ])('%d divides decimals exactly', (multipleOf, valid, invalid) => {
    const type = t.list(t.number({ multipleOf }));

    expect(strict.map(type, valid)).toEqual(valid);
    expect(faultsOf(type, invalid)).toEqual(
      invalid.map((_each, index) => `${index} not_multiple_of`),
    );
  });

  test('takes every amount in cents, and none with a further digit', () => {
    const type = t.number({ multipleOf: 0.01 });

    fc.assert(
      fc.property(fc.integer(), fc.integer({ min: 1, max: 9 }), (cents, digit) => {
        expect(strict.tryMap(type, Number(`${cents}e-2`)).ok).toBe(true);
        expect(strict.tryMap(type, Number(`${cents}${digit}e-3`)).ok).toBe(false);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  test('holds for an integer, and for coerced text', () => {
    const type = t.shape({ size: t.int({ multipleOf: 10 }) });

    expect(casting.map(type, { size: '20' })).toEqual({ size: 20 });
    expect(errorOf(type, { size: '25' }, casting).message).toBe(
      'size: Must be a multiple of 10, but got "25".',
    );
  });

  test.each([0, -1, NaN, Infinity])('%d is a DefinitionError', (multipleOf) => {
    expect(() => t.number({ multipleOf })).toThrow('"multipleOf" must be a number above zero');
  });
});
