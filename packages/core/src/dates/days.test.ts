import { runInNewContext } from 'node:vm';
import { DefinitionError, t } from '@mapwright/core';
import { dayOf } from '@mapwright/core/kit';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { builder, errorOf, faultsOf, strict } from '../testing/mapping.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

const ZONES = [
  ['UTC', 0],
  ['Pacific/Kiritimati', -840],
  ['Asia/Kolkata', -330],
  ['America/Los_Angeles', 480],
  ['Pacific/Pago_Pago', 660],
] as const;

describe.each(ZONES)('in %s', (zone, offset) => {
  function enterZone(): void {
    vi.stubEnv('TZ', zone);
    expect(new Date('2025-03-01').getTimezoneOffset()).toBe(offset);
  }

  test('a day stays the text that was sent', () => {
    enterZone();

    expect(strict.map(t.day(), '2025-03-01')).toBe('2025-03-01');
    expect(strict.map('list<day>', ['2024-02-29'])).toEqual(['2024-02-29']);
  });

  test.each([
    ['text', () => '2025-03-01'],
    ['midnight UTC', () => new Date('2025-03-01')],
    ['local midnight', () => new Date(2025, 2, 1)],
    ['late in the day in UTC', () => new Date('2025-03-01T23:45:00Z')],
    ['early in the day in UTC', () => new Date('2025-03-01T00:15:00Z')],
  ])("a day's bound, given as %s, is that day", (_name, bound) => {
    enterZone();

    for (const type of [t.day({ min: bound(), max: bound() }), t.day({ min: bound, max: bound })]) {
      expect(strict.map(type, '2025-03-01')).toBe('2025-03-01');
      expect(faultsOf(type, '2025-02-28')).toEqual(['too_small']);
      expect(faultsOf(type, '2025-03-02')).toEqual(['too_big']);
    }
  });

  test("a date's bounds are instants, and include their ends", () => {
    enterZone();

    const type = t.date({ min: '2025-03-01', max: new Date('2025-03-01T12:00:00Z') });

    expect(strict.map(type, '2025-03-01')).toEqual(new Date('2025-03-01T00:00:00Z'));
    expect(strict.map(type, '2025-03-01T13:00:00+01:00').getUTCHours()).toBe(12);
    expect(faultsOf(type, '2025-03-01T00:59:59.999+01:00')).toEqual(['too_small']);
    expect(faultsOf(type, new Date('2025-03-01T12:00:00.001Z'))).toEqual(['too_big']);
  });

  test('dayOf knows the two midnights, and no other time', () => {
    enterZone();

    expect(dayOf(new Date('2025-03-01'))).toBe('2025-03-01');
    expect(dayOf(new Date(2025, 2, 1))).toBe('2025-03-01');
    expect(dayOf(new Date(1900, 0, 1))).toBe('1900-01-01');
    expect(dayOf(new Date(2025, 2, 1, 0, 0, 1))).toBeUndefined();
    expect(dayOf(new Date(NaN))).toBeUndefined();
  });
});

test('dayOf takes the first hour of a day whose midnight was skipped', () => {
  vi.stubEnv('TZ', 'America/Sao_Paulo');

  const start = new Date(2018, 10, 4);

  expect([start.getHours(), dayOf(start)]).toEqual([1, '2018-11-04']);
});

test.each(['2025-02-29', '2025-13-01', '2025-3-1', '20250301', '2025-03-01T00:00:00Z', ''])(
  '"%s" is no day',
  (text) => {
    expect(errorOf(t.day(), text).message).toBe(
      `Expected a valid date as yyyy-MM-dd, but got "${text}".`,
    );
  },
);

test('a time is hours and minutes, with or without seconds', () => {
  const valid = ['00:00', '09:30', '09:30:15', '23:59:59'];
  const invalid = ['24:00', '9:30', '09:60', '09:30:60', '09:30:15.5', '09:30Z', '09:30\n'];

  expect(strict.map('list<time>', valid)).toEqual(valid);
  expect(faultsOf(t.list(t.time()), invalid)).toEqual(
    invalid.map((_text, index) => `${index} invalid_format`),
  );
});

test('a bound that is a function is asked again for each value', () => {
  const type = t.shape({ at: t.date({ min: () => new Date() }) });

  vi.useFakeTimers({ now: new Date('2025-03-01T00:00:00Z') });
  expect(strict.tryMap(type, { at: '2025-03-02' }).ok).toBe(true);

  vi.setSystemTime(new Date('2025-03-03T00:00:00Z'));

  const { message, messages } = errorOf(type, { at: '2025-03-02' });

  expect(message).toBe('at: Must not be before 2025-03-03T00:00:00.000Z, but got "2025-03-02".');
  expect(messages[0]?.parameters).toEqual({
    min: '2025-03-03T00:00:00.000Z',
    inclusive: true,
    unit: 'date',
  });
});

test('bounds hold for each format of a date', () => {
  const type = t.date({ formats: ['dd/MM/yyyy', 'unix'], max: '1999-12-31' });

  expect(faultsOf(t.list(type), ['31/12/1999', '01/01/2000', 1e9])).toEqual([
    '1 too_big',
    '2 too_big',
  ]);
});

test('a bound that is no date is a DefinitionError, and never a pass', () => {
  expect(() => t.date({ min: 'tomorrow' })).toThrow('A bound of t.date() must be a valid Date');
  expect(() => t.day({ max: '2025-02-30' })).toThrow(DefinitionError);
  expect(() => t.day({ min: '2025-03-02', max: '2025-03-01' })).toThrow('Swap them');
  expect(() => strict.map(t.date({ max: () => new Date(NaN) }), 0)).toThrow(DefinitionError);
});

test('in a query, an empty day is absent', () => {
  const type = t.shape({ from: t.optional(t.day({ min: '2025-01-01' })) });

  expect(builder.allowTextValues().mapper().map(type, { from: '' })).toEqual({});
});

test('a Date, a Map and a Set of another realm are what they are', () => {
  const [date, map, set] = runInNewContext(
    '[new Date(0), new Map([["a", 1]]), new Set([1])]',
  ) as unknown[];
  const seen = builder.registerConverter({ from: Date, to: 'int', convert: () => 1 }).mapper();

  expect(strict.map(t.date(), date)).toEqual(new Date(0));
  expect(strict.map('{a: int}', map)).toEqual({ a: 1 });
  expect(strict.map('map<string, int>', map)).toEqual(new Map([['a', 1]]));
  expect(strict.map('set<int>', set)).toEqual(new Set([1]));
  expect(seen.map('int', date)).toBe(1);
  expect(errorOf('int', date).message).toContain('1970-01-01');
  expect(
    faultsOf(t.date(), Object.create(null, { [Symbol.toStringTag]: { value: 'Date' } })),
  ).toEqual(['invalid_type']);
});
