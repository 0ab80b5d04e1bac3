import { memoizeText } from '../values/memo.js';
import { dateAt } from './calendar.js';
import { DAY_FORMAT, utcDayAt } from './days.js';
import { isoTime } from './iso.js';
import { datePattern, type DatePattern } from './pattern.js';

/** One way of writing dates, in both directions. */
export interface DateFormat {
  /** Gives `undefined` for a value that is not a date in this format. */
  readonly parse: (value: unknown) => Date | undefined;
  readonly format: (date: Date) => string | number;
}

/** What `dateFormat` returns. */
interface DayFormat extends DateFormat {
  /** The calendar day as it was written, as `yyyy-MM-dd`: an offset doesn't move it. */
  readonly parseDay: (value: unknown) => string | undefined;
}

export const DEFAULT_DATE_FORMATS: readonly string[] = Object.freeze(['iso', 'unix']);

const TIMESTAMP = /^-?\d+(?:\.\d+)?$/;

const ISO: DatePattern = {
  parse: (text) => dateAt(isoTime(text)),
  parseWallClock: (text) => dateAt(isoTime(text.slice(0, DAY_FORMAT.length))),
  format: (date) => date.toISOString(),
};

function timestamp(millisecondsEach: number): DateFormat {
  return {
    parse(value) {
      const count = typeof value === 'string' && TIMESTAMP.test(value) ? Number(value) : value;

      return typeof count === 'number' ? dateAt(Math.round(count * millisecondsEach)) : undefined;
    },
    format: (date) => date.getTime() / millisecondsEach,
  };
}

/**
 * Reads and writes dates as `'iso'`, `'unix'`, `'unix-ms'` or a pattern of Unicode tokens, in UTC.
 *
 * @example
 * dateFormat('dd/MM/yyyy').parse('25/12/2024'); // 2024-12-25T00:00:00.000Z
 */
export const dateFormat: (format: string) => DayFormat = memoizeText((name) => {
  if (name === 'unix' || name === 'unix-ms') {
    const { parse, format } = timestamp(name === 'unix' ? 1000 : 1);

    return { parse, format, parseDay: (value) => utcDayOf(parse(value)) };
  }

  const { parse, parseWallClock, format } = name === 'iso' ? ISO : datePattern(name);

  return {
    parse: (value) => (typeof value === 'string' ? parse(value) : undefined),
    parseDay: (value) =>
      typeof value === 'string' && parse(value) ? utcDayOf(parseWallClock(value)) : undefined,
    format,
  };
});

function utcDayOf(date: Date | undefined): string | undefined {
  return date && utcDayAt(date.getTime());
}
