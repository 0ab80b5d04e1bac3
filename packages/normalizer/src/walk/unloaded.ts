// A relation that was never loaded must not look like one that is empty.
import { peekMember } from '../plans/peek.js';
import type { Layout, Plan } from '../plans/plan.js';
import { isUnloadedEntity } from '../values/relations.js';
import type { Form } from './branch.js';
import type { Walk } from './walk.js';

/** The form of a relation that is not loaded: nothing, or an error where a projection requires it. */
export function unloadedForm(plan: Plan, what: 'collection' | 'reference', walk: Walk): Form {
  if (!plan.isProjection || plan.isOptional) return undefined;

  throw walk.error(
    'missing_value',
    `this ${what} is not loaded. Populate it in the query, or declare it with t.optional.`,
  );
}

/** Whether an entity has only its primary key, and a layout would write none of that. */
export function isUnloadedAndEmpty(entity: object, layout: Layout, walk: Walk): boolean {
  return (
    layout.mayBeEmpty &&
    isUnloadedEntity(entity) &&
    layout.members.every(
      (each) => !walk.shows(each) || peekMember(entity, each, walk) === undefined,
    )
  );
}
