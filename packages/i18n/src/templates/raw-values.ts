import { dateFormat, type NodeMessage } from '@mapwright/core';

const DECIMAL = /^-?\d{1,15}(?:\.\d{1,15})?$/;

/** The value behind a placeholder, for `plural`, `select`, `number`, `date` and `time`. */
export function rawValue(message: NodeMessage, name: string): unknown {
  const { parameters } = message;

  if (Object.prototype.hasOwnProperty.call(parameters, name)) return parameters[name];

  // A secret has no value, so its mask stands in.
  if (name === 'source_value' && message.sourceValue !== undefined) return message.sourceValue;

  return message.placeholder(name);
}

/** A number, also from the decimal text that a query or a CSV file holds. */
export function asNumber(value: unknown): number | bigint | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value;

  return typeof value === 'string' && DECIMAL.test(value) ? Number(value) : undefined;
}

export function asFloat(value: unknown): number | undefined {
  const number = asNumber(value);

  return number === undefined ? undefined : Number(number);
}

/** What a plural counts: a number, or the items of a list. */
export function asCount(value: unknown): number | undefined {
  return Array.isArray(value) ? value.length : asFloat(value);
}

/** A valid date, from a `Date`, ISO text or, as in ICU, milliseconds. */
export function asDate(value: unknown): Date | undefined {
  if (typeof value === 'string') return dateFormat('iso').parse(value);
  if (typeof value !== 'number' && !(value instanceof Date)) return undefined;

  const date = new Date(value);

  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** The branch of a `select` that a value asks for. */
export function asChoice(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return value;
    case 'number':
    case 'bigint':
      return String(value);
    case 'boolean':
      return value ? 'true' : 'false';
    case 'undefined':
      return 'none';
    default:
      return value === null ? 'null' : 'other';
  }
}
