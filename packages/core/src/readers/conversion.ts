// One call of a converter. Generated code has the same frame, and calls the same steps.
import { LightError } from '../messages/light-error.js';
import { refusePromise } from '../values/callbacks.js';
import type { ConversionFastPath, Reader } from './reader.js';
import { FAILED, isFatal, type Attempt, type Run } from './run.js';
import type { TraceBranch } from './trace.js';

/** What `next` throws through a converter when the value doesn't map. */
class Refusal extends LightError {
  override message = 'The value given to next() does not map. The mapper reports why.';
}

/** Names a converter in a `DefinitionError`. */
export const CONVERTER_LABEL = 'A converter';

export function conversionReader(fastPath: ConversionFastPath): Reader {
  const { converter, type, rest, builtIn } = fastPath;

  return {
    fastPath,
    read(value, run, depth) {
      let attempts: Attempt[] | undefined;
      let result: unknown;

      const next = (...given: unknown[]): unknown =>
        readNext(rest, given.length === 0 ? value : given[0], run, depth, (attempts ??= []));

      try {
        const site = { context: run.options?.context, type };

        result = refusePromise(converter.convert(value, next, site), CONVERTER_LABEL);
      } catch (error) {
        return failConversion(error, attempts, run);
      }

      return attempts ? keepAttempts(attempts, result, run) : builtIn.read(result, run, depth);
    },
  };
}

/** Does the work of `next`. */
export function readNext(
  rest: Reader,
  value: unknown,
  run: Run,
  depth: number,
  attempts: Attempt[],
): unknown {
  return recordAttempt(run.attempt(rest, value, depth), attempts);
}

/** Returns an attempt's result to the converter, or throws if it has none. */
export function recordAttempt(attempt: Attempt, attempts: Attempt[]): unknown {
  const { result, trace, faults, casts, keysUsed } = attempt;

  // Most attempts leave nothing to commit.
  if (trace !== undefined || faults + casts + keysUsed > 0) attempts.push(attempt);
  if (result === FAILED) throw new Refusal();

  return result;
}

/** Reports what a converter threw: the errors that `next` found, or an error of its own. */
export function failConversion(
  error: unknown,
  attempts: readonly Attempt[] | undefined,
  run: Run,
): unknown {
  const refused = attempts?.findLast((attempt) => attempt.result === FAILED);

  return refused && error instanceof Refusal ? run.commit(refused) : run.fail(run.faultFor(error));
}

/** A converter may catch a refusal, but neither it nor its result skips a check or a limit. */
export function keepAttempts(attempts: readonly Attempt[], result: unknown, run: Run): unknown {
  let trace: TraceBranch | undefined;

  for (const attempt of attempts) {
    if (isFatal(attempt)) return run.commit(attempt);
    if (attempt.result !== FAILED) trace = run.join(trace, run.commit(attempt));
  }

  return run.finish(trace, result);
}
