import { isObject, isPlainObject } from '../values/objects.js';

/**
 * Returns a text that a value shares with its clone and with its JSON form, so that a date equals
 * its ISO text and a bigint its digits. It is `undefined` for a value whose copy can't be foreseen,
 * such as a decimal or a related entity.
 */
export function fingerprintOf(value: unknown): string | undefined {
  if (!isObject(value)) return String(value);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'null' : value.toISOString();
  if (!isPlainData(value)) return undefined;

  try {
    return JSON.stringify(value, refuseInstances);
  } catch {
    return undefined;
  }
}

export function isPlainData(value: unknown): value is object {
  return isPlainObject(value) || Array.isArray(value);
}

function refuseInstances(this: Record<string, unknown>, key: string, json: unknown): unknown {
  const value = this[key];

  if (isObject(value) && !(value instanceof Date) && !isPlainData(value)) throw new TypeError();

  return typeof json === 'bigint' ? String(json) : json;
}
