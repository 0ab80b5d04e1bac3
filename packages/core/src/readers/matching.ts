// A converter's `from` asks what a value already is, and not what could be made of it.
import type { ClassLike, ResolvedType } from '../types/model.js';
import { invalidType } from './kinds.js';
import type { Reader } from './reader.js';

const NO_MATCH = invalidType('value');

const CLASSES: Partial<Record<string, ClassLike>> = { date: Date, url: URL, set: Set, map: Map };

/** Narrows a type that the mapper builds from other values to the values that it gives. */
export function matchingReader(type: ResolvedType, create: () => Reader): Reader {
  if (type.kind === 'class') return only((value) => value instanceof type.class);
  if (type.kind === 'bigint') return only((value) => typeof value === 'bigint');
  if (type.kind === 'list' || type.kind === 'tuple') return only(Array.isArray, create());
  if (type.kind === 'record') return only((value) => !(value instanceof Map), create());

  const target = CLASSES[type.kind];

  return target === undefined ? create() : only((value) => value instanceof target, create());
}

function only(test: (value: unknown) => boolean, inner?: Reader): Reader {
  return {
    read(value, run, depth) {
      if (!test(value)) return run.fail(NO_MATCH);

      return inner === undefined ? value : inner.read(value, run, depth);
    },
  };
}
