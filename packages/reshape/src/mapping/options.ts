import type { MapperBuilder, TypeLike } from '@mapwright/core';
import type { Hook } from '../hooks/hook.js';

/** The options of every mapping, however it is written. */
export interface MappingOptions {
  /**
   * Removes `null`, `''`, `[]` and `{}`, from the leaves up. On for `reshape`, unless there is an
   * `output`.
   */
  readonly removeEmpty?: boolean | undefined;
  /** Leaves out keys whose value is `null`. On for field maps. */
  readonly skipNull?: boolean | undefined;
  /** Makes a path that isn't there a `missing_value`, unless it has a default. */
  readonly strict?: boolean | undefined;
  /** A type that the result is mapped to: a class, a shape, a signature or a zod schema. */
  readonly output?: TypeLike | undefined;
  /** The mapper's settings, for `output`, `as`, the casts and the limits. */
  readonly builder?: MapperBuilder | undefined;
  /** The types that it expects, as documentation. They are not enforced. */
  readonly inputs?: readonly TypeLike[] | undefined;
  /** They run in this order. */
  readonly hooks?: readonly Hook[] | undefined;
}
