// The `PartialType` of @nestjs/mapped-types, @nestjs/swagger and @nestjs/graphql, and its kin, return a
// class with no link to its source. The one trace is that its constructor calls
// `inheritPropertyInitializers`, which makes an instance of the source and lists its properties.
import type { ClassLike } from '@mapwright/core';
import { lineageOf } from '../migration/old-rules.js';

/** Whether one of those functions made a class, or one of its parents. */
export function isDerivedByNest(target: ClassLike): boolean {
  return lineageOf(target).some(isMadeByNest);
}

function isMadeByNest(target: ClassLike): boolean {
  return Function.prototype.toString.call(target).includes('inheritPropertyInitializers');
}

/**
 * Returns the classes that a class was derived from, through any number of those functions. It makes
 * one instance, and notes whose properties are listed meanwhile. A source whose constructor throws
 * without arguments is not found.
 */
export function sourcesOf(target: ClassLike): ClassLike[] {
  const sources = new Set<ClassLike>();
  const { getOwnPropertyNames } = Object;

  const note = (instance: object): string[] => {
    if (typeof instance.constructor === 'function') sources.add(instance.constructor);

    return getOwnPropertyNames(instance);
  };

  try {
    Reflect.set(Object, 'getOwnPropertyNames', note);

    for (const made of lineageOf(target).filter(isMadeByNest)) Reflect.construct(made, []);
  } catch {
    // A class of the app's own that calls that function may need arguments.
  } finally {
    Reflect.set(Object, 'getOwnPropertyNames', getOwnPropertyNames);
  }

  return [...sources];
}
