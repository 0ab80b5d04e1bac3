import { DefinitionError } from '../messages/definition-error.js';
import { isObject } from './objects.js';

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as { then?: unknown }).then === 'function';
}

/** Gives back a callback's result, unless it is a promise that nothing here can wait for. */
export function refusePromise<Result>(
  result: Result | PromiseLike<unknown>,
  callback: string,
  advice = 'Move the asynchronous part to a @Check.',
): Result {
  if (!isThenable(result)) return result;

  // Nobody will await it, so a rejection would otherwise end the process.
  result.then(undefined, () => undefined);

  throw new DefinitionError(`${callback} returned a promise. ${advice}`);
}

/** Reads the answer of a test. A row that a query found must not count as a pass. */
export function passes(answer: unknown, callback: string): boolean {
  if (answer === true || !answer) return answer === true;

  throw new DefinitionError(
    `${callback} must return true or false, but returned ${typeof answer}.`,
  );
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack size|too much recursion/.test(error.message);
}
