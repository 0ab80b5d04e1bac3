// Tries each member of a union, and keeps the best that fits.
import { fault } from '../../messages/fault.js';
import type { TypeNode } from '../../types/model.js';
import { flatMembersOf } from '../../types/resolve.js';
import { hasSameContent } from '../../values/content.js';
import { isData, isIterable, isMap } from '../../values/objects.js';
import { kindOf, literalsOf } from '../kinds.js';
import type { Reader } from '../reader.js';
import { tryingReader } from '../repeats.js';
import { FAILED, isFatal, type Attempt } from '../run.js';
import { faultAtRoot } from '../trace.js';
import { unionFastPath, type InputKind } from './shortcuts.js';

export interface UnionMember {
  readonly type: TypeNode;
  readonly reader: Reader;
}

/** A member of a lower tier that fits beats every member of a higher one. */
const SCALARS = 0;
const OBJECTS = 1;
const COLLECTIONS = 2;

const CAST_RANKS = ['number', 'bigint', 'string', 'boolean'];

interface Candidate {
  readonly reader: Reader;
  readonly tier: number;
  /** The kind of input that it is meant for, where that is known. */
  readonly inputKind: InputKind | undefined;
}

interface Outcome {
  readonly candidate: Candidate;
  readonly attempt: Attempt;
}

export function rankedReader(
  members: readonly UnionMember[],
  allowed: readonly string[],
  casting: boolean,
): Reader {
  const noMatch = fault('no_union_match', { allowed });
  const ambiguous = fault('ambiguous_union', { allowed });
  const forScalars = candidatesOf(members, SCALARS);
  const forOthers = candidatesOf(members, COLLECTIONS);

  // A `Map` can fill an object, but a member that takes it as a collection comes first.
  const forMaps = forOthers.toSorted(
    (first, second) => Number(first.tier === OBJECTS) - Number(second.tier === OBJECTS),
  );

  const trying = tryingReader((value, run, depth) => {
    const inputKind = inputKindOf(value);
    const failures: Outcome[] = [];
    let best: Outcome | undefined;
    let isTied = false;

    const candidates = inputKind === 'scalar' ? forScalars : isMap(value) ? forMaps : forOthers;

    for (const candidate of candidates) {
      if (best !== undefined && isUnbeatable(best, candidate)) break;

      const attempt = run.attempt(candidate.reader, value, depth);

      if (isFatal(attempt)) return run.commit(attempt);

      if (attempt.result === FAILED) {
        failures.push({ candidate, attempt });
        continue;
      }

      const lead = best
        ? compare(attempt, best.attempt, candidate.tier, run.settings.superfluousKeys)
        : 1;

      if (lead > 0) {
        best = { candidate, attempt };
        isTied = false;
      } else if (lead === 0 && candidate.tier === OBJECTS) {
        // Where both give the same value, it doesn't matter which was meant.
        isTied ||= !hasSameContent(attempt.result, best?.attempt.result);
      }
    }

    if (isTied) return run.fail(ambiguous);

    const chosen = best ?? meantFor(inputKind, failures);

    return chosen ? run.commit(chosen.attempt) : run.fail(noMatch);
  });

  const fastPath = unionFastPath(forScalars, casting ? undefined : noMatch);
  const { container } = fastPath;

  if (container === undefined) return { fastPath, read: trying.read };

  return {
    fastPath,
    read: (value, run, depth) =>
      (inputKindOf(value) === container.inputKind ? container.reader : trying).read(
        value,
        run,
        depth,
      ),
  };
}

function isUnbeatable({ candidate, attempt }: Outcome, next: Candidate): boolean {
  return next.tier !== candidate.tier || (candidate.tier !== OBJECTS && attempt.casts === 0);
}

/** Positive if the first is the better. Where unknown keys are refused, each has used them all. */
function compare(first: Attempt, second: Attempt, tier: number, dropsKeys: boolean): number {
  const rankOf = ({ result }: Attempt): number => CAST_RANKS.indexOf(typeof result);

  return (
    (tier === OBJECTS && dropsKeys ? first.keysUsed - second.keysUsed : 0) ||
    Number(first.casts === 0) - Number(second.casts === 0) ||
    (tier === SCALARS ? rankOf(second) - rankOf(first) : 0)
  );
}

/** The one member that the caller must have meant, whose own faults are then the most use. */
function meantFor(inputKind: InputKind, failures: readonly Outcome[]): Outcome | undefined {
  const ofItsKind = failures.filter(({ candidate }) => candidate.inputKind === inputKind);
  // A class may take a bare value, and a foreign schema anything.
  const rivals = failures.filter(
    (outcome) => outcome.candidate.inputKind !== inputKind && mayTakeOtherKinds(outcome),
  );

  if (rivals.length === 0) return onlyOne(ofItsKind);
  if (ofItsKind.length === 0) return onlyOne(rivals.filter(isNearMiss));
  if (ofItsKind.some(isNearMiss)) return onlyOne(ofItsKind);

  // A foreign schema's message doesn't say whether the value was even of its kind.
  return onlyOne(rivals.filter((each) => each.candidate.tier === OBJECTS && isNearMiss(each)));
}

function onlyOne(outcomes: readonly Outcome[]): Outcome | undefined {
  return outcomes.length === 1 ? outcomes[0] : undefined;
}

function mayTakeOtherKinds({ candidate, attempt }: Outcome): boolean {
  if (candidate.tier !== OBJECTS) return candidate.inputKind === undefined;

  const fault = faultAtRoot(attempt.trace);

  return fault?.code !== 'invalid_type' || fault.parameters.expected !== 'object';
}

/** Whether the value was of the member's kind, and broke some other rule of it. */
function isNearMiss({ attempt }: Outcome): boolean {
  const code = faultAtRoot(attempt.trace)?.code;

  return code !== 'invalid_type' && code !== 'no_constructor_match';
}

function inputKindOf(value: unknown): InputKind {
  if (typeof value !== 'object') return 'scalar';
  if (isMap(value) || isData(value)) return 'object';

  return isIterable(value) ? 'list' : 'scalar';
}

/** `openTier` is for the members that take any kind of value. */
function candidatesOf(members: readonly UnionMember[], openTier: number): Candidate[] {
  return members
    .map(({ type, reader }) => ({ reader, ...classify(type, openTier) }))
    .sort((first, second) => first.tier - second.tier);
}

function classify(member: TypeNode, openTier: number): Omit<Candidate, 'reader'> {
  const type = flatMembersOf(member)[0] as Parameters<typeof kindOf>[0];
  const literals = literalsOf(type);

  if (literals) return { tier: SCALARS, inputKind: literals[0] === null ? undefined : 'scalar' };
  if (type.kind === 'record' || type.kind === 'map')
    return { tier: COLLECTIONS, inputKind: 'object' };

  switch (kindOf(type)) {
    case 'object':
      return { tier: OBJECTS, inputKind: 'object' };
    case 'list':
      return { tier: COLLECTIONS, inputKind: 'list' };
    case 'json':
    case 'value':
      return { tier: openTier, inputKind: undefined };
    default:
      return { tier: SCALARS, inputKind: 'scalar' };
  }
}
