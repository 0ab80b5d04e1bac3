// A plain object is data unless it has `toJSON`, `then` or an iterator. Finding that out is four
// loads of properties that aren't there, and the fastest way depends on how alike the objects are.
import { MAX_LEVELS } from '../codegen/handover.js';
import { kindByProtocol } from '../values/kinds.js';

// By level: the last key of the latest object, and whether the one before it ended on another key.
// They choose only between two ways to the same answer, so all walks can share them.
const lastKeys = new Array<string>(MAX_LEVELS + 1).fill('');
const isVaried = new Array<boolean>(MAX_LEVELS + 1).fill(false);

export function noteLastKey(key: string, level: number): void {
  const differs = key !== lastKeys[level];

  isVaried[level] = differs;

  if (differs) lastKeys[level] = key;
}

/**
 * Ordinary loads are fastest while V8's stub cache holds the objects' hidden classes. Records whose
 * keys vary overflow it, and each miss calls the runtime. `Reflect.get` doesn't use that cache.
 */
export function isDataAlone(object: object, level: number): boolean {
  if (isVaried[level] === false) return kindByProtocol(object) === 'object';

  return (
    typeof Reflect.get(object, 'toJSON') !== 'function' &&
    typeof Reflect.get(object, Symbol.iterator) !== 'function' &&
    typeof Reflect.get(object, Symbol.asyncIterator) !== 'function' &&
    typeof Reflect.get(object, 'then') !== 'function'
  );
}
