import { pick } from '../plans/pick.js';
import type { Plan } from '../plans/plan.js';
import { kindOf } from '../values/kinds.js';
import { absentForm } from './absent.js';
import type { Form } from './branch.js';
import { numberForm, pendingForm } from './own-form.js';
import { Deferred } from './to-data.js';
import { transformedForm } from './transform.js';
import type { Walk } from './walk.js';

/** Says what a value is written as at a place. Every output goes through here. */
export function formOf(plan: Plan, value: unknown, walk: Walk): Form {
  const { untouched } = plan;

  if (typeof value === 'string') {
    if (untouched.string) return value;
  } else if (typeof value === 'number') {
    if (Number.isInteger(value) ? untouched.int : untouched.number) {
      return numberForm(value, plan, walk);
    }
  } else if (typeof value === 'boolean') {
    if (untouched.boolean) return value;
  } else if (value === undefined) {
    return plan.isProjection ? absentForm(plan, walk) : undefined;
  }

  if (walk.awaitsPromises && value instanceof Deferred) return value.form;

  const kind = kindOf(value);

  if (kind === 'promise') return pendingForm(value, (later) => formOf(plan, later, walk), walk);

  return transformedForm({ plan, value, kind, alternative: pick(plan, value, kind, walk) }, walk);
}
