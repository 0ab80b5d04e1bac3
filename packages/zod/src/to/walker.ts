import type { MapperBuilder, TypeLike } from '@mapwright/core';
import type * as z from 'zod';
import type { Delegate } from './delegate.js';

/** One walk over a type. */
export interface Walk {
  readonly builder: MapperBuilder;
  readonly delegate: Delegate;
  /** A schema that gives the mapped value. */
  readonly convert: (type: TypeLike) => z.ZodType;
  /**
   * A schema of the input's structure, which passes data on unmapped and runs no code of the
   * user's. It goes in front of the mapper, so it must admit all the data that the mapper does.
   */
  readonly outline: (type: TypeLike) => z.ZodType;
}

/** Makes the schemas of a type's children: a walk's `convert` or its `outline`. */
export type Child = Walk['convert'];
