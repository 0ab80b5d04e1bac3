import { customFault } from '../messages/fault.js';
import type { TypeNode } from '../types/model.js';
import { passes, refusePromise } from '../values/callbacks.js';
import type { Context, Scope } from './context.js';
import type { Reader } from './reader.js';
import { FAILED } from './run.js';

export function refineReader(type: TypeNode<'refine'>, scope: Scope, context: Context): Reader {
  const inner = context.member(type.type, scope);
  const refused = customFault('custom', type.body);
  const { predicate } = type;

  return {
    read(value, run, depth) {
      const result = inner.read(value, run, depth);

      if (result === FAILED || result === undefined) return result;

      try {
        const answer = refusePromise(predicate(result), 'A refinement');

        return passes(answer, 'A refinement') ? result : run.failAfter(refused);
      } catch (error) {
        return run.failAfter(run.faultFor(error));
      }
    },
  };
}
