// What the walk leaves for a check, which runs after it.
import { customFault } from '../messages/fault.js';
import type { Check } from '../plugins/points.js';
import type { CheckRule, PendingCheck, Siblings, Trace, TraceBranch } from '../readers/trace.js';

export function checkRule(check: Check, name: string): CheckRule {
  const label = name === '' ? 'A check on a class' : `The check of "${name}"`;

  return { check, name, label, refused: customFault(check.code, check.body) };
}

export function pendingCheck(
  rule: CheckRule,
  value: unknown,
  siblings: Siblings | undefined,
): PendingCheck {
  return { kind: 'check', rule, value, siblings, verdict: undefined };
}

/** Adds the checks in a trace to `found`, the last one first, since branches are linked that way. */
export function gatherChecks(trace: Trace | undefined, found: PendingCheck[]): PendingCheck[] {
  if (trace?.kind !== 'branch') return found;

  for (let branch: TraceBranch | undefined = trace; branch; branch = branch.earlier) {
    const { inner } = branch;

    if (inner.kind === 'check') found.push(inner);
    else gatherChecks(inner, found);
  }

  return found;
}
