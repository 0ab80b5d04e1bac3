// A result is serialized part by part, by code that can't wait. A part with a promise in it, such as
// a lazy relation, leaves a placeholder, which is replaced once that promise has settled.
import { setOwn } from '@mapwright/core/kit';
import type { NormalizeOptions, Normalizer } from '@mapwright/normalizer';
import { kindOf } from './value-kinds.js';

/** Returns one part of a result as plain data. */
export type Write = (part: unknown) => unknown;

class Placeholder {
  data: unknown;

  /** For a reader that meets it through a stand-in, where it can't be replaced. */
  toJSON(): unknown {
    return this.data;
  }
}

/**
 * Returns what `serialize` makes of a result, or a promise of it if a part that it wrote holds a
 * promise. A stand-in may call `write` later, when it is too late to wait: a promise is then an error.
 */
export function withAwaitedParts(
  normalizer: Normalizer,
  options: NormalizeOptions,
  serialize: (write: Write) => unknown,
): unknown {
  const waits: Promise<unknown>[] = [];
  let isOpen = true;

  // Generated code and `JSON.parse` make plain data faster than `normalize` does.
  const write: Write = (part) => {
    const json = isOpen
      ? normalizer.toJsonMaybeAsync(part, options)
      : normalizer.toJson(part, options);

    if (typeof json === 'string') return JSON.parse(json) as unknown;

    const placeholder = new Placeholder();
    const wait = json.then((text) => (placeholder.data = JSON.parse(text) as unknown));

    // A later part may throw, and then nothing awaits this one.
    wait.catch(() => undefined);
    waits.push(wait);

    return placeholder;
  };

  try {
    const data = serialize(write);

    return waits.length === 0 ? data : Promise.all(waits).then(() => filled(data, new Set()));
  } finally {
    isOpen = false;
  }
}

/** Applies a step to a value at once, or to a promise's value when it comes. */
export function andThen<Value>(
  value: Value | Promise<Value>,
  step: (value: Value) => unknown,
): unknown {
  return value instanceof Promise ? value.then(step) : step(value);
}

/** Replaces in place, since whatever holds a placeholder is a copy that was made to hold it. */
function filled(value: unknown, seen: Set<unknown>): unknown {
  if (value instanceof Placeholder) return value.data;

  const kind = kindOf(value);

  if (kind === 'leaf' || kind === 'unknown' || kind === 'declared' || seen.has(value)) return value;

  seen.add(value);

  if (kind === 'set') fillSet(value as Set<unknown>, seen);
  else if (kind === 'map') fillMap(value as Map<unknown, unknown>, seen);

  for (const [key, member] of Object.entries(value as object)) {
    if (member instanceof Placeholder) setOwn(value as object, key, member.data);
    else filled(member, seen);
  }

  return value;
}

function fillSet(set: Set<unknown>, seen: Set<unknown>): void {
  const hasPlaceholder = [...set].some((item) => item instanceof Placeholder);
  const items = [...set].map((item) => filled(item, seen));

  if (!hasPlaceholder) return;

  set.clear();

  for (const item of items) Set.prototype.add.call(set, item);
}

function fillMap(map: Map<unknown, unknown>, seen: Set<unknown>): void {
  for (const [key, item] of map) {
    if (item instanceof Placeholder) Map.prototype.set.call(map, key, item.data);
    else filled(item, seen);
  }
}
