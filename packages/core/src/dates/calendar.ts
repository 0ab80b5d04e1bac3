export const DAY = 86_400_000;
const EARLIEST = -62_167_219_200_000; // 0000-01-01T00:00:00.000Z
const LATEST = 253_402_300_799_999; // 9999-12-31T23:59:59.999Z

// These give milliseconds, or NaN for what doesn't exist, so that their sum is NaN too.

export function startOfDay(year: number, month: number, day: number): number {
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= daysIn(year, month))) return NaN;

  // Counting years from March puts the leap day last. Adding 400 keeps the divisions positive.
  const years = (month > 2 ? year : year - 1) + 400;
  const months = month > 2 ? month - 3 : month + 9;
  const leapDays = ((years / 4) | 0) - ((years / 100) | 0) + ((years / 400) | 0);
  const dayOfYear = (((153 * months + 2) / 5) | 0) + day - 1;
  const daysTo1970 = 865_565;

  return (years * 365 + leapDays + dayOfYear - daysTo1970) * DAY;
}

export function timeOfDay(hour: number, minute: number, second: number): number {
  const exists = hour >= 0 && hour < 24 && minute >= 0 && minute < 60 && second >= 0 && second < 60;

  return exists ? ((hour * 60 + minute) * 60 + second) * 1000 : NaN;
}

function daysIn(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;

  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Whether a time exists, in a year of four digits at most. */
export function isInCalendar(time: number): boolean {
  return time >= EARLIEST && time <= LATEST;
}

export function dateAt(time: number): Date | undefined {
  return isInCalendar(time) ? new Date(time) : undefined;
}
