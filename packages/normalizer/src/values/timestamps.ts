import { dayOf } from '@mapwright/core/kit';

const DAY = String.raw`(?<day>\d{4}-\d\d-\d\d)`;
const TIME = String.raw`(?<minutes>\d\d:\d\d)(?::(?<seconds>\d\d)(?:\.(?<fraction>\d{1,9}))?)?`;

// Postgres leaves out an offset's minutes, and has seconds in those from before time zones.
const OFFSET = String.raw`Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d){0,2}`;

// Temporal adds the names of the zone and the calendar.
const ANNOTATIONS = String.raw`(?:\[[^\]]+\])*`;

const TIMESTAMP = new RegExp(`^${DAY}[T ]${TIME}(?: ?(?<offset>${OFFSET}))?${ANNOTATIONS}$`, 'i');
const PLAIN_DAY = new RegExp(`^${DAY}${ANNOTATIONS}$`);

interface Timestamp {
  /** The day and the time as the text has them, as ISO text with milliseconds and a `Z`. */
  readonly wallClock: string;
  /** The digits past the milliseconds, which a `Date` can't hold. */
  readonly finerDigits: string;
  /** In milliseconds ahead of UTC. */
  readonly offset: number | undefined;
}

/** A date that keeps the microseconds of Postgres, or the nanoseconds of Temporal, in its JSON. */
class PreciseDate extends Date {
  readonly #finerDigits: string;

  constructor(time: number, finerDigits: string) {
    super(time);
    this.#finerDigits = finerDigits;
  }

  override toJSON(): string {
    return `${this.toISOString().slice(0, -1)}${this.#finerDigits}Z`;
  }
}

/** The instant that text with a day, a time and an offset names. */
export function instantOf(text: string): Date | undefined {
  const timestamp = parse(text);

  if (timestamp?.offset === undefined) return undefined;

  const time = Date.parse(timestamp.wallClock) - timestamp.offset;

  return timestamp.finerDigits === ''
    ? new Date(time)
    : new PreciseDate(time, timestamp.finerDigits);
}

/** Whether text has a day and a time, but nothing that says in which zone. */
export function lacksOffset(text: string): boolean {
  const timestamp = parse(text);

  return timestamp !== undefined && timestamp.offset === undefined;
}

/** The day that text names: a day alone, midnight in its own zone, or an instant that `dayOf` takes. */
export function dayOfText(text: string): string | undefined {
  const timestamp = parse(text);

  if (timestamp === undefined) return PLAIN_DAY.exec(text)?.groups?.['day'];
  if (timestamp.finerDigits !== '') return undefined;

  const [day, time] = timestamp.wallClock.split('T');

  if (time === '00:00:00.000Z') return day;

  const instant = instantOf(text);

  return instant && dayOf(instant);
}

function parse(text: string): Timestamp | undefined {
  const parts = TIMESTAMP.exec(text)?.groups;

  if (parts === undefined) return undefined;

  const { day = '', minutes = '', seconds = '00', fraction = '', offset } = parts;
  const wallClock = `${day}T${minutes}:${seconds}.${fraction.slice(0, 3).padEnd(3, '0')}Z`;

  // `Date` would roll 30 February over into March.
  if (new Date(wallClock).toJSON() !== wallClock) return undefined;

  const finerDigits = fraction.slice(3);

  return {
    wallClock,
    finerDigits: Number(finerDigits) === 0 ? '' : finerDigits,
    offset: offset === undefined ? undefined : millisecondsOf(offset),
  };
}

function millisecondsOf(offset: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = offset.match(/\d\d/g)?.map(Number) ?? [];

  return (offset.startsWith('-') ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
}
