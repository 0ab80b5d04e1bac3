import { signatureOf } from '@mapwright/core';
import { membersOf } from '@mapwright/core/kit';
import { constantDefaultOf } from '../plans/layout.js';
import type { Plan } from '../plans/plan.js';
import { validate } from '../schemas/verdict.js';
import { isUnloadedEntity } from '../values/relations.js';
import type { Form } from './branch.js';
import type { Walk } from './walk.js';

/** The form of a value that a projection expects and that isn't there: its default, or nothing. */
export function absentForm(plan: Plan, walk: Walk): Form {
  const { type } = plan;
  const fallback = constantDefaultOf(type);

  if (fallback !== undefined) {
    const holder = walk.innermost?.source;

    // What an entity that is not loaded holds is unknown, so a default such as `[]` would be a guess.
    return holder && isUnloadedEntity(holder) ? undefined : walk.formOf(plan, fallback, walk);
  }

  if (type.kind === 'optional' || type.kind === 'unknown') return undefined;

  // Only a foreign schema itself knows whether it is optional, or has a default.
  for (const member of membersOf(type)) {
    const verdict = member.kind === 'standard' ? validate(member.schema, undefined) : undefined;

    if (verdict && !verdict.issues) return walk.formOf(walk.planner.any, verdict.value, walk);
  }

  throw walk.error('missing_value', `expected ${signatureOf(type)}, but it is missing.`);
}
