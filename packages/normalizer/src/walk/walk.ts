import type { PathKey } from '@mapwright/core';
import { HiddenCopies } from '@mapwright/core/kit';
import { NormalizationError, type NormalizationCode } from '../normalization-error.js';
import type { JsonOptions } from '../options.js';
import type { Member, Plan } from '../plans/plan.js';
import type { Planner } from '../plans/planner.js';
import { PromiseGuard } from '../values/promises.js';
import type { Branch, Form, WalkState } from './branch.js';

export type FormOf = (plan: Plan, value: unknown, walk: Walk) => Form;

/** What a call waits for: nothing, promises, or in a stream promises and async iterables. */
type Mode = 'sync' | 'awaiting' | 'streaming';

// Transformers, `toJSON()` and single values nest on the call stack. Lists and objects don't.
const MAX_NESTED_CALLS = 300;

// Looking further back would take quadratic time. A cycle that starts deeper ends as `too_deep`.
const ANCESTORS_COMPARED = 1000;

// `HiddenCopies` holds on to what it has searched, so a stream renews it to keep its memory flat.
const COPIES_REMEMBERED_IN_STREAM = 1000;

/** The lists and objects that a fast writer was inside when it stopped, outermost first. */
interface Unfinished {
  readonly branch: Branch;
  readonly inner: Unfinished | undefined;
}

/** The state of one call: its options, and the lists and objects that it is inside. */
export class Walk implements WalkState {
  readonly branches: Branch[] = [];
  readonly awaitsPromises: boolean;
  readonly isStreaming: boolean;
  /** A stream's sources that are still to be opened. It closes them if it ends early. */
  unreached: Set<object> | undefined;
  /** Set only between a fast writer's stop and `takeHandover`. */
  unfinished: Unfinished | undefined;
  #nestedCalls = 0;
  #promiseGuard: PromiseGuard | undefined;
  #copies: HiddenCopies | undefined;
  #copyCount = 0;

  /** @param formOf Given here, since what it calls has to call it in turn. */
  constructor(
    readonly planner: Planner,
    readonly formOf: FormOf,
    readonly options: JsonOptions,
    mode: Mode,
  ) {
    this.awaitsPromises = mode !== 'sync';
    this.isStreaming = mode === 'streaming';
  }

  get innermost(): Branch | undefined {
    const { branches } = this;

    return branches.length === 0 ? undefined : branches[branches.length - 1];
  }

  /** The key that `JSON.stringify` would give the current value's `toJSON()`. */
  get currentKey(): string {
    const holder = this.innermost;

    return holder?.isList ? String(holder.step) : (holder?.key ?? '');
  }

  shows({ isSecret, groups }: Member): boolean {
    if (isSecret) return false;

    return groups === undefined || groups.some((name) => this.options.groups?.includes(name));
  }

  /** What a `toJSON()` returned, without the hidden fields of the instances that it flattened. */
  withoutHiddenCopies(source: object, copy: unknown): unknown {
    if (typeof copy !== 'object') return copy;

    if (this.isStreaming && ++this.#copyCount % COPIES_REMEMBERED_IN_STREAM === 0) {
      this.#copies = undefined;
    }

    return (this.#copies ??= new HiddenCopies(this.options.groups)).strip(source, copy);
  }

  open(branch: Branch): void {
    const { branches, planner } = this;

    for (let index = Math.min(branches.length, ANCESTORS_COMPARED) - 1; index >= 0; index--) {
      const ancestor = branches[index] as Branch;

      if (ancestor.source === branch.source && ancestor.projection === branch.projection) {
        throw this.error('circular_reference', 'it holds itself.');
      }
    }

    if (branches.length >= planner.maxDepth) {
      throw this.error('too_deep', `it is nested more than ${planner.maxDepth} levels deep.`);
    }

    branch.frame ??= this.innermost?.frame;
    branches.push(branch);

    if (branch.isList) this.unreached?.delete(branch.source);
  }

  /** Guards the promises in a value, and in the open lists and objects from a depth on. */
  guardPromises(value: unknown, depth = 0): void {
    const guard = (this.#promiseGuard ??= new PromiseGuard());

    guard.add(value);

    for (const branch of this.branches.slice(depth)) guard.add(branch.holdings);
  }

  /** Guards the promises in a stream's open rows. Searching all that it holds would delay its start. */
  guardOpenRows(): void {
    const depth = this.branches.findIndex(({ isList }) => isList);

    if (depth !== -1) this.guardPromises(undefined, depth);
  }

  /** Closes the branches past a depth, innermost first. Each promise tells when one has let go. */
  abandon(depth = 0): Promise<unknown>[] {
    return this.branches
      .splice(depth)
      .reverse()
      .map((branch) => quietly(() => branch.close()));
  }

  /** Runs a step that may lead to another like it, without end. */
  nest<Result>(work: () => Result): Result {
    if (this.#nestedCalls >= MAX_NESTED_CALLS) {
      throw this.error(
        'too_deep',
        `more than ${MAX_NESTED_CALLS} transformers, toJSON() calls or single values are nested here.`,
      );
    }

    this.#nestedCalls++;

    try {
      return work();
    } finally {
      this.#nestedCalls--;
    }
  }

  keys(): PathKey[] {
    return this.branches.map(({ step }) => step);
  }

  error(code: NormalizationCode, reason: string, keys = this.keys()): NormalizationError {
    return new NormalizationError(code, keys, reason);
  }
}

/** For closing a source. The reason for closing it is the failure to tell of, not this one. */
export function quietly(close: () => unknown): Promise<unknown> {
  return new Promise((resolve) => resolve(close())).catch(() => undefined);
}
