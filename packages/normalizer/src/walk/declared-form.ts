import { isPlainObject } from '@mapwright/core/kit';
import { isInstance } from '../plans/fit.js';
import { peekMember } from '../plans/peek.js';
import { pick } from '../plans/pick.js';
import {
  withoutRules,
  type Layout,
  type Member,
  type Plan,
  type Scalar,
  type SchemaAlternative,
} from '../plans/plan.js';
import { isLeaf, isRow, kindOf } from '../values/kinds.js';
import { isReference, isUnsetNestedPath } from '../values/relations.js';
import { absentForm } from './absent.js';
import type { Form } from './branch.js';
import { projectedSubclassForm } from './built-in-subclass.js';
import { withoutHiddenFields } from './hidden-fields.js';
import { TupleBranch } from './lists.js';
import { FieldsBranch, PropertiesBranch } from './objects.js';
import {
  bareForm,
  entriesForm,
  fieldsForm,
  listForm,
  ownForm,
  standInForm,
  type Subject,
} from './own-form.js';
import { collectionForm, holdsObjects, referenceForm } from './relations.js';
import { isUnloadedAndEmpty, unloadedForm } from './unloaded.js';
import type { Walk } from './walk.js';
import { wrongKind } from './wrong-kind.js';

/** The form of a value that no transformer takes, as its place declares it. */
export function declaredForm(subject: Subject, walk: Walk): Form {
  const { plan, value, kind, alternative } = subject;

  if (isReference(value, kind) && holdsObjects(plan)) {
    return referenceForm(subject, value.unwrap(), walk);
  }

  switch (alternative?.kind) {
    case 'scalar':
      return scalarForm(subject, alternative.scalar, walk);
    case 'list':
      return kind === 'serializable'
        ? collectionForm(subject, alternative.item(), walk)
        : listForm(subject, alternative.item(), walk);
    case 'tuple':
      return new TupleBranch(value as unknown[], alternative, plan);
    case 'record':
      return entriesForm(
        subject,
        {
          plan: alternative.value(),
          keys: alternative.keys,
          hidden: keysHiddenByRivals(subject, walk),
        },
        walk,
      );
    case 'object':
      return plan.isProjection
        ? projectedForm(subject, alternative.layout(), walk)
        : guidedForm(subject, alternative.layout(), walk);
    case 'schema':
      return schemaForm(subject, alternative, walk);
    case 'instance':
      return ownForm(subject, walk);
    case 'any': {
      const hidden = keysHiddenByRivals(subject, walk);

      return hidden
        ? entriesForm(subject, { plan: walk.planner.any, hidden }, walk)
        : ownForm(subject, walk);
    }
    case undefined:
      if (!plan.isProjection) return ownForm(subject, walk);
      // Such as a driver's decimal or object id, where the type says text.
      if (kind === 'serializable' || kind === 'boxed') return standInForm(subject, plan, walk);

      throw wrongKind(subject, walk);
  }
}

/**
 * A row with one bad column misses its class in a union, and falls to a member that takes any key.
 * If it has some of what that class writes, it keeps in what that class hides.
 */
function keysHiddenByRivals({ plan, value, kind }: Subject, walk: Walk): Set<string> | undefined {
  if (plan.alternatives.length === 1 || kind !== 'object') return undefined;

  const hidden = plan.alternatives.flatMap((rival) => {
    const members = rival.kind === 'object' ? [...rival.layout().membersByName.values()] : [];
    const resembles = members.some(
      (member) => walk.shows(member) && peekMember(value as object, member, walk) !== undefined,
    );

    return resembles ? members.filter((member) => !walk.shows(member)) : [];
  });

  return hidden.length === 0 ? undefined : new Set(hidden.flatMap(({ name, key }) => [name, key]));
}

function scalarForm(subject: Subject, scalar: Scalar, walk: Walk): Form {
  const { plan, value, kind } = subject;

  if (!plan.isProjection) return ownForm(subject, walk);
  if (scalar === 'bigint') return BigInt(value as bigint | number | string);

  return kind === 'serializable' && (scalar === 'date' || scalar === 'url')
    ? projectedSubclassForm(subject, scalar, walk)
    : ownForm(subject, walk);
}

/**
 * An instance goes by its own class. A plain object keeps all that it has, but for secrets, and so
 * does what the `toJSON()` of an ORM's entity returns.
 */
function guidedForm(subject: Subject, layout: Layout, walk: Walk): Form {
  const { value, kind } = subject;

  if (kind === 'serializable' && layout.hasFields) {
    return standInForm(subject, withoutRules(subject.plan), walk);
  }

  if (kind !== 'object' || !isPlainObject(value)) return ownForm(subject, walk);

  return new PropertiesBranch(value, { plan: layout.rest?.value() ?? walk.planner.any }, layout);
}

function projectedForm(subject: Subject, layout: Layout, walk: Walk): Form {
  const { value } = subject;
  const { bare, rest } = layout;

  if (isInstance(layout, value)) {
    return layout.hasFields ? fieldsForm(value as object, layout, walk) : ownForm(subject, walk);
  }

  if (bare && isBareValue(subject, bare, walk)) return bareForm(value, bare, walk);
  if (!layout.hasFields && layout.membersByName.size === 0) throw wrongKind(subject, walk);
  if (isUnloadedAndEmpty(value as object, layout, walk))
    return unloadedForm(subject.plan, 'reference', walk);

  if (!layout.mayBeEmpty && isUnsetNestedPath(value as object))
    return unsetForm(subject.plan, walk);

  // The other keys of an instance would be those that its class keeps in.
  return rest && isPlainObject(value)
    ? new PropertiesBranch(value, { plan: rest.value(), keys: rest.keys }, layout)
    : fieldsForm(value as object, layout, walk);
}

/** The form of an object that stands for no value: `null` where only that is allowed, or else absent. */
function unsetForm(plan: Plan, walk: Walk): Form {
  const takesOnlyNull = !plan.isOptional && pick(plan, null, 'null', walk) !== undefined;

  return takesOnlyNull ? null : absentForm(plan, walk);
}

/** A plain row that lacks an optional member is still a row, unless that member could hold it. */
function isBareValue(
  { value, kind }: Subject,
  { name, mayBeAbsent, plan }: Member,
  walk: Walk,
): boolean {
  if (!isRow(value, kind)) return true;
  if (name in value) return false;

  return !mayBeAbsent || kind !== 'object' || pick(plan, value, kind, walk) !== undefined;
}

/** Only running a Standard Schema tells which keys it keeps. */
function schemaForm(subject: Subject, { project, namesKey }: SchemaAlternative, walk: Walk): Form {
  const { value, kind } = subject;

  if (isLeaf(value, kind)) return ownForm(subject, walk);

  const isInClass = walk.branches.some(
    (branch) => branch instanceof FieldsBranch && branch.layout.class !== undefined,
  );
  const result = project(value as object, isInClass);

  if (result.issues === undefined) {
    const output = withoutHiddenFields(result.value, value, namesKey, walk);

    return ownForm(
      { ...subject, plan: walk.planner.any, value: output, kind: kindOf(output) },
      walk,
    );
  }

  const steps = (result.issues[0]?.path ?? []).map((step) => {
    const key = typeof step === 'object' ? step.key : step;

    return typeof key === 'number' ? key : String(key);
  });

  throw walk.error('invalid_type', 'its schema refuses it.', [...walk.keys(), ...steps]);
}
