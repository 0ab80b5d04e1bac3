export type Data = Record<string, unknown>;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Whether a value has a built-in class's internal slots, as one of another realm does under Jest. */
function hasSlotsOf(value: unknown, tag: string, method: () => unknown): boolean {
  if (!isObject(value) || value instanceof Object) return false;
  if (Object.prototype.toString.call(value) !== `[object ${tag}]`) return false;

  try {
    method.call(value);

    return true;
  } catch {
    return false;
  }
}

/* eslint-disable @typescript-eslint/unbound-method -- each is called on the value */
export function isDate(value: unknown): value is Date {
  return value instanceof Date || hasSlotsOf(value, 'Date', Date.prototype.getTime);
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || hasSlotsOf(value, 'Map', Map.prototype.keys);
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || hasSlotsOf(value, 'Set', Set.prototype.keys);
}
/* eslint-enable @typescript-eslint/unbound-method */

/** Whether a value is read by its keys. Arrays, dates, maps and other built-in objects are not. */
export function isData(value: unknown): value is Data {
  return isObject(value) && Object.prototype.toString.call(value) === '[object Object]';
}

/** A value as an object that is read by its keys, if it is one or a `Map` that can stand for one. */
export function asData(value: unknown): Data | undefined {
  if (isData(value)) return value;
  if (!isMap(value)) return undefined;

  const entries = [...value];

  if (!entries.every(([key]) => typeof key === 'string' || typeof key === 'number'))
    return undefined;

  const data = Object.fromEntries(entries as [string, unknown][]);

  // The keys 1 and '1' would become one.
  return Object.keys(data).length === entries.length ? data : undefined;
}

/**
 * Says whether a value is an object literal or has no prototype. It may come from another realm, as
 * it does under Jest. Arrays and instances of classes are not plain objects.
 *
 * @example
 * isPlainObject(JSON.parse('{}')); // true
 */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;

  const prototype: unknown = Object.getPrototypeOf(value);

  return (
    prototype === Object.prototype ||
    prototype === null ||
    Object.getPrototypeOf(prototype) === null
  );
}

/** Like `instanceof`, and much faster at a place that meets many classes. */
export function inherits(value: unknown, prototype: unknown): boolean {
  return Object.prototype.isPrototypeOf.call(prototype, value as object);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value && !(value instanceof String);
}

export function getOwn(source: object, key: string): unknown {
  return Object.hasOwn(source, key) ? (source as Data)[key] : undefined;
}

/**
 * Sets a property by a key that may come from input. Plain assignment would change the prototype for
 * `__proto__`, and throw for `toString` where `Object.prototype` is frozen.
 *
 * @example
 * setOwn(record, key, value);
 */
export function setOwn(target: object, key: string, value: unknown): void {
  if (key in Object.prototype) {
    const own = { value, writable: true, enumerable: true, configurable: true };

    Object.defineProperty(target, key, own);
  } else {
    (target as Data)[key] = value;
  }
}

const DEEP = 32;

export function nestsDeeply(root: unknown): boolean {
  let level = [root].filter(isObject);

  for (let depth = 0; depth < DEEP && level.length > 0; depth++) {
    level = [...new Set(level.flatMap((each): unknown[] => Object.values(each)))].filter(isObject);
  }

  return level.length > 0;
}

/**
 * Copies arrays, plain objects, dates, URLs, sets and maps at every depth, as the mapper copies a
 * default. Instances of other classes are shared. The value must not contain itself.
 *
 * @example
 * const tags = copyData(defaults.tags);
 */
export function copyData<Value>(value: Value): Value;
export function copyData(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (Array.isArray(value)) return value.map((item: unknown) => copyData(item));
  if (isPlainObject(value)) return copyProperties(value);
  if (value instanceof URL) return new URL(value);
  if (isDate(value)) return new Date(value);
  if (isSet(value)) return new Set([...value].map(copyData));

  return isMap(value) ? new Map(copyData([...value])) : value;
}

function copyProperties(source: Data): Data {
  const copy: Data = {};

  for (const key of Object.keys(source)) setOwn(copy, key, copyData(source[key]));

  return copy;
}
