import type { ClassLike } from '@mapwright/core';
import { exposedNamesOf } from '../migration/old-rules.js';
import { kindOf } from './value-kinds.js';

/** Deeper data, and so a cycle, is left to code that keeps track of where it has been. */
const MAX_DEPTH = 48;

type Classes = readonly ClassLike[];

const NONE: Classes = [];

interface Protocols extends Partial<Iterable<unknown>>, Partial<AsyncIterable<unknown>> {
  readonly toJSON?: unknown;
  readonly then?: unknown;
}

/** By prototype: whether the class's instances are written as their own properties. */
const ordinaryClasses = new WeakMap<object, boolean>();

/**
 * Whether `JSON.stringify` writes a value just as the normalizer would, which also means that it holds
 * no instance of a class with fields. Most results are such, and this test copies nothing.
 * `transformed` lists the classes that a transformer takes.
 */
export function isPlainJson(value: unknown, transformed: Classes = NONE, depth = 0): boolean {
  if (typeof value === 'object') return value === null || isPlainTree(value, transformed, depth);
  if (typeof value === 'number') return Number.isFinite(value);

  return typeof value === 'string' || typeof value === 'boolean' || value === undefined;
}

function isPlainTree(value: Protocols, transformed: Classes, depth: number): boolean {
  if (depth > MAX_DEPTH) return false;
  if (transformed.length > 0 && transformed.some((each) => value instanceof each)) return false;
  if (Array.isArray(value)) return isPlainList(value, transformed, depth + 1);

  const prototype = Object.getPrototypeOf(value) as object | null;

  if (prototype === Date.prototype) return !Number.isNaN((value as Date).getTime());
  if (prototype !== Object.prototype && !isOrdinary(value, prototype)) return false;
  if (value.toJSON !== undefined || value[Symbol.iterator] || value[Symbol.asyncIterator])
    return false;

  // `for...in` reads V8's cached list of keys, where `Object.values` would allocate an array.
  for (const key in value) {
    const member = (value as Record<string, unknown>)[key];

    if (typeof member !== 'string' && !isPlainJson(member, transformed, depth + 1)) return false;
  }

  return true;
}

function isPlainList(
  list: readonly unknown[] & Protocols,
  transformed: Classes,
  depth: number,
): boolean {
  if (list.toJSON !== undefined) return false;
  if (list.constructor !== Array && kindOf(list) !== 'array') return false;

  for (const item of list) if (!isPlainJson(item, transformed, depth)) return false;

  return true;
}

function isOrdinary(value: Protocols, prototype: object | null): boolean {
  if (prototype === null) return true;

  let known = ordinaryClasses.get(prototype);

  if (known === undefined) {
    const isObject = Object.prototype.toString.call(value) === '[object Object]';
    const kind = kindOf(value);
    const isData = isObject && (kind === 'unknown' || kind === 'object') && !('then' in prototype);

    // An interceptor may call an exposed getter, which may hand out an instance with a secret.
    known = isData && exposedNamesOf(prototype).length === 0;
    ordinaryClasses.set(prototype, known);
  }

  return known;
}
