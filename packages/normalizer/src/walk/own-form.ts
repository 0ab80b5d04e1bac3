import { isPlainObject } from '@mapwright/core/kit';
import type { NormalizationError } from '../normalization-error.js';
import { readMember } from '../plans/layout.js';
import type { Alternative, Layout, Member, Plan } from '../plans/plan.js';
import { toBase64 } from '../values/base64.js';
import { builtInKindOf, classOf, timeOf, type Kind } from '../values/kinds.js';
import { guardPromise } from '../values/promises.js';
import { isCollection, isUnloaded } from '../values/relations.js';
import { Branch, Pending, WholeFloat, type Form } from './branch.js';
import { ArrayBranch, AsyncBranch, IteratorBranch } from './lists.js';
import { FieldsBranch, MapBranch, PropertiesBranch, type Others } from './objects.js';
import { unloadedForm } from './unloaded.js';
import type { Walk } from './walk.js';

/** A value at a place, with what has been found out about it. */
export interface Subject {
  readonly plan: Plan;
  readonly value: unknown;
  readonly kind: Kind;
  /** The one that the value fits, if any does. */
  readonly alternative: Alternative | undefined;
}

/** The form of a value that goes by what it is, and not by what its place declares. */
export function ownForm(subject: Subject, walk: Walk): Form {
  const { plan, value, kind } = subject;
  const { any } = walk.planner;
  const inner = plan.isFinished && isPlainData(value) ? plan : any;

  switch (kind) {
    case 'number':
      return numberForm(value as number, plan, walk);
    case 'instance': {
      const layout = ownLayout(subject, walk) as Layout;

      walk.planner.admit(layout);

      return fieldsForm(value as object, layout, walk);
    }
    case 'date':
      if (!Number.isNaN(timeOf(value))) return value as Date;

      throw walk.error('unsupported_value', 'it is an invalid date.');
    case 'url':
      return (value as URL).href;
    case 'bytes':
      return toBase64(value as Uint8Array);
    case 'boxed':
    case 'serializable':
      return standInForm(subject, any, walk);
    case 'list':
    case 'async list':
      return listForm(subject, inner, walk);
    case 'map':
    case 'object':
      return entriesForm(subject, { plan: inner }, walk);
    case 'function':
    case 'symbol':
      throw walk.error('unsupported_value', `it is a ${kind}.`);
    default:
      return value as Form;
  }
}

export function numberForm(value: number, plan: Plan, walk: Walk): Form {
  if (!Number.isFinite(value)) throw walk.error('unsupported_value', `JSON has no ${value}.`);

  const keepsZero = plan.isFloat && walk.options.preserveZeroFraction === true;

  return keepsZero && Number.isInteger(value) ? new WholeFloat(value) : value;
}

export function fieldsForm(object: object, layout: Layout, walk: Walk): Form {
  const { single } = layout;

  return single
    ? bareForm(readMember(object, single), single, walk)
    : new FieldsBranch(object, layout, walk.planner.any);
}

export function bareForm(value: unknown, member: Member, walk: Walk): Form {
  return walk.shows(member) ? walk.nest(() => walk.formOf(member.plan, value, walk)) : undefined;
}

export function listForm({ value, kind }: Subject, item: Plan, walk: Walk): Branch {
  if (Array.isArray(value)) return new ArrayBranch(value, item);
  if (kind === 'list') return new IteratorBranch(value as Iterable<unknown>, item);

  if (!walk.isStreaming) throw needsStream('an async iterable', walk);

  return new AsyncBranch(value as AsyncIterable<unknown>, item);
}

export function entriesForm(subject: Subject, others: Others, walk: Walk): Branch {
  if (subject.kind === 'map') return new MapBranch(subject.value as Map<unknown, unknown>, others);

  const layout = ownLayout(subject, walk);
  const plan = others.plan === walk.planner.any ? layout?.undeclared : undefined;

  // The `Object` of another realm is no class to ask about.
  if (
    layout &&
    subject.kind === 'object' &&
    Object.getPrototypeOf(layout.class?.prototype) !== null
  ) {
    walk.planner.admit(layout);
  }

  return new PropertiesBranch(subject.value as object, plan ? { ...others, plan } : others, layout);
}

/** The form of what stands for a value: its `toJSON()`, or the primitive in its box. */
export function standInForm(subject: Subject, plan: Plan, walk: Walk): Form {
  const { value } = subject;

  // Its `toJSON()` would return an empty list.
  if (isCollection(value, subject.kind) && isUnloaded(value)) {
    return unloadedForm(subject.plan, 'collection', walk);
  }

  const standIn = standInOf(subject, walk);

  if (standIn === value && !plan.isProjection) {
    const kind = builtInKindOf(value);

    return kind && kind !== 'boxed'
      ? ownForm({ ...subject, kind }, walk)
      : entriesForm(subject, { plan: walk.planner.any }, walk);
  }

  const form = walk.nest(() => walk.formOf(plan, standIn, walk));

  // Each call gives a new object, so a cycle shows only in the one that was asked.
  if (form instanceof Branch) form.source = value as object;

  return form;
}

/** What stands for a value, without the fields that are hidden in it. */
export function standInOf(subject: Subject, walk: Walk): unknown {
  const value = subject.value as { toJSON(key: string): unknown };
  const standIn: unknown =
    subject.kind === 'boxed' ? value.valueOf() : value.toJSON(walk.currentKey);

  if (standIn === value) return value;

  const shown = withoutHiddenMembers(standIn, ownLayout(subject, walk), walk);

  return walk.withoutHiddenCopies(value, shown);
}

/**
 * A class's secrets and groups hold for what its `toJSON()` returns, which is often `{ ...this }`.
 * `HiddenCopies` knows only the class. A layout also knows the builder's keys and constructors.
 */
function withoutHiddenMembers(standIn: unknown, layout: Layout | undefined, walk: Walk): unknown {
  if (layout === undefined || !isPlainObject(standIn)) return standIn;

  const hidden = [...layout.membersByName.values()].filter((member) => !walk.shows(member));

  if (hidden.length === 0) return standIn;

  return Object.fromEntries(
    Object.entries(standIn).filter(([each]) =>
      hidden.every(({ name, key }) => each !== name && each !== key),
    ),
  );
}

/** The layout of a value's own class, with the type arguments that its place gives that class. */
export function ownLayout({ plan, value, alternative }: Subject, walk: Walk): Layout | undefined {
  const target = typeof value === 'object' && value !== null ? classOf(value) : undefined;

  if (target === undefined) return undefined;

  return !plan.isProjection && alternative?.kind === 'object' && alternative.class === target
    ? alternative.layout()
    : walk.planner.ownLayout(target, plan.keyConverters);
}

export function pendingForm(promise: unknown, resume: Pending['resume'], walk: Walk): Pending {
  if (!walk.awaitsPromises) throw needsStream('a promise', walk);

  // Inside a transformer's `next()`, it has to wait for its turn.
  guardPromise(promise);

  return new Pending(promise as PromiseLike<unknown>, resume);
}

function needsStream(what: string, walk: Walk): NormalizationError {
  return walk.error(
    'needs_stream',
    `it is ${what}. Await it first, or use stream() or streamTo().`,
  );
}

/** Whether it is of a kind that `next()` gives. */
export function isPlainData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';

  return Array.isArray(value) || isPlainObject(value);
}
