// Guards for readers that come back to one value: without them, time could be exponential or endless.
import type { Fault } from '../messages/fault.js';
import { remember } from '../values/memo.js';
import { isObject } from '../values/objects.js';
import type { Reader } from './reader.js';
import type { Read, Run } from './run.js';

/** Does some work once for a value, for as long as that value may be read again. */
export function once<Result>(run: Run, work: object, value: object, compute: () => Result): Result {
  if (run.memory === undefined) return compute();

  run.memory ??= new Map<object, Map<unknown, unknown>>();

  const results = remember(run.memory, work, () => new Map<unknown, unknown>());

  return remember(results, value, compute) as Result;
}

/** Inside a reader that tries several ways, this one reads each object only once. */
export function rememberingReader(inner: Reader): Reader {
  return {
    read: (value, run, depth) =>
      run.memory !== undefined && isObject(value)
        ? run.commit(once(run, inner, value, () => run.attempt(inner, value, depth)))
        : inner.read(value, run, depth),
  };
}

/** For a read that tries several ways, and so comes to the objects inside its value several times. */
export function tryingReader(read: Read): Reader {
  const nested = rememberingReader({ read });

  return {
    read(value, run, depth) {
      if (run.memory !== undefined || !isObject(value)) return nested.read(value, run, depth);

      run.memory = null;

      try {
        return read(value, run, depth);
      } finally {
        run.memory = undefined;
      }
    },
  };
}

/** For a read that hands its value on whole, which a recursive type would do for ever. */
export function withoutLoops(read: Read, reason: Fault): Read {
  const open: { value: unknown; run: Run }[] = [];

  return (value, run, depth) => {
    const last = open.at(-1);

    if (last?.run === run && Object.is(last.value, value)) return run.fail(reason);

    open.push({ value, run });

    try {
      return read(value, run, depth);
    } finally {
      open.pop();
    }
  };
}
