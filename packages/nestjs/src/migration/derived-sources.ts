import type { ClassLike } from '@mapwright/core';
import { lineageOf } from './old-rules.js';

/** The classes that were given to Nest's `PartialType` and its kin, to make a class or a parent. */
export function derivedSourcesOf(target: ClassLike): ClassLike[] {
  return lineageOf(target).filter(isDerivedByNest).flatMap(sourcesOf);
}

function isDerivedByNest(target: ClassLike): boolean {
  return Function.prototype.toString.call(target).includes('inheritPropertyInitializers');
}

/**
 * Such a class keeps its sources in a closure, and one made from a moved class looks just like one
 * made from an empty class. Its constructor lists the properties of an instance of each source,
 * so that call is watched for the length of one synchronous `new`.
 */
function sourcesOf(derived: ClassLike): ClassLike[] {
  const { getOwnPropertyNames } = Object;
  const sources: ClassLike[] = [];

  Reflect.set(Object, 'getOwnPropertyNames', (instance: object) => {
    sources.push(instance.constructor);

    return getOwnPropertyNames(instance);
  });

  try {
    Reflect.construct(derived, []);
  } catch {
    // One of the app's own that needs arguments. Nest's take none.
  } finally {
    Reflect.set(Object, 'getOwnPropertyNames', getOwnPropertyNames);
  }

  return sources.filter((source) => typeof source === 'function');
}
