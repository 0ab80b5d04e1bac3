// An ORM's own toJSON() would flatten related entities. Where a place declares what they are, they
// are taken out of their wrapper, so that each is written by its class or projected.
import { isPlainObject } from '@mapwright/core/kit';
import { readMember } from '../plans/layout.js';
import { peekMember } from '../plans/peek.js';
import { withoutRules, type Plan } from '../plans/plan.js';
import { classOf, isRow, kindOf } from '../values/kinds.js';
import { isReference, isUnloaded } from '../values/relations.js';
import { Branch, type Form } from './branch.js';
import { ArrayBranch } from './lists.js';
import { standInForm, standInOf, type Subject } from './own-form.js';
import { unloadedForm } from './unloaded.js';
import type { Walk } from './walk.js';

/** The form of an ORM's collection at a place that declares a list. */
export function collectionForm(subject: Subject, item: Plan, walk: Walk): Form {
  const { plan } = subject;
  const collection = subject.value as Iterable<unknown>;

  if (isUnloaded(collection)) return unloadedForm(plan, 'collection', walk);

  const items = [...collection];
  const wantsScalars = item.alternatives.every(({ kind }) => kind === 'scalar');

  // A list of ids, say, which only `toJSON()` can make of entities.
  if (wantsScalars && items.some((each) => isRow(each, kindOf(each)))) {
    return standInForm(subject, plan.isProjection ? plan : walk.planner.any, walk);
  }

  if (!plan.isProjection && leadsBack(items, walk)) return flattenedForm(subject, walk);

  return Object.assign(new ArrayBranch(items, item), { source: collection });
}

/** The form of an ORM's reference at a place that declares a class or a shape. */
export function referenceForm(subject: Subject, entity: unknown, walk: Walk): Form {
  const { plan } = subject;

  if (!plan.isProjection && leadsBack([entity], walk)) return flattenedForm(subject, walk);

  return innerForm(plan, entity, walk);
}

function innerForm(plan: Plan, inner: unknown, walk: Walk): Form {
  return walk.nest(() => walk.formOf(withoutRules(plan), inner, walk));
}

/** Whether an entity is being written already, or has a field that points to one that is. */
function leadsBack(entities: readonly unknown[], walk: Walk): boolean {
  const ancestors = new Set<unknown>(walk.branches.map(({ source }) => source));

  const isAncestor = (value: unknown): boolean =>
    ancestors.has(isReference(value, kindOf(value)) ? value.unwrap() : value);

  return entities.some((entity) => {
    const target = kindOf(entity) === 'instance' ? classOf(entity as object) : undefined;

    if (target === undefined) return false;
    if (ancestors.has(entity)) return true;

    return walk.planner
      .ownLayout(target, [])
      .members.some(
        (member) =>
          holdsObjects(member.plan) &&
          walk.shows(member) &&
          isAncestor(peekMember(entity as object, member, walk)),
      );
  });
}

export function holdsObjects({ alternatives }: Plan): boolean {
  return alternatives.some(({ kind }) => kind === 'object');
}

/** A relation that is declared on both sides is a cycle, which the ORM's `toJSON()` knows how to cut. */
function flattenedForm(subject: Subject, walk: Walk): Form {
  const { plan, value } = subject;
  const form = innerForm(plan, declaredPart(standInOf(subject, walk), plan, walk), walk);

  if (form instanceof Branch) form.source = value as object;

  return form;
}

/** Flattened entities, without the properties that their classes don't declare. */
function declaredPart(data: unknown, { alternatives }: Plan, walk: Walk): unknown {
  const list = alternatives.find((each) => each.kind === 'list');

  if (list !== undefined && Array.isArray(data)) {
    return walk.nest(() => data.map((item) => declaredPart(item, list.item(), walk)));
  }

  const members = alternatives.flatMap((each) =>
    each.kind === 'object' ? each.layout().members : [],
  );

  if (members.length === 0 || !isPlainObject(data)) return data;

  return walk.nest(() =>
    Object.fromEntries(
      members.map((each) => [each.name, declaredPart(readMember(data, each), each.plan, walk)]),
    ),
  );
}
