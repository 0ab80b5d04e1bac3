// A trace is what a read leaves behind besides its result. It is built on the way back from a
// fault, so a read that succeeds, and has no check, leaves none.
import type { Fault } from '../messages/fault.js';
import type { PathKey } from '../messages/path.js';
import type { CheckFunction, DeclaredCheck } from '../plugins/points.js';
import type { Wording } from '../report/wording.js';
import type { TypeNode } from '../types/model.js';
import type { Data } from '../values/objects.js';

export type Trace = Fault | PendingCheck | TraceBranch;

/** A check, with what is known of it before there is a value. */
export interface CheckRule {
  readonly check: DeclaredCheck;
  /** `undefined` if the check names a method. */
  readonly callback: CheckFunction | undefined;
  /** The name of its field. For a check on a class, its `path` or `''`. */
  readonly name: string;
  /** Names it in a `DefinitionError`. */
  readonly label: string;
  /** For a check on a class: the names of its secret fields. */
  readonly secretNames: readonly string[];
  /** The error when it answers `false`. */
  readonly refused: Fault;
  /** Its error is left out if a check on one of these fields has failed too. */
  readonly yieldsTo: readonly string[] | undefined;
}

/** What the checks on one object's fields share. It is filled in once all the fields are read. */
export interface Siblings {
  allData: Data | undefined;
  /** The values of the secret fields, which no check's message may quote. */
  secrets: readonly unknown[] | undefined;
  /** The names of the fields whose checks have failed. */
  failed?: string[];
}

/** A check that runs after the walk, unless a union drops the trace that holds it. */
export interface PendingCheck {
  readonly kind: 'check';
  readonly rule: CheckRule;
  readonly value: unknown;
  /** `undefined` for a check on an instance. */
  readonly siblings: Siblings | undefined;
  /** `undefined` until the check is queued. Then `null`, until and unless it fails. */
  verdict: Fault | null | undefined;
  /** The check after it in the queue. */
  next: PendingCheck | undefined;
}

/** What a type says of a position in the input: a field, an item or a record's value. */
export interface Place {
  readonly type: TypeNode;
  /** Set for a field, whose key comes from the program and not from the input. */
  readonly name?: string;
  readonly secret?: boolean | undefined;
  readonly wording?: Wording | undefined;
  /** Set for an item of a list, a set or a tuple: which of its values share the list's wording. */
  readonly wordedByList?: 'scalars' | 'all';
  /** The label of the field that a `not_same` error names. */
  readonly otherLabel?: string | undefined;
}

/** The trace of a child, linked to those of the children before it. */
export interface TraceBranch {
  readonly kind: 'branch';
  /** `undefined` adds no step to the path, as for a bare value. */
  readonly key: PathKey | undefined;
  /** With no place and no key, the branch is about the same value as its parent. */
  readonly place: Place | undefined;
  readonly value: unknown;
  readonly inner: Trace;
  readonly earlier: TraceBranch | undefined;
  /** Whether this child or an earlier one has a fault. */
  readonly failed: boolean;
}

/** The branches that a container has gathered so far. */
export type Branches = TraceBranch | undefined;

/** The last fault of a read, if it is about the value itself and not about a child. */
export function faultAtRoot(trace: Trace | undefined): Fault | undefined {
  if (trace?.kind === 'branch')
    return trace.key === undefined ? faultAtRoot(trace.inner) : undefined;

  return trace?.kind === 'fault' ? trace : undefined;
}
