// A converter's `from` asks what a value already is, and not what could be made of it.
import type { ResolvedType } from '../types/model.js';
import { runtimeOf } from '../types/runtime.js';
import { isDate, isMap, isSet } from '../values/objects.js';
import { invalidType, takesNumbersAsText } from './kinds.js';
import type { Reader } from './reader.js';

const NO_MATCH = invalidType('value');

const ANY_REALM = new Map<unknown, (value: unknown) => boolean>([
  [Date, isDate],
  [Map, isMap],
  [Set, isSet],
]);

/** Narrows a type that the mapper builds from other values to the values that it gives. */
export function matchingReader(type: ResolvedType, create: () => Reader): Reader {
  const runtime = runtimeOf(type);

  if (runtime === 'bigint') return only((value) => typeof value === 'bigint');
  if (takesNumbersAsText(type)) return only((value) => typeof value === 'string', create());
  if (typeof runtime !== 'function') return create();
  if ('class' in type) return only((value) => value instanceof runtime);
  if (runtime === Array) return only(Array.isArray, create());
  if (runtime === Object) return only((value) => !isMap(value), create());

  return only(ANY_REALM.get(runtime) ?? ((value) => value instanceof runtime), create());
}

function only(test: (value: unknown) => boolean, inner?: Reader): Reader {
  return {
    read(value, run, depth) {
      if (!test(value)) return run.fail(NO_MATCH);

      return inner === undefined ? value : inner.read(value, run, depth);
    },
  };
}
