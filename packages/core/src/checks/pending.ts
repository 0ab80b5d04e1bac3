// What the walk leaves for a check, which runs after it.
import { customFault, type Fault } from '../messages/fault.js';
import type { DeclaredCheck } from '../plugins/points.js';
import type { CheckRule, PendingCheck, Siblings, Trace } from '../readers/trace.js';

export function checkRule(
  check: DeclaredCheck,
  name: string,
  secretNames: readonly string[] = [],
): CheckRule {
  const label = name === '' ? 'A check on a class' : `The check of "${name}"`;
  const callback = typeof check.callback === 'function' ? check.callback : undefined;

  return {
    check,
    callback,
    name,
    label,
    secretNames,
    refused: customFault(check.code, check.body),
    yieldsTo: undefined,
  };
}

export function pendingCheck(
  rule: CheckRule,
  value: unknown,
  siblings: Siblings | undefined,
): PendingCheck {
  return { kind: 'check', rule, value, siblings, verdict: undefined, next: undefined };
}

/** The error of a check that has run, unless it yields to another error. */
export function verdictOf({ verdict, rule, siblings }: PendingCheck): Fault | undefined {
  const isOutranked = rule.yieldsTo?.some((name) => siblings?.failed?.includes(name));

  return isOutranked ? undefined : (verdict ?? undefined);
}

/** Links the checks in a trace in field order, ahead of `later`, and returns the first. */
export function linkChecks(
  trace: Trace | undefined,
  later: PendingCheck | undefined,
): PendingCheck | undefined {
  let first = later;

  // Branches are linked from the last, so each check goes in front.
  for (let branch = trace; branch?.kind === 'branch'; branch = branch.earlier) {
    const { inner } = branch;

    if (inner.kind === 'branch') first = linkChecks(inner, first);

    // A union reads an object once, so one that the input holds twice has one check in two places.
    if (inner.kind !== 'check' || inner.verdict !== undefined) continue;

    inner.verdict = null;
    inner.next = first;
    first = inner;
  }

  return first;
}
