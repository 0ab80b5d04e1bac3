import { customFault } from '../messages/fault.js';
import type { TypeNode } from '../types/model.js';
import { passes, refusePromise } from '../values/callbacks.js';
import type { Context, Scope } from './context.js';
import type { Reader } from './reader.js';
import { FAILED, type Run } from './run.js';

export function refineReader(type: TypeNode<'refine'>, scope: Scope, context: Context): Reader {
  const inner = context.member(type.type, scope);
  const refused = customFault('custom', type.body);
  const { predicate } = type;

  function refuse(answer: unknown, run: Run): unknown {
    // Throws unless the answer means `false`.
    passes(refusePromise(answer, 'A refinement'), 'A refinement');

    return run.failAfter(refused);
  }

  return {
    fastPath: { kind: 'refine', inner, predicate, refuse },
    read(value, run, depth) {
      const result = inner.read(value, run, depth);

      if (result === FAILED || result === undefined) return result;

      try {
        const answer: unknown = predicate(result);

        return answer === true ? result : refuse(answer, run);
      } catch (error) {
        return run.failAfter(run.faultFor(error));
      }
    },
  };
}
