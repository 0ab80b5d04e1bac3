import type { TypeLike } from '@mapwright/core';
import type { ClassConstructor } from 'class-transformer';
import type { Schema } from 'sury';
import type { GenericSchema } from 'valibot';
import type { ZodType } from 'zod';

/** One type, declared in each library. */
export interface Workload<Input> {
  readonly mapwright: TypeLike;
  readonly sury: Schema<unknown, unknown>;
  readonly zod: ZodType;
  readonly arktype: { assert(input: unknown): unknown };
  readonly valibot: GenericSchema;
  /** class-transformer has no union at the root, so the class is picked for it. */
  readonly classValidator: (input: Input) => ClassConstructor<object>;
  readonly unknownKeys: 'refused' | 'dropped';
  /** That many distinct valid inputs. */
  readonly inputs: (count: number) => Input[];
  /** What an input maps to, as plain objects. */
  readonly expected: (input: Input) => unknown;
  /** Inputs that every contender must refuse, which shows that each does the whole job. */
  readonly invalid: readonly unknown[];
}
