// `new` defines every property of a class, so each absent one costs a `delete`, which is slower than
// all the rest of a mapping. Most DTO classes never refer to their instance while it is being
// constructed. Nobody can then tell it from an empty one that is given the same properties in order.
import { sampleValues } from '../classes/initial-values.js';
import type { ClassLike } from '../types/model.js';
import { memoize } from '../values/memo.js';
import { constructionSource } from './class-source.js';

/** Each way to reach the instance, to give it a private or computed member, or to hide either. */
const REVEALING = /\b(?:this|super|constructor|accessor|eval)\b|[@#\\]|[^=\s]\s*\[/;

export interface PlainClass {
  /** The properties that `new` defines, in order. */
  readonly defined: readonly string[];
  /** If not, they are all `undefined` and `new` runs no code. */
  readonly hasInitializers: boolean;
}

/** `undefined` unless the source of the class, and of its parents, proves that it is plain. */
export function plainClass(target: ClassLike): PlainClass | undefined {
  const sources = sourcesOf(target);
  const defined = [...sampleValues(target).keys()];

  if (!sources.every(isPlainSource)) return undefined;

  // Assigning to an inherited property is not the same as defining it.
  if (defined.some((name) => name in (target.prototype as object))) return undefined;

  return { defined, hasInitializers: sources.some((source) => /[=(]/.test(source)) };
}

/** Makes instances of a class that have no properties. Debuggers show them by the class's name. */
export const emptyConstructor = memoize((target: ClassLike): unknown => {
  function Empty(): void {}

  Empty.prototype = target.prototype as unknown;

  return Object.defineProperty(Empty, 'name', { value: target.name });
});

function sourcesOf(target: unknown): (string | undefined)[] {
  if (target === Function.prototype) return [];
  if (typeof target !== 'function') return [undefined];

  return [constructionSource(target), ...sourcesOf(Object.getPrototypeOf(target))];
}

function isPlainSource(source: string | undefined): source is string {
  return source !== undefined && !REVEALING.test(source);
}
