import type { Keys } from '../types/type-keys.js';

/** How many names a summary keeps track of. */
export const MAX_NAMES = 1000;

/** One step between reading a record and writing it. */
export interface Stage {
  /** The keys that it gives. */
  readonly writes: Keys;
  /** Gives the next value or a promise of it, and throws a `MappingError` for a bad record. */
  apply(record: unknown): unknown;
  /** The keys that it has left out so far. */
  readonly dropped: ReadonlySet<string>;
  /** What else the summary should say. */
  notes?(): string[];
  /** Signs that the input is not what was expected. */
  warnings?(): string[];
}

export function remember(names: Set<string>, name: string): void {
  if (names.size < MAX_NAMES) names.add(name);
}
