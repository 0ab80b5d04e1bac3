import type { ServerResponse } from 'node:http';
import type { TypeLike } from '@mapwright/core';
import type { Normalizer } from '@mapwright/normalizer';

export const BODILESS_STATUSES: ReadonlySet<number> = new Set([204, 205, 304]);

/** An empty success would pass for the value that the route promised. */
export function checkEmpty(
  normalizer: Normalizer,
  { statusCode, headersSent }: ServerResponse,
  as: TypeLike | undefined,
): void {
  if (as === undefined || headersSent) return;
  if (statusCode >= 300 || BODILESS_STATUSES.has(statusCode)) return;

  // It throws unless the type may be absent.
  normalizer.normalize(undefined, { as });
}
