import { fault, type Fault } from '../messages/fault.js';
import { faultOf, toInputError } from '../messages/input-error.js';
import type { PathKey } from '../messages/path.js';
import type { MapOptions } from '../settings/options.js';
import type { MapperSettings } from '../settings/settings.js';
import { isStackOverflow } from '../values/callbacks.js';
import { nestsDeeply } from '../values/objects.js';
import type { PendingCheck, Place, Trace, TraceBranch } from './trace.js';

/** What a reader gives for bad input. The run's trace then says why. */
export const FAILED = Symbol('failed');

/** `depth` is how many more levels the input may nest. `undefined` stands for absent, both ways. */
export type Read = (value: unknown, run: Run, depth: number) => unknown;

/** A read that has had no effect on its run, until it is committed. */
export interface Attempt {
  readonly result: unknown;
  readonly trace: Trace | undefined;
  readonly faults: number;
  readonly casts: number;
  readonly keysUsed: number;
}

/** The state of one mapping. */
export class Run {
  /** `undefined` when a read starts. Its caller takes whatever the read leaves here. */
  trace: Trace | undefined = undefined;
  /** Infinite once the input is too deep, which ends the whole walk. */
  faults = 0;
  /** Unions rank their members by these two counts. */
  casts = 0;
  keysUsed = 0;
  hasChecks = false;
  hasFailedCheck = false;
  /** Set while one value may be read several times. Holds what must not be done twice, or is `null`. */
  memory: Map<object, Map<unknown, unknown>> | null | undefined = undefined;

  constructor(
    readonly settings: MapperSettings,
    readonly options: MapOptions | undefined,
  ) {}

  get isHalted(): boolean {
    return this.faults > this.settings.limits.errors;
  }

  /** Makes a run that has met no error ready for another mapping. */
  reset(): this {
    this.trace = undefined;
    this.casts = this.keysUsed = 0;
    this.hasChecks = false;

    return this;
  }

  fail(reason: Fault): typeof FAILED {
    this.trace = reason;
    this.faults++;

    return FAILED;
  }

  tooDeep(): typeof FAILED {
    this.faults = Infinity;

    return this.fail(fault('too_deep', { limit: this.settings.limits.depth }));
  }

  /** Converters, or a raised limit, may exhaust the stack first. On shallow input it is a bug. */
  overflowed(error: unknown, source: unknown): typeof FAILED {
    if (isStackOverflow(error) && nestsDeeply(source)) return this.tooDeep();

    throw error;
  }

  /** The fault that an exception of the user's code stands for. Any other is thrown on. */
  faultFor(error: unknown, secrets?: readonly unknown[]): Fault {
    const reason = toInputError(error, this.settings);

    if (reason === undefined) throw error;

    return faultOf(reason, secrets);
  }

  /** Takes the trace that a child left, if any, and links it to those of its siblings. */
  branch(
    earlier: TraceBranch | undefined,
    key: PathKey | undefined,
    place: Place | undefined,
    value: unknown,
    result: unknown,
  ): TraceBranch | undefined {
    const inner = this.trace;

    if (inner === undefined) return earlier;

    const failed = result === FAILED || earlier?.failed === true;
    this.trace = undefined;

    return { kind: 'branch', key, place, value, inner, earlier, failed };
  }

  /** Like `branch`, for one of several reads of the same value. */
  join(earlier: TraceBranch | undefined, result: unknown): TraceBranch | undefined {
    return this.branch(earlier, undefined, undefined, undefined, result);
  }

  /** Ends a read that has gathered branches. */
  finish(trace: TraceBranch | undefined, result: unknown): unknown {
    this.trace = trace;

    return trace?.failed === true ? FAILED : result;
  }

  /** Adds a fault to the read that has just ended, and keeps the checks that it found. */
  failAfter(reason: Fault): unknown {
    return this.finish(this.join(this.join(undefined, undefined), this.fail(reason)), FAILED);
  }

  /** Like `branch`, for a check that is to run after the walk, and to report at that key. */
  defer(
    earlier: TraceBranch | undefined,
    key: PathKey | undefined,
    place: Place | undefined,
    value: unknown,
    inner: PendingCheck,
  ): TraceBranch {
    const failed = earlier?.failed === true;
    this.hasChecks = true;

    return { kind: 'branch', key, place, value, inner, earlier, failed };
  }

  attempt(reader: { readonly read: Read }, value: unknown, depth: number): Attempt {
    // There is a trace only if a converter has kept `next`, and calls it in the middle of another read.
    const { trace, faults, casts, keysUsed } = this;
    this.trace = undefined;
    this.faults = this.casts = this.keysUsed = 0;

    try {
      const result = reader.read(value, this, depth);

      return {
        result,
        trace: this.trace,
        faults: this.faults,
        casts: this.casts,
        keysUsed: this.keysUsed,
      };
    } finally {
      this.trace = trace;
      this.faults = faults;
      this.casts = casts;
      this.keysUsed = keysUsed;
    }
  }

  /** Takes back the read of a scalar that has just ended, given the counts from before it. */
  retract(result: unknown, faults: number, casts: number): Attempt {
    const { trace } = this;
    const attempt = {
      result,
      trace,
      faults: this.faults - faults,
      casts: this.casts - casts,
      keysUsed: 0,
    };

    this.trace = undefined;
    this.faults = faults;
    this.casts = casts;

    return attempt;
  }

  commit(attempt: Attempt): unknown {
    this.trace = attempt.trace;
    this.faults += attempt.faults;
    this.casts += attempt.casts;
    this.keysUsed += attempt.keysUsed;

    return attempt.result;
  }
}

/** Whether an attempt met input that is too deep. No other way of reading it may be tried. */
export function isFatal(attempt: Attempt): boolean {
  return attempt.faults === Infinity;
}
