// Most DTO classes only name their properties. `new` then does nothing but define each as `undefined`,
// and every absent one costs a `delete`, which is slower than all the rest of a mapping.
import { sampleValues } from '../classes/initial-values.js';
import { memoize } from '../types/memo.js';
import type { ClassLike } from '../types/model.js';

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;

/** No constructor, initializer, private member or method: nothing that could run. */
const BARE_SOURCE = /^class[\s\w$.]*\{[\s\w$;]*\}$/;

/**
 * The order in which to give an empty instance its fields, so that it is just what `new` and the
 * assignments would make. `undefined` unless the class's source proves that nobody could tell.
 */
export function bareOrder(
  target: ClassLike,
  names: readonly string[],
  vacancies: readonly string[],
): string[] | undefined {
  if (!isBare(target)) return undefined;

  const defined = [...sampleValues(target).keys()];

  return defined.every((name) => names.includes(name) || vacancies.includes(name))
    ? [...new Set([...defined, ...names])]
    : undefined;
}

/** Makes instances of a class that have no properties. Debuggers show them by the class's name. */
export const emptyConstructor = memoize((target: ClassLike): unknown => {
  function Empty(): void {}

  Empty.prototype = target.prototype as unknown;

  return Object.defineProperty(Empty, 'name', { value: target.name });
});

function isBare(target: unknown): boolean {
  if (target === Function.prototype) return true;
  if (typeof target !== 'function') return false;

  const source = Function.prototype.toString.call(target).replace(COMMENT, ' ');

  return BARE_SOURCE.test(source) && isBare(Object.getPrototypeOf(target));
}
