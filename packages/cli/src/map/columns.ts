import { distance } from 'fastest-levenshtein';
import { Failure } from '../failure.js';
import { quoteList } from '../report/text.js';
import type { Keys } from '../types/type-keys.js';

const MISSING_SHOWN = 10;
const COMPARED_LENGTH = 100;

/** Stops before the first record, where otherwise every one would fail or be left short. */
export function requireKeys(wanted: Keys, present: readonly string[], lack: string): void {
  const isAbsent = (name: string): boolean => !present.includes(name);

  // With none of the names, as in a table that has no header, nothing of a record would be left.
  const readsNothing = wanted.complete && wanted.names.every(isAbsent);
  const missing =
    wanted.required.length === 0 && readsNothing ? wanted.names : wanted.required.filter(isAbsent);

  if (missing.length > 0) throw new Failure(`${lack} ${describeMissing(missing, wanted, present)}`);
}

/** Such as `"email" (the nearest is "e-mial").` */
export function describeMissing(
  missing: readonly string[],
  wanted: Keys,
  present: readonly string[],
): string {
  const spare = present.filter((name) => !wanted.names.includes(name));
  const matches = missing
    .slice(0, MISSING_SHOWN)
    .map((name) => [name, nearest(name, spare)] as const);

  const parts = matches.map(([name, match]) =>
    match === undefined
      ? quoteList([name])
      : `${quoteList([name])} (the nearest is ${quoteList([match])})`,
  );

  if (missing.length > MISSING_SHOWN) parts.push(`${missing.length - MISSING_SHOWN} more`);

  const isUnexplained = spare.length > 0 && matches.some(([, match]) => match === undefined);

  return `${parts.join(' or ')}${isUnexplained ? `; not used: ${quoteList(spare)}` : ''}.`;
}

/** The most alike of the names, if any is half the same or holds the other. */
export function nearest(name: string, candidates: readonly string[]): string | undefined {
  const fold = (text: string): string => text.slice(0, COMPARED_LENGTH).toLowerCase();
  const wanted = fold(name);

  const ranked = candidates
    .map((candidate) => {
      const other = fold(candidate);
      const share = distance(wanted, other) / Math.max(wanted.length, other.length);
      const isPart = other !== '' && (other.includes(wanted) || wanted.includes(other));

      return { candidate, share, isNear: share <= 0.5 || isPart };
    })
    .filter(({ isNear }) => isNear)
    .sort((first, second) => first.share - second.share);

  return ranked[0]?.candidate;
}
