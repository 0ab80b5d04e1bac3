import type { TypeLike } from '@mapwright/core';
import { annotationsOf } from '@mapwright/core/kit';
import type * as z from 'zod';

/** Whether `t.annotate` has given a type messages of its own. */
export function hasMessages(type: TypeLike): boolean {
  return annotationsOf(type).some(({ messages }) => messages !== undefined);
}

/** Gives a schema the description that `t.annotate` has given its type, if any. */
export function described(schema: z.ZodType, type: TypeLike): z.ZodType {
  const { description } = annotationsOf(type).find((each) => each.description !== undefined) ?? {};

  return description === undefined ? schema : schema.describe(description);
}
