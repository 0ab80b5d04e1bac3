import { describeClass, type ClassLike } from '@mapwright/core';
import { isPlainObject } from '@mapwright/core/kit';

/** What a value is, as far as writing it goes. */
export type Kind =
  | 'undefined'
  | 'null'
  | 'string'
  | 'number'
  | 'boolean'
  | 'bigint'
  | 'function'
  | 'symbol'
  /** Of a class with fields. */
  | 'instance'
  | 'date'
  | 'url'
  | 'bytes'
  | 'map'
  /** Such as `new String('a')`. */
  | 'boxed'
  /** It has `toJSON()`, other than that of a `Date`, a `URL` or a `Buffer`. */
  | 'serializable'
  | 'list'
  | 'async list'
  | 'promise'
  | 'object';

/** The methods that give an object its kind. */
interface Protocols extends Partial<Iterable<unknown>>, Partial<AsyncIterable<unknown>> {
  readonly toJSON?: unknown;
  readonly then?: unknown;
}

// By tag, since `instanceof` misses what another realm made, as Node's own modules are under Jest.
const KINDS_BY_TAG = new Map<string, Kind>([
  ['[object Date]', 'date'],
  ['[object URL]', 'url'],
  ['[object Uint8Array]', 'bytes'],
  ['[object Map]', 'map'],
  ['[object String]', 'boxed'],
  ['[object Number]', 'boxed'],
  ['[object Boolean]', 'boxed'],
  ['[object BigInt]', 'boxed'],
]);

/** `null` where the class doesn't settle it. */
const kindsByPrototype = new WeakMap<object, Kind | null>();

export function kindOf(value: unknown): Kind {
  if (typeof value !== 'object') return typeof value;
  if (value === null) return 'null';

  const kind = kindByClass(value);

  if (kind === null) return kindByProtocol(value);

  return kind !== 'instance' && hasCustomToJson(value, kind) ? 'serializable' : kind;
}

/** The kind that a `Date`, a `Map` or the like has by its class, even if it has its own `toJSON()`. */
export function builtInKindOf(value: unknown): Kind | undefined {
  const kind = typeof value === 'object' && value !== null ? kindByClass(value) : null;

  return kind === null || kind === 'instance' ? undefined : kind;
}

/** Whether a built-in object got a `toJSON()` from a subclass, or as a property. */
function hasCustomToJson(value: Protocols, kind: Kind): boolean {
  const { toJSON } = value;

  if (typeof toJSON !== 'function' || toJSON === Date.prototype.toJSON) return false;

  let owner: object | null = value;

  while (owner !== null && !Object.hasOwn(owner, 'toJSON')) owner = Reflect.getPrototypeOf(owner);

  if (owner === value || owner === null) return true;

  // By shape, since another realm has its own classes. A built-in one extends only `Object`.
  const isBuffer = kind === 'bytes' && Object.hasOwn(owner.constructor, 'isBuffer');

  return !isBuffer && !isPlainObject(owner);
}

function kindByClass(value: object): Kind | null {
  const prototype = Object.getPrototypeOf(value) as object | null;

  if (prototype === Object.prototype || prototype === Array.prototype || prototype === null) {
    return null;
  }

  let kind = kindsByPrototype.get(prototype);

  if (kind === undefined) {
    kind = hasFields(classOf(value)) ? 'instance' : builtInKind(value);
    kindsByPrototype.set(prototype, kind);
  }

  return kind;
}

function builtInKind(value: object): Kind | null {
  // Only a real date or array has its tag, and the answer is kept for the whole class.
  if (value instanceof Date) return 'date';
  if (value instanceof Uint8Array) return 'bytes';

  return KINDS_BY_TAG.get(Object.prototype.toString.call(value)) ?? null;
}

function hasFields(target: ClassLike | undefined): boolean {
  const definition = target && describeClass(target);

  return definition !== undefined && (definition.fields.length > 0 || definition.singleValue);
}

/** The kind of an object whose class doesn't settle it. */
export function kindByProtocol(value: Protocols): Kind {
  if (typeof value.toJSON === 'function') return 'serializable';
  if (typeof value[Symbol.iterator] === 'function') return 'list';
  if (typeof value[Symbol.asyncIterator] === 'function') return 'async list';

  return typeof value.then === 'function' ? 'promise' : 'object';
}

/** `NaN` for an invalid date, and for what only looks like a date, such as a proxy of one. */
export function timeOf(date: unknown): number {
  try {
    return Date.prototype.getTime.call(date);
  } catch {
    return NaN;
  }
}

/** Read from the prototype, since an own `constructor` is an ordinary key. */
export function classOf(value: object): ClassLike | undefined {
  const prototype = Object.getPrototypeOf(value) as { constructor?: unknown } | null;
  const target = prototype === Object.prototype ? undefined : prototype?.constructor;

  return typeof target === 'function' && target.prototype !== undefined ? target : undefined;
}

/** Whether it is written as a scalar, and so holds nothing. */
export function isLeaf(value: unknown, kind: Kind): boolean {
  if (typeof value !== 'object') return true;

  return ['null', 'date', 'url', 'bytes'].includes(builtInKindOf(value) ?? kind);
}

/** Whether a projection can read it by property name. An ORM's entity often has `toJSON()`. */
export function isRow(value: unknown, kind: Kind): value is object {
  return (
    kind === 'object' ||
    kind === 'instance' ||
    (kind === 'serializable' &&
      !(Symbol.iterator in (value as object)) &&
      builtInKindOf(value) === undefined)
  );
}

/** For a message: what a value is, with nothing of what it holds. */
export function nameOfKind(value: unknown, kind: Kind): string {
  if (kind === 'null') return 'null';
  if (kind === 'list' || kind === 'async list') return 'a list';
  if (typeof value !== 'object') return `a ${kind}`;

  const name = classOf(value as object)?.name;

  return name ? `an instance of ${name}` : 'an object';
}
