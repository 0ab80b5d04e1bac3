import { guardPromise } from '../values/promises.js';
import { readMember } from './layout.js';
import type { Member, Visibility } from './plan.js';

/**
 * Reads a member ahead of its turn, to decide how its object is written. The getter of a relation may
 * run a query, so it is not called for a member that won't be written.
 */
export function peekMember(object: object, member: Member, visibility: Visibility): unknown {
  if (!visibility.shows(member) && member.plan.alternatives.some(({ kind }) => kind !== 'scalar')) {
    return Object.getOwnPropertyDescriptor(object, member.name)?.value;
  }

  const value = readMember(object, member);

  // A getter may make another promise when its turn comes, and then nothing awaits this one.
  guardPromise(value);

  return value;
}
