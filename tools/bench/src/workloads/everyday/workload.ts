import type { MapOptions, TypeLike } from '@mapwright/core';
import type { Schema } from 'sury';
import type { ZodType } from 'zod';
import type { Contender } from '../../harness/index.js';

/** One everyday job, declared in each library with the same rules and the same output. */
export interface EverydayWorkload<Input = unknown> {
  readonly title: string;
  readonly mapwright: TypeLike;
  readonly zod: ZodType;
  /** The schema to compile, if `zod` has parts that zod's compiler leaves to its runtime. */
  readonly zodToCompile?: ZodType;
  readonly sury: Schema<unknown, unknown>;
  /** Further contenders, each with its `run` written out. */
  readonly otherPeers?: readonly Contender<unknown>[];
  /** Whether Mapwright reads values from text and drops unknown keys. By default it is strict. */
  readonly isQuery?: boolean;
  /** Whether a check returns a promise. zod can't compile such a schema. */
  readonly isAsync?: boolean;
  /** The third argument of `mapAsync`. */
  readonly asyncOptions?: MapOptions;
  /** Inputs that every contender must refuse, which shows that each does the whole job. */
  readonly invalid: readonly unknown[];
  /** Returns that many distinct valid inputs. */
  inputs(count: number): Input[];
  /** Throws unless the answer is what the input maps to. */
  verify(answer: unknown, input: Input): void;
}
