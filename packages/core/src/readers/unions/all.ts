import type { TypeNode } from '../../types/model.js';
import { isPlainData } from '../../values/objects.js';
import type { Context, Scope } from '../context.js';
import type { Reader } from '../reader.js';
import { tryingReader } from '../repeats.js';
import { FAILED } from '../run.js';
import type { Branch } from '../trace.js';

/** Each member reads the source. The first to refuse it reports, so one fault gives one message. */
export function allReader(type: TypeNode<'all'>, scope: Scope, context: Context): Reader {
  const members = type.members.map((member) => context.member(member, scope));

  return tryingReader((value, run, depth) => {
    const results: unknown[] = [];
    let trace: Branch | undefined;

    for (const member of members) {
      const result = member.read(value, run, depth);

      if (result === FAILED) return FAILED;

      trace = run.join(trace, result);
      results.push(result);
    }

    return run.finish(trace, merge(results));
  });
}

/** An instance has more to it than plain data, and so is what stands for them all. */
function merge(results: readonly unknown[]): unknown {
  if (!results.every(isPlainData)) return results.find((result) => !isPlainData(result));

  return Object.fromEntries(results.flatMap((result) => Object.entries(result)));
}
