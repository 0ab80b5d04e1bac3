// The rules that read several fields of one object: `sameAs`, `requiredIf` and a check with `fields`.
// Each runs after the walk, as any check does, since a sibling's default may only be known by then.
import { checkRule } from '../../checks/pending.js';
import type { Condition } from '../../classes/declaration.js';
import type { DescribedField } from '../../classes/describe-object.js';
import { at, DefinitionError } from '../../messages/definition-error.js';
import { createFault, fault, type Fault } from '../../messages/fault.js';
import type { DeclaredCheck } from '../../plugins/points.js';
import { flatMembersOf, resolveType } from '../../types/resolve.js';
import { passes, refusePromise } from '../../values/callbacks.js';
import { hasSameContent } from '../../values/content.js';
import { getOwn, type Data } from '../../values/objects.js';
import { hidesState } from '../collections/distinct.js';
import type { Context } from '../context.js';
import { expectedKind, literalsOf } from '../kinds.js';
import type { CrossCheck, FieldReader } from '../reader.js';
import { FAILED } from '../run.js';
import type { CheckRule } from '../trace.js';

/** The fields of one object, and what its class says of them. */
export interface CrossFields {
  readonly fields: readonly DescribedField[];
  readonly places: readonly FieldReader[];
  /** The class's checks that name their `fields`, all of which are among these. */
  readonly classChecks: readonly DeclaredCheck[];
  readonly label: (name: string) => string;
  readonly hasInitializer: (name: string) => boolean;
}

export function crossChecksOf(object: CrossFields, context: Context): CrossCheck[] {
  const ofFields = object.fields.flatMap(({ name, sameAs, requiredIf = [] }, index) =>
    at(object.label(name), () => [
      ...(requiredIf.length > 0 ? [requiredCheck(index, requiredIf, object, context)] : []),
      ...(sameAs === undefined ? [] : [samenessCheck(index, sameAs, object, context)]),
    ]),
  );

  return [...ofFields, ...object.classChecks.map((check) => fieldsCheck(check, object))];
}

function siblingIndex(name: string, own: number, rule: string, { fields }: CrossFields): number {
  const index = fields.findIndex((field) => field.name === name);

  if (index !== -1 && index !== own) return index;

  const others = fields.filter((_field, each) => each !== own).map((field) => field.name);

  throw new DefinitionError(
    `${rule} names "${name}", but input sets no other field of that name. Use one of: ${others.join(', ') || 'none'}.`,
  );
}

/** `test` is given the values of all the fields, and the input of those at the check's `indexes`. */
function builtInRule(
  { name }: DescribedField,
  test: (values: Data, sent: readonly unknown[]) => boolean,
  refused: Fault,
): CheckRule {
  const callback = (sent: unknown[], _name: string, values: Data): boolean => test(values, sent);

  return { ...checkRule({ callback }, name), refused };
}

function samenessCheck(
  index: number,
  otherName: string,
  object: CrossFields,
  context: Context,
): CrossCheck {
  const otherIndex = siblingIndex(otherName, index, '@SameAs', object);
  const own = object.fields[index] as DescribedField;
  const other = object.places[otherIndex] as FieldReader;

  function isSame(values: Data, [sent, otherSent]: readonly unknown[]): boolean {
    const value = getOwn(values, own.name);

    // Two instances with private state look alike whatever they hold.
    return (
      hasSameContent(value, getOwn(values, otherName)) &&
      (!hidesState(value, context) || hasSameContent(sent, otherSent))
    );
  }

  // Without `prefilled`, so that each message may show the other field's label in place of its key.
  const refused = createFault({ ...fault('not_same', { other: other.key }), prefilled: undefined });

  return {
    rule: { ...builtInRule(own, isSame, refused), yieldsTo: [own.name, otherName] },
    indexes: [index, otherIndex],
    isDue: (value, otherValue) =>
      (value !== otherValue || value === undefined) && value !== FAILED && otherValue !== FAILED,
    target: index,
    place: {
      ...(object.places[index] as FieldReader),
      secret: true,
      otherLabel: other.wording?.label,
    },
  };
}

function requiredCheck(
  index: number,
  conditions: readonly Condition[],
  object: CrossFields,
  context: Context,
): CrossCheck {
  const own = object.fields[index] as DescribedField;
  const indexes = conditions.map(({ field }) => siblingIndex(field, index, '@RequiredIf', object));
  const siblings = indexes.map((each) => object.fields[each] as DescribedField);

  if (!mayLackValue(own, object)) {
    throw new DefinitionError(
      '@RequiredIf is on a field that is always required. Wrap its type in t.optional() or t.nullable().',
    );
  }

  const isSatisfied = (values: Data): boolean =>
    (getOwn(values, own.name) ?? null) !== null ||
    !conditions.some((each, place) => holds(each, siblings[place] as DescribedField, values));

  // An absent sibling may yet get its initializer's value.
  const mayHold = ({ is }: Condition, value: unknown): boolean =>
    typeof is === 'function' ? value !== FAILED : value === is || value === undefined;

  const refused = fault('missing_value', { expected: expectedKind(own.type, context) });
  const [only, second] = conditions as [Condition, ...Condition[]];

  return {
    rule: builtInRule(own, isSatisfied, refused),
    indexes: [index, ...indexes],
    // The usual single condition gets a test that allocates no list of arguments.
    isDue:
      second === undefined
        ? (value, sibling) => (value ?? null) === null && mayHold(only, sibling)
        : (value, ...others) =>
            (value ?? null) === null &&
            !others.includes(FAILED) &&
            conditions.some((each, place) => mayHold(each, others[place])),
    target: index,
    place: object.places[index],
  };
}

/** A partial field that is left out keeps a value that the mapper doesn't know. */
function holds({ field, is }: Condition, sibling: DescribedField, values: Data): boolean {
  const value = getOwn(values, field);

  if (value === undefined && sibling.partial) return false;
  if (typeof is !== 'function') return value === is;

  const label = 'The condition of @RequiredIf';

  return passes(refusePromise(is(value as never), label), label);
}

function mayLackValue({ name, type, partial }: DescribedField, object: CrossFields): boolean {
  if (partial === true || object.hasInitializer(name)) return true;

  return (
    resolveType(type).kind === 'optional' ||
    flatMembersOf(type).some(
      (each) =>
        literalsOf(each)?.includes(null) ?? ['json', 'unknown', 'standard'].includes(each.kind),
    )
  );
}

function fieldsCheck(check: DeclaredCheck, { fields, places }: CrossFields): CrossCheck {
  const indexOf = (name: string): number => fields.findIndex((field) => field.name === name);
  const target = check.path === undefined ? undefined : indexOf(check.path);

  return {
    rule: checkRule(check, check.path ?? ''),
    indexes: (check.fields ?? []).map(indexOf),
    isDue: check.needsAllFields
      ? (...values) => !values.includes(FAILED) && !values.includes(undefined)
      : (...values) => !values.includes(FAILED),
    target,
    place: target === undefined ? undefined : places[target],
  };
}

/** The index of the field after which it is deferred: the last that it needs. Errors then keep field order. */
export function dueAfter({ indexes, target = 0 }: CrossCheck): number {
  return Math.max(target, ...indexes);
}
