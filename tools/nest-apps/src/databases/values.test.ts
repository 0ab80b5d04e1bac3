// The value classes of real libraries, projected as the scalars that they stand for.
import { t, type TypeLike } from '@mapwright/core';
import { DateTimeFormat, Field } from '@mapwright/decorators';
import Big from 'big.js';
import { BigNumber } from 'bignumber.js';
import dayjs from 'dayjs';
import { Decimal } from 'decimal.js';
import { DateTime } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { normalizer, written } from '../support/outputs.js';

const project = async (a: unknown, type: TypeLike) =>
  ((await written({ a }, { as: t.shape({ a: type }) })) as { a: unknown }).a;

describe.each<[string, (text: string) => unknown]>([
  ['decimal.js', (text) => new Decimal(text)],
  ['big.js', (text) => new Big(text)],
  ['bignumber.js', (text) => new BigNumber(text)],
])('%s', (_name, decimal) => {
  test('is a number, an int, a decimal or a string', async () => {
    expect(await project(decimal('19.90'), 'float')).toBe(19.9);
    expect(await project(decimal('12'), '?int')).toBe(12);
    expect(await project(decimal('1.5e-9'), t.decimal())).toBe('0.0000000015');
    expect(await project(decimal('1e25'), t.decimal())).toBe(`1${'0'.repeat(25)}`);
    expect(await project(decimal('19.9'), 'string')).toBe('19.9');
    expect(await project(decimal('19.9'), 'float|array{e?: string}')).toBe(19.9);
  });

  test('is refused where a number would lose digits', async () => {
    await expect(project(decimal('0.1234567890123456789'), 'float')).rejects.toThrow('exactly');
  });
});

test.each([NaN, Infinity])('a Decimal that is %d is refused', async (value) => {
  await expect(project(new Decimal(value), '?float')).rejects.toThrow('Cannot write "a"');
  await expect(project(new BigNumber(value), t.decimal())).rejects.toThrow('Cannot write "a"');
});

const ISO = '2024-03-01T10:07:00.000Z';

describe.each<[string, unknown]>([
  ['a luxon DateTime', DateTime.fromISO(ISO, { zone: 'Asia/Kolkata' })],
  ['a dayjs date', dayjs(ISO)],
  ['a Temporal Instant', Temporal.Instant.from(ISO)],
  ['a Temporal ZonedDateTime', Temporal.Instant.from(ISO).toZonedDateTimeISO('America/Lima')],
])('%s', (_name, instant) => {
  class Stamp {
    @Field(t.date()) @DateTimeFormat('dd/MM/yyyy HH:mm') at!: Date;
  }

  test("is a date, in its field's format", async () => {
    expect(await project(instant, '?date')).toBe(ISO);
    expect(await written({ at: instant }, { as: Stamp })).toEqual({ at: '01/03/2024 10:07' });
  });

  test('is no day', () => expect(project(instant, t.day())).rejects.toThrow('not at midnight'));
});

test.each([DateTime.invalid('unknown'), dayjs('unknown')])('%s is not null', (invalid) => {
  expect(() => normalizer.toJson(invalid, { as: '?date' })).toThrow('it is an invalid date');
});

test("Temporal's nanoseconds are kept, and its plain types name no instant", async () => {
  const precise = '2024-03-01T10:07:00.123456789Z';

  expect(await project(Temporal.Instant.from(precise), 'date')).toBe(precise);
  expect(await project(Temporal.PlainDate.from('2024-03-01'), t.day())).toBe('2024-03-01');
  await expect(project(Temporal.PlainDateTime.from('2024-03-01T10:07'), 'date')).rejects.toThrow(
    'no offset',
  );
});
