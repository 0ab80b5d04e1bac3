import type { PathKey } from '@mapwright/core';
import { NormalizationError, type NormalizationCode } from '../normalization-error.js';
import type { Plan, TransformerRule, Visibility } from '../plans/plan.js';

/** A whole number that is written with `.0`. */
export class WholeFloat {
  constructor(readonly value: number) {}
}

/** A value that is still to come, and what gives its form then. */
export class Pending {
  constructor(
    readonly promise: PromiseLike<unknown>,
    readonly resume: (value: unknown) => Form,
  ) {}
}

/** A date here is valid, and a number finite. */
export type Leaf = string | number | boolean | bigint | null | undefined | Date | WholeFloat;

/** What a value is written as, one layer deep. Each output turns forms into its own kind of result. */
export type Form = Leaf | Branch | Pending;

/** The transformers whose results hold this place, innermost first, with what each was given. */
export interface TransformerFrame {
  readonly rule: TransformerRule;
  readonly given: unknown;
  readonly outer: TransformerFrame | undefined;
}

/** What a branch may ask of the walk that it is in. */
export interface WalkState extends Visibility {
  keys(): PathKey[];
  error(code: NormalizationCode, reason: string, keys?: PathKey[]): NormalizationError;
}

/** A list or an object, read one member at a time. */
export abstract class Branch {
  /** The current member's step in a path: its index, or its property's name. */
  step: PathKey = -1;
  /** The current member's key in the output. */
  key = '';
  value: unknown = undefined;
  /** Whether none of its members has been written yet. */
  isEmpty = true;
  frame: TransformerFrame | undefined = undefined;

  /**
   * @param source What is being read, to notice a cycle by.
   * @param plan That of the current member.
   */
  constructor(
    readonly isList: boolean,
    public source: object,
    public plan: Plan,
  ) {}

  /** Moves to the next member, if there is one. Only an async source gives a promise. */
  abstract advance(walk: WalkState): boolean | Promise<boolean>;

  /** What projects the source. Met again under another projection, an object is no cycle. */
  get projection(): object | undefined {
    return undefined;
  }

  /** What it holds that is still to be written. */
  get holdings(): unknown {
    return this.source;
  }

  /** Lets go of a source that won't be read to its end. */
  close(): unknown {
    return undefined;
  }
}
