// The `unique` option of a list.
import { inputFields } from '../../classes/field-lists.js';
import { DefinitionError } from '../../messages/definition-error.js';
import { fault, NO_PARAMETERS, type Fault } from '../../messages/fault.js';
import { signatureOf } from '../../signature/print.js';
import type { ResolvedType, TypeNode } from '../../types/model.js';
import { flatMembersOf } from '../../types/resolve.js';
import { runtimeOf } from '../../types/runtime.js';
import { refusePromise } from '../../values/callbacks.js';
import { isObject, type Data } from '../../values/objects.js';
import type { Context } from '../context.js';
import { literalsOf } from '../kinds.js';
import type { ItemReader, ReportRepeats } from '../reader.js';
import { FAILED, type Run } from '../run.js';
import type { Place } from '../trace.js';
import { Repeats } from './distinct.js';

const DUPLICATE = fault('duplicate_item', NO_PARAMETERS);

/** Up to this many primitives, comparing each pair is faster than making a `Set`. */
const MOST_COMPARED = 8;

export function repeatsReporter(
  { unique, item: itemType }: TypeNode<'list'>,
  item: ItemReader,
  context: Context,
): ReportRepeats | undefined {
  if (unique === undefined) return undefined;
  if (typeof unique === 'string') refuseUnknownProperty(unique, itemType, context);

  const identify = unique === true ? undefined : identifier(unique);

  // A repeat breaks a rule of the list, whatever its items are.
  const place: Place = { ...item, wordedByList: 'all' };

  return (results, sent, keys, run, earlier) => {
    if (results.length < 2) return earlier;

    const refusals = identify && ([] as (Fault | undefined)[]);
    const identities = refusals ? identitiesOf(results, identify, refusals, run) : results;

    if (!refusals?.length && areFewAndDistinct(identities)) return earlier;

    const isRepeat = repeatTest(identities, sent, context);
    let trace = earlier;

    for (let index = 0; index < results.length && !run.isHalted; index++) {
      const reason = refusals?.[index] ?? (isRepeat(index) ? DUPLICATE : undefined);

      if (reason === undefined) continue;

      trace = run.branch(trace, keys?.[index] ?? index, place, sent[index], run.fail(reason));
    }

    return trace;
  };
}

type Identify = (item: unknown) => unknown;

function identifier(unique: string | ((item: never) => unknown)): Identify {
  if (typeof unique === 'string') return (item) => (item as Data | null | undefined)?.[unique];

  return (item) => refusePromise(unique(item as never), 'The "unique" function of a list');
}

/** An item that has no identity, as a new row has no id, is marked `FAILED` and so repeats nothing. */
function identitiesOf(
  results: readonly unknown[],
  identify: Identify,
  refusals: (Fault | undefined)[],
  run: Run,
): unknown[] {
  const identities = results.slice();

  for (let index = 0; index < results.length; index++) {
    const result = results[index];

    try {
      identities[index] = result === FAILED ? FAILED : (comparable(identify(result)) ?? FAILED);
    } catch (error) {
      refusals[index] = run.faultFor(error, []);
      identities[index] = FAILED;
    }
  }

  return identities;
}

/** An id such as an ObjectId keeps its state private, and shows it through `toJSON`. */
function comparable(identity: unknown): unknown {
  const toJson = isObject(identity) ? (identity as Data).toJSON : undefined;

  return typeof toJson === 'function' ? toJson.call(identity) : identity;
}

function areFewAndDistinct(identities: readonly unknown[]): boolean {
  if (identities.length > MOST_COMPARED) return false;

  for (let index = 0; index < identities.length; index++) {
    const identity = identities[index];

    // `NaN` repeats too, and only a `Set` finds that.
    if (isObject(identity) || Number.isNaN(identity)) return false;

    for (let earlier = 0; earlier < index; earlier++) {
      if (identities[earlier] === identity) return false;
    }
  }

  return true;
}

/** Two instances that hide their state are also equal if the same input made them. */
function repeatTest(
  identities: readonly unknown[],
  sent: readonly unknown[],
  context: Context,
): (index: number) => boolean {
  const mapped = new Repeats(context);
  let inputs: Repeats | undefined;

  return (index) => {
    if (identities[index] === FAILED) return false;
    if (mapped.isRepeat(identities[index])) return true;
    if (!mapped.hasMetOpaque) return false;

    return (inputs ??= new Repeats(context)).isRepeat(sent[index]);
  };
}

/** No item would have a misspelled property, and so none would ever count as a repeat. */
function refuseUnknownProperty(name: string, item: TypeNode, context: Context): void {
  if (flatMembersOf(item).some((member) => mayHave(member, name, context))) return;

  throw new DefinitionError(
    `A list is unique by "${name}", but ${signatureOf(item)} has no such property. Name one of its fields, or pass a function.`,
  );
}

function mayHave(type: ResolvedType, name: string, context: Context): boolean {
  if (type.kind !== 'class' && type.kind !== 'shape') {
    return literalsOf(type) === undefined && typeof runtimeOf(type) !== 'string';
  }

  const description = context.describe(type);
  const { fields, constructors, inference, rest } = description;

  if (constructors.length > 0 || (inference ?? rest) !== undefined) return true;
  if (type.kind === 'class' && (fields.length === 0 || name in type.class.prototype)) return true;

  return [...fields, ...inputFields(description)].some((field) => field.name === name);
}
