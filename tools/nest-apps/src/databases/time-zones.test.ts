// Each test file runs in a forked process, where setting TZ changes the zone of every Date.
import { t } from '@mapwright/core';
import dayjs from 'dayjs';
import { DateTime } from 'luxon';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { normalizer, written } from '../support/outputs.js';

// On 4 November 2018, the clocks of São Paulo went from 23:59 to 01:00.
const DAY = '2018-11-04';

describe.each([
  ['Pacific/Kiritimati', '2018-11-03T10:00:00.000Z'],
  ['Asia/Kathmandu', '2018-11-03T18:15:00.000Z'],
  ['America/Los_Angeles', '2018-11-04T07:00:00.000Z'],
  ['America/Sao_Paulo', '2018-11-04T03:00:00.000Z'],
])('in %s', (zone, startOfDay) => {
  beforeEach(() => void vi.stubEnv('TZ', zone));
  afterEach(() => void vi.unstubAllEnvs());

  test("Prisma's midnight and pg's are the same day", async () => {
    const [utc, local] = [new Date(DAY), new Date(2018, 10, 4)];
    const days = [utc, local, dayjs(local), DateTime.fromJSDate(utc), DateTime.fromJSDate(local)];

    expect(local.toISOString()).toBe(startOfDay);
    expect(await written(days, { as: t.list(t.day()) })).toEqual(days.map(() => DAY));
  });

  test('any other time is no day', () => {
    expect(() => normalizer.toJson(new Date(2018, 10, 4, 2), { as: t.day() })).toThrow('midnight');
  });

  test('text is read by its own offset, or not at all', async () => {
    expect(await written(`${DAY} 00:30:00-03`, { as: Date })).toBe(`${DAY}T03:30:00.000Z`);
    expect(() => normalizer.toJson(`${DAY} 00:30:00`, { as: Date })).toThrow('no offset');
  });
});
