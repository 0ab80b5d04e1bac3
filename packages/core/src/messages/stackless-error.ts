import type { ClassLike } from '../types/model.js';

const engine: { stackTraceLimit?: number | undefined } = Error;

// Not so in Firefox, nor where the built-in objects are frozen.
const canSkipStack = Object.getOwnPropertyDescriptor(Error, 'stackTraceLimit')?.writable === true;

/** An error that skips the walk of the stack, which costs more than a whole failed mapping. */
export class StacklessError extends Error {
  constructor() {
    const limit = engine.stackTraceLimit;

    if (canSkipStack) engine.stackTraceLimit = 0;
    super();
    if (canSkipStack) engine.stackTraceLimit = limit;
  }
}

/** Gives an error that is about to be thrown the stack of the caller of `entry`. */
export function withStack(error: Error, entry: ClassLike): Error {
  (Error as Partial<ErrorConstructor>).captureStackTrace?.(error, entry);

  return error;
}
