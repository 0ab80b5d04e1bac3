import { timeOf } from '../values/kinds.js';
import type { Form } from './branch.js';
import { ownForm, standInOf, type Subject } from './own-form.js';
import type { Walk } from './walk.js';

/** JSON Schema's `date-time`. */
const DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/;

/**
 * The form of a `Date` or `URL` with its own `toJSON()`, which is projected as a date or a URL. That
 * method's text is kept where the output schema allows it, as it does a time with a zone's offset.
 */
export function projectedSubclassForm(subject: Subject, kind: 'date' | 'url', walk: Walk): Form {
  if (kind === 'url' || !Number.isNaN(timeOf(subject.value))) {
    const text = standInOf(subject, walk);

    if (typeof text === 'string' && (kind === 'url' ? URL.canParse(text) : DATE_TIME.test(text))) {
      return text;
    }
  }

  return ownForm({ ...subject, kind }, walk);
}
