// Equality by content, for the values that the mapper builds.
import { idOf } from './memo.js';
import { isDate, isMap, isObject, isPlainObject, isSet, type Data } from './objects.js';

const TRANSPARENT: readonly ((value: object) => boolean)[] = [
  isPlainObject,
  Array.isArray,
  isDate,
  isSet,
  isMap,
];

/** The properties that hold all of an instance's state, or `undefined` if some may be private. */
type StateOf = (instance: object) => readonly string[] | undefined;

/** Whether two values are of one class and hold equal values, at every depth. */
export function hasSameContent(
  first: unknown,
  second: unknown,
  compared = new Map<object, unknown>(),
): boolean {
  if (Object.is(first, second)) return true;
  if (!isObject(first) || !isObject(second)) return false;
  if (Object.getPrototypeOf(first) !== Object.getPrototypeOf(second)) return false;

  // A value that contains itself comes back to a pair that nothing has told apart.
  if (compared.get(first) === second) return true;

  compared.set(first, second);

  const [left, right] = [contentOf(first), contentOf(second)];

  return (
    left.length === right.length &&
    left.every((part, index) => hasSameContent(part, right[index], compared))
  );
}

/** The parts of an object, in an order that doesn't depend on how its keys were written. */
function contentOf(value: object, names: readonly string[] = []): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (isDate(value)) return [value.getTime()];
  if (value instanceof URL) return [value.href];
  if (isSet(value) || isMap(value)) return [...value];

  const keys = [...new Set([...Object.keys(value), ...names])].sort();

  return keys.flatMap((key) => [key, (value as Data)[key]]);
}

/** Text that two values share only if their content is the same. It takes linear time. */
export function contentKey(root: unknown, stateOf: StateOf): string {
  const seen = new Set<object>();

  function keyOf(value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'function') return `#${idOf(value)}`;
    if (!isObject(value)) return `${typeof value} ${String(value)}`;

    const names = seen.has(value) ? undefined : isTransparent(value) ? [] : stateOf(value);

    // What can't be looked into, or may contain itself, equals only itself.
    if (names === undefined) return `#${idOf(value)}`;

    seen.add(value);

    const kind = isPlainObject(value) ? '' : idOf(Object.getPrototypeOf(value) as object);

    return `${kind}(${contentOf(value, names).map(keyOf).join()})`;
  }

  return keyOf(root);
}

function isTransparent(value: object): boolean {
  return value instanceof URL || TRANSPARENT.some((test) => test(value));
}
