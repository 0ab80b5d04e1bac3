import { customFault, type Fault } from '../messages/fault.js';
import type { TypeNode } from '../types/model.js';
import { passes, refusePromise } from '../values/callbacks.js';
import type { Context, Scope } from './context.js';
import type { Reader } from './reader.js';
import { FAILED, type Run } from './run.js';

export function refineReader(type: TypeNode<'refine'>, scope: Scope, context: Context): Reader {
  const refusal = refusing('A refinement', customFault('custom', type.body));

  return testedReader(context.member(type.type, scope), type.predicate, refusal);
}

/** For a test of the user's own: any answer but `true` must mean `false`, or else this throws. */
export function refusing(label: string, reason: Fault): (answer: unknown) => Fault {
  return (answer) => {
    passes(refusePromise(answer, label), label);

    return reason;
  };
}

/** Tests what `inner` has read. `reasonFor` is given each answer other than `true`. */
export function testedReader(
  inner: Reader,
  predicate: (value: unknown) => unknown,
  reasonFor: (answer: unknown) => Fault,
): Reader {
  const refuse = (answer: unknown, run: Run): unknown => run.failAfter(reasonFor(answer));

  return {
    fastPath: { kind: 'refine', inner, predicate, refuse },
    read(value, run, depth) {
      const result = inner.read(value, run, depth);

      if (result === FAILED || result === undefined) return result;

      try {
        const answer = predicate(result);

        return answer === true ? result : refuse(answer, run);
      } catch (error) {
        return run.failAfter(run.faultFor(error));
      }
    },
  };
}
