import { dateFormat, DefinitionError, t } from '@mapwright/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { builder, casting, errorOf, faultsOf, strict } from '../testing/mapping.js';

const anyDate = fc.date({
  min: new Date('0001-01-01T00:00:00Z'),
  max: new Date('9999-12-31T23:59:59Z'),
  noInvalidDate: true,
});

describe('by default', () => {
  test.each([
    ['2024-02-29', '2024-02-29T00:00:00.000Z'],
    ['0099-01-01', '0099-01-01T00:00:00.000Z'],
    ['2024-01-01T10:20:30Z', '2024-01-01T10:20:30.000Z'],
    ['2024-01-01t10:20:30.5z', '2024-01-01T10:20:30.500Z'],
    ['2024-01-01 10:20:30.123456+05:30', '2024-01-01T04:50:30.123Z'],
    ['2024-01-01T23:00:00-02:00', '2024-01-02T01:00:00.000Z'],
    [0, '1970-01-01T00:00:00.000Z'],
    [-1.5, '1969-12-31T23:59:58.500Z'],
    [new Date(5), '1970-01-01T00:00:00.005Z'],
  ])('reads %j', (value, iso) => {
    const [date] = strict.map('list<date>', [value]);

    expect(date?.toISOString()).toBe(iso);
    expect(date).not.toBe(value);
  });

  test.each([
    '2023-02-29',
    '2024-02-30T00:00:00Z',
    '2024-13-01',
    '2024',
    '2024-01-01T10:20:30',
    '2024-01-01T24:00:00Z',
    '2024-01-01T10:20Z',
    '2024-01-01T10:20:30.Z',
    '2024-01-01T10:20:30+0100',
    '1700000000',
    '',
    1700000000000,
    NaN,
    new Date(NaN),
  ])('refuses %j, even with casting', (value) => {
    expect(faultsOf('list<date>', [value], casting)).toEqual(['0 invalid_date']);
  });

  test.each(['/', ':', '\0', 'İ', '٠'])('refuses %j in place of any digit', (character) => {
    const text = '2000-01-01T00:00:00.000+00:00';
    const damaged = [...text.matchAll(/\d/g)].map(({ index }) =>
      text.split('').with(index, character).join(''),
    );

    expect(faultsOf('list<date>', damaged)).toEqual(
      damaged.map((_, index) => `${index} invalid_date`),
    );
  });

  test('refuses another kind of value as such', () => {
    expect(faultsOf(Date, true)).toEqual(['invalid_type']);
  });

  test('reads whatever toISOString writes', () => {
    const reads = (date: Date) => {
      expect(strict.map(Date, date.toISOString())).toEqual(date);
    };

    fc.assert(fc.property(anyDate, reads), { seed: 1, numRuns: 1000 });
  });

  test('agrees with Date.parse on damaged text that it accepts', () => {
    const damaged = fc
      .tuple(anyDate, fc.nat(23), fc.constantFrom(...'0123456789-:.TZ+ x'.split('')))
      .map(([date, index, character]) =>
        date.toISOString().split('').with(index, character).join(''),
      );

    fc.assert(
      fc.property(damaged, (text) => {
        const { value, error } = strict.tryMap(Date, text);

        if (value) expect(value.getTime()).toBe(Date.parse(text.replace(' ', 'T')));
        else expect(error.messages[0]?.code).toBe('invalid_date');
      }),
      { seed: 2, numRuns: 3000 },
    );
  });
});

describe('named formats', () => {
  test.each([
    ['unix', '1700000000', '2023-11-14T22:13:20.000Z'],
    ['unix-ms', 1700000000123, '2023-11-14T22:13:20.123Z'],
    ['dd/MM/yyyy', '25/12/2024', '2024-12-25T00:00:00.000Z'],
    ['d MMM yyyy', '5 mar 2024', '2024-03-05T00:00:00.000Z'],
    ['MMMM d, yyyy h:mm a', 'May 5, 2024 12:30 AM', '2024-05-05T00:30:00.000Z'],
    ['d.M.yyyy HH:mm:ss.SSS XXX', '1.2.2024 10:00:00.250 +01:00', '2024-02-01T09:00:00.250Z'],
    ["yyyyMMdd'T'HHX", '20240201T10-03', '2024-02-01T13:00:00.000Z'],
  ])('%s reads %j, and what it writes', (format, value, iso) => {
    const type = t.date({ formats: [format] });
    const date = strict.map(type, value);

    expect(date.toISOString()).toBe(iso);
    expect(strict.map(type, dateFormat(format).format(date))).toEqual(date);
  });

  test('replace the defaults', () => {
    const european = builder.supportDateFormats('dd/MM/yyyy');
    const { messages } = errorOf('list<date>', ['2024-01-01', '30/02/2024', 5], european.mapper());

    expect(builder.supportedDateFormats()).toEqual(['iso', 'unix']);
    expect(european.supportedDateFormats()).toEqual(['dd/MM/yyyy']);
    expect(messages.map(({ parameters }) => parameters.formats)).toEqual(
      Array(3).fill(['dd/MM/yyyy']),
    );
  });

  test.each(['YYYY-MM-DD', 'yy', 'hh:mm', 'dd dd', "dd 'at", '//'])(
    'refuses the pattern %s',
    (format) => {
      expect(() => t.date({ formats: [format] })).toThrow(DefinitionError);
    },
  );

  test('any pattern is refused, or reads any text to a date or a fault', () => {
    const pattern = fc.string({ unit: fc.constantFrom('yyyy', ...`MdHhamsSX'/\\(*. `.split('')) });
    const text = fc.string({ unit: fc.constantFrom(...'0129/Z+ (*'.split('')) });

    fc.assert(
      fc.property(pattern, text, (format, value) => {
        let date: Date | undefined;

        try {
          date = dateFormat(format).parse(value);
        } catch (error) {
          expect(error).toBeInstanceOf(DefinitionError);
        }

        expect(date?.getTime()).not.toBeNaN();
      }),
      { seed: 3, numRuns: 2000 },
    );
  });
});
