// This folder holds everything that the adapter takes from Nest and its platforms beyond their
// documented API. No other folder may read a private member or a metadata key.
import { DefinitionError } from '@mapwright/core';

/** The error for an internal that has changed. Carrying on could leave input unvalidated. */
export function unexpected(what: string): DefinitionError {
  return new DefinitionError(
    `@mapwright/nestjs does not support this version of Nest: ${what}. ` +
      'Update @mapwright/nestjs, or go back to the Nest version that last worked.',
  );
}

/** Throws unless an object has each of some methods. */
export function expectMethods(object: unknown, name: string, methods: readonly string[]): void {
  const missing = methods.find(
    (method) => typeof Reflect.get(Object(object), method) !== 'function',
  );

  if (missing !== undefined) throw unexpected(`${name} has no method ${missing}()`);
}

/** Replaces a method once per process, however many copies of this package ask. */
export function wrapOnce<Method extends (...args: never[]) => unknown>(
  prototype: object,
  name: string,
  wrap: (original: Method) => Method,
): void {
  const mark = Symbol.for(`mapwright.nestjs.wrapped.${name}`);

  if (Object.hasOwn(prototype, mark)) return;

  expectMethods(prototype, prototype.constructor.name, [name]);
  Reflect.set(prototype, name, wrap(Reflect.get(prototype, name) as Method));
  Reflect.defineProperty(prototype, mark, { value: true });
}
