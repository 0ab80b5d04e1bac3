import { shorten } from './display.js';

/** One step of a path: a key, or an index in a list. */
export type PathKey = string | number;

/** A place in a text. Lines and columns count from 1. */
export interface Location {
  readonly file?: string | undefined;
  readonly line: number;
  readonly column: number;
}

/** Many faults may share one key, so a huge one would make an answer far larger than its request. */
const LONGEST_KEY = 256;

export function joinPath(keys: readonly PathKey[]): string {
  return keys.reduce(extendPath, undefined) ?? '';
}

export function extendPath(path: string | undefined, key: PathKey): string {
  const step = typeof key === 'string' ? shorten(key, LONGEST_KEY) : String(key);

  return path === undefined ? step : path + '.' + step;
}
