// Calendar days as `yyyy-MM-dd` text, which sorts as the days do.
import { DAY, isInCalendar, startOfDay } from './calendar.js';
import { isoTime } from './iso.js';

export const DAY_FORMAT = 'yyyy-MM-dd';

/** Up to the 28th, a day needs no calendar. */
const IN_EVERY_MONTH = /^[1-9]\d\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/;

export function isDay(text: string): boolean {
  return (
    IN_EVERY_MONTH.test(text) || (text.length === DAY_FORMAT.length && !Number.isNaN(isoTime(text)))
  );
}

/** The day that a time falls on in UTC, if its year has four digits at most. */
export function utcDayAt(time: number): string | undefined {
  return isInCalendar(time) ? new Date(time).toISOString().slice(0, DAY_FORMAT.length) : undefined;
}

/**
 * Returns the calendar day that a `Date` stands for, if it is at midnight UTC or else at the start
 * of a local day. Any other `Date` is an instant, whose day depends on the time zone: the result is
 * then `undefined`.
 *
 * @example
 * dayOf(new Date(2025, 2, 1)); // '2025-03-01', in any time zone
 */
export function dayOf(date: Date): string | undefined {
  const time = date.getTime();

  if (time % DAY === 0) return utcDayAt(time);

  // Where daylight saving time skips midnight, this finds the first hour that exists.
  const isLocalStart = new Date(time).setHours(0, 0, 0, 0) === time;

  return isLocalStart
    ? utcDayAt(startOfDay(date.getFullYear(), date.getMonth() + 1, date.getDate()))
    : undefined;
}
