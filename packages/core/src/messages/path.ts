/** One step of a path: a key, or an index in a list. */
export type PathKey = string | number;

/** A place in a text. Lines and columns count from 1. */
export interface Location {
  readonly file?: string | undefined;
  readonly line: number;
  readonly column: number;
}

export function joinPath(keys: readonly PathKey[]): string {
  let path = '';
  let separator = '';

  for (const key of keys) {
    path += separator + String(key);
    separator = '.';
  }

  return path;
}
