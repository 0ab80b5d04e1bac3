import { Stream } from 'node:stream';
import { describeClass, type ClassLike } from '@mapwright/core';
import { isPlainObject, outputFields } from '@mapwright/core/kit';

/**
 * What a value of a result is: it holds nothing, it is an array, a plain object, a `Set` or a `Map`,
 * or it is an instance of a class that Mapwright has been told of, or of one that it hasn't.
 */
export type ValueKind = 'leaf' | 'array' | 'object' | 'set' | 'map' | 'declared' | 'unknown';

const LEAF_TAGS: ReadonlySet<string> = new Set(
  ['Date', 'URL', 'RegExp', 'Promise', 'ArrayBuffer', 'String', 'Number', 'Boolean', 'BigInt'].map(
    (name) => `[object ${name}]`,
  ),
);

const hiddenNames = new WeakMap<ClassLike, ReadonlySet<string>>();
const kindsByPrototype = new WeakMap<object, ValueKind>();

export function kindOf(value: unknown): ValueKind {
  if (!isObject(value)) return 'leaf';
  if (isPlainObject(value)) return hasToJson(value) ? 'unknown' : 'object';

  const prototype = Object.getPrototypeOf(value) as object;
  let kind = kindsByPrototype.get(prototype);

  if (kind === undefined)
    kindsByPrototype.set(prototype, (kind = kindOfInstance(value, prototype)));

  return kind;
}

// By tag, since `instanceof` misses what another realm made, as Node's own modules are under Jest.
function kindOfInstance(value: object, { constructor }: { constructor?: unknown }): ValueKind {
  const tag = Object.prototype.toString.call(value);

  if (typeof constructor === 'function' && describeClass(constructor)) {
    return 'declared';
  }

  if (Array.isArray(value)) return 'array';
  if (tag === '[object Set]') return 'set';
  if (tag === '[object Map]') return 'map';

  // An ORM's entity may lead to its connection, and a socket to everything else.
  if (ArrayBuffer.isView(value) || value instanceof Stream) return 'leaf';

  return LEAF_TAGS.has(tag) && !isSubclass(value) ? 'leaf' : 'unknown';
}

function isSubclass(builtIn: object): boolean {
  const parent = Reflect.getPrototypeOf(Reflect.getPrototypeOf(builtIn) as object);

  return parent !== null && Reflect.getPrototypeOf(parent) !== null;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isIterable(value: unknown): boolean {
  return isObject(value) && Symbol.iterator in value;
}

export function hasToJson(value: object): value is { toJSON(key: string): unknown } {
  return typeof (value as { toJSON?: unknown }).toJSON === 'function';
}

/** The items of a collection, or the own enumerable values of any other object. */
export function membersOf(value: object, kind: ValueKind): readonly unknown[] {
  if (kind === 'array') return value as unknown[];

  return kind === 'set' || kind === 'map'
    ? [...(value as Set<unknown>).values()]
    : Object.values(value);
}

/** The fields that are secret, or that are only for a group. */
export function hiddenNamesOf(target: ClassLike): ReadonlySet<string> {
  let names = hiddenNames.get(target);

  if (names === undefined) {
    const definition = describeClass(target);
    const fields = definition === undefined ? [] : outputFields(definition);
    const hidden = fields.filter(({ secret, outputGroups }) => secret === true || outputGroups);

    hiddenNames.set(target, (names = new Set(hidden.map(({ name }) => name))));
  }

  return names;
}
