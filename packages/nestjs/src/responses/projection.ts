import type { TypeLike } from '@mapwright/core';
import { NormalizationError, type NormalizeOptions, type Normalizer } from '@mapwright/normalizer';

/** The metadata key under which `@Responds` stores a handler's projection. */
export const PROJECTION = Symbol.for('mapwright.nestjs.projection');

/** What `@Responds` takes beside its type. */
export interface RespondsOptions {
  /** The `outputGroups` whose fields are written too. */
  readonly groups?: readonly string[] | undefined;
}

export interface Projection extends RespondsOptions {
  readonly type: TypeLike;
}

export function projectionOf(handler: object): Projection | undefined {
  return Reflect.getMetadata(PROJECTION, handler) as Projection | undefined;
}

/**
 * Returns what a type declares of a result. A string that doesn't fit may be the JSON of something
 * that does, as from a cache, so it is parsed and projected.
 */
export function project(
  result: unknown,
  normalizer: Normalizer,
  options: NormalizeOptions,
): unknown {
  try {
    return normalizer.normalize(result, options);
  } catch (error) {
    const parsed = error instanceof NormalizationError ? parseContainer(result) : undefined;

    if (parsed === undefined) throw error;

    return normalizer.normalize(parsed, options);
  }
}

/** Returns the object or the array that a string is the JSON of, if it is. */
export function parseContainer(text: unknown): object | undefined {
  if (typeof text !== 'string' || !/^\s*[[{]/.test(text)) return undefined;

  try {
    return JSON.parse(text) as object;
  } catch {
    // The parser's message would quote the text, which may hold a secret.
    return undefined;
  }
}
