// The objects in which drivers and libraries wrap one scalar: a Decimal, an ObjectId, a luxon date.
// They are known by their properties, so that no library is imported.
import { builtInKindOf, isRow, timeOf, type Kind } from './kinds.js';

interface Wrapper {
  readonly _bsontype?: unknown;
  readonly $numberDecimal?: unknown;
  readonly $numberLong?: unknown;
  readonly isValid?: unknown;
  readonly sub_type?: unknown;
  toUUID?(): Wrapper;
  toJSON(key: string): unknown;
  toString(): string;
}

/** An object with none of these properties is no wrapper, unless it is a boxed primitive. */
export const WRAPPER_KEYS = ['toJSON', '_bsontype', '$numberDecimal', '$numberLong'];

const BSON_NUMBERS = new Set<unknown>(['Decimal128', 'Long']);

const UUID_SUBTYPE = 4;

/** Whether it is one of the value classes of MongoDB's driver. */
export function isBsonValue(value: object): boolean {
  return typeof (value as Wrapper)._bsontype === 'string';
}

/** The scalar or the `Date` that a wrapper stands for, or `undefined` if the value is no wrapper. */
export function scalarInside(value: unknown, kind: Kind, key = ''): unknown {
  const wrapper = value as Wrapper;

  if (kind === 'boxed') return wrapper.valueOf();
  if (kind !== 'object' && kind !== 'serializable') return undefined;

  // A Long has no `toJSON()`, and that of a Decimal128 returns an object.
  if (BSON_NUMBERS.has(wrapper._bsontype)) return wrapper.toString();

  // The `toObject()` of a Mongoose document holds a UUID as a Binary, whose `toJSON()` is base64.
  if (wrapper._bsontype === 'Binary' && wrapper.sub_type === UUID_SUBTYPE && wrapper.toUUID) {
    return wrapper.toUUID().toString();
  }

  if (kind === 'object') return extendedJsonNumber(wrapper);
  if (!isRow(value, kind)) return undefined;

  const json = wrapper.toJSON(key);

  return typeof json !== 'object' || json === null || builtInKindOf(json) === 'date'
    ? json
    : undefined;
}

/** The text of `{ $numberDecimal: '1.5' }`, which the `toJSON()` of a Mongoose document leaves. */
function extendedJsonNumber(object: Wrapper): string | undefined {
  const text = object.$numberDecimal ?? object.$numberLong;

  return typeof text === 'string' && Object.keys(object).length === 1 ? text : undefined;
}

/** Whether it is an invalid date of any library. Those of luxon and dayjs have `null` for JSON. */
export function isInvalidDate(value: unknown, kind: Kind): boolean {
  if (builtInKindOf(value) === 'date') return Number.isNaN(timeOf(value));
  if (kind !== 'serializable') return false;

  const { isValid } = value as Wrapper;

  return (typeof isValid === 'function' ? isValid.call(value) : isValid) === false;
}
