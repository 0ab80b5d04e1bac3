import type { ClassLike } from '../types/model.js';

/**
 * A base for errors that are mostly returned, and seldom thrown. A native `Error` costs more than a
 * whole failed mapping, so by default this only inherits from it, and makes `stack` when it is read.
 */
export const LightError = function (isNative = false): Error | undefined {
  return isNative ? (Reflect.construct(Error, [], new.target) as Error) : undefined;
} as unknown as new (isNative?: boolean) => Error;

Object.setPrototypeOf(LightError.prototype, Error.prototype);

Object.defineProperty(LightError.prototype, 'stack', {
  get: readStack,
  set: writeStack,
  configurable: true,
});

function readStack(this: Error): string | undefined {
  return withStack(this, readStack).stack;
}

function writeStack(this: Error, value: unknown): void {
  Object.defineProperty(this, 'stack', { value, writable: true, configurable: true });
}

/** Gives an error the stack of the caller of `entry`, under its own message. */
export function withStack(error: Error, entry: ClassLike): Error {
  if (!Object.hasOwn(error, 'stack')) error.stack = String(error);

  (Error as Partial<ErrorConstructor>).captureStackTrace?.(error, entry);

  return error;
}
