import { HiddenCopies, isPlainObject } from '@mapwright/core/kit';
import type { Exchange } from '../exchange.js';
import { isPlainJson } from './plain-json.js';
import type { ResultPlan } from './result-writer.js';
import { hasToJson, isIterable, isObject, kindOf } from './value-kinds.js';

/** An envelope around a page around a list of entities. */
const MAX_DEPTH = 4;

const NOT_PLAIN = Symbol('not plain');

/**
 * Returns a body with each `toJSON()` near its root already called, or `undefined` unless that leaves
 * plain JSON data. This is the quick way for a list of an ORM's entities: each is converted once, and
 * nothing searches its internals.
 */
export function resolvedJson(
  body: object,
  plan: ResultPlan,
  exchange: Exchange,
): object | undefined {
  const { projection, transformed, takesText } = plan;

  if (projection !== undefined || transformed.plainData || transformed.classes.length > 0) {
    return undefined;
  }

  if (!takesText(exchange)) return undefined;

  const resolved = resolve(body, '', new HiddenCopies(), 0);

  return isObject(resolved) ? resolved : undefined;
}

function resolve(value: unknown, key: string, copies: HiddenCopies, depth: number): unknown {
  if (!isObject(value)) return isPlainJson(value) ? value : NOT_PLAIN;

  const kind = kindOf(value);

  if (kind === 'unknown' && hasToJson(value) && !(Symbol.asyncIterator in value)) {
    const json = copies.strip(value, value.toJSON(key));

    // An ORM's collection gives this if it is not loaded too, and the normalizer can tell.
    if (Array.isArray(json) && json.length === 0 && isIterable(value)) return NOT_PLAIN;

    // `JSON.stringify` calls no `toJSON()` on what one returned, and would if we handed that on.
    return isPlainJson(json) && !(json instanceof Date) ? json : NOT_PLAIN;
  }

  if (isPlainJson(value)) return value;
  if (depth === MAX_DEPTH || hasToJson(value) || Symbol.asyncIterator in value) return NOT_PLAIN;
  if (kind !== 'array' && (!isPlainObject(value) || Symbol.iterator in value)) return NOT_PLAIN;

  const entries: [string, unknown][] = [];

  for (const [name, member] of Object.entries(value)) {
    const resolved = resolve(member, name, copies, depth + 1);

    if (resolved === NOT_PLAIN) return NOT_PLAIN;

    entries.push([name, resolved]);
  }

  const copy = Object.fromEntries(entries);

  return Array.isArray(value) ? Object.assign(new Array(value.length), copy) : copy;
}
