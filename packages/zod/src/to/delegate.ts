import { t, type MapOptions, type Mapper, type MapResult } from '@mapwright/core';
import type { NodeMessage, Type, TypeLike } from '@mapwright/core';
import type * as z from 'zod';

/** Hands the mapper what zod has no rule for, so that no rule is written twice. */
export interface Delegate {
  /** Once `outline` has passed a value, the mapper gives the verdict and the result. */
  map(type: TypeLike, outline: z.ZodType): z.ZodType;
  /** The mapper gives the verdict, and the value stays as it is. */
  test(type: TypeLike, outline: z.ZodType): z.ZodType;
  accepts(type: TypeLike, value: unknown): boolean;
  /** What an absent field of an optional type becomes. */
  defaultOf(type: TypeLike): () => unknown;
}

export function createDelegate(mapper: Mapper, options: MapOptions): Delegate {
  function ask(type: TypeLike, outline: z.ZodType, keepsResult: boolean): z.ZodType {
    // A check, unlike a transform, leaves an object schema its `shape` and its JSON Schema.
    return outline.check((payload) => {
      function conclude(result: MapResult<unknown>): void {
        if (!result.ok) payload.issues.push(...result.error.messages.map(toIssue));
        else if (keepsResult) payload.value = result.value;
      }

      if (payload.issues.length > 0) return undefined;

      const result = mapper.tryMapMaybeAsync(type as Type, payload.value, options);

      if (result instanceof Promise) return result.then(conclude);

      conclude(result);

      return undefined;
    });
  }

  return {
    map: (type, outline) => ask(type, outline, true),
    test: (type, outline) => ask(type, outline, false),
    accepts: (type, value) => mapper.tryMap(type as Type, value).ok,
    defaultOf(type) {
      const holder = t.shape({ value: type as Type });

      return () => Object.values(mapper.map(holder, {}, options))[0];
    },
  };
}

function toIssue(message: NodeMessage): z.core.$ZodRawIssue {
  return {
    code: 'custom',
    message: message.toString(),
    path: [...message.keys],
    params: { ...message.parameters, code: message.code },
    input: message.sourceValue,
  };
}
