import type { Converter, TypeLike } from '@mapwright/core';

/** The input that the first of these converters to say so declares. */
export function acceptedBy(
  converters: readonly (Converter & { readonly accepts?: TypeLike | undefined })[],
): TypeLike | undefined {
  return converters.find(({ accepts }) => accepts !== undefined)?.accepts;
}
