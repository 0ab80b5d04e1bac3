import type { Location, PathKey } from '@mapwright/core';
import { childOf, isContainer } from '../values.js';
import { indexLines } from './positions.js';

/** For each list and object of a document, the offset at which each item or key is written. */
export type Places = WeakMap<object, Map<string, number>>;

/** A parsed text that remembers where its parts stand. */
export interface PlacedValue {
  readonly value: unknown;
  readonly offset: number;
  readonly places: Places;
}

export type Locator = (keys: readonly PathKey[]) => Location;

/** Finds paths in a text. One that leads nowhere gives its nearest ancestor. */
export function createLocator(text: string, file: string | undefined, root: PlacedValue): Locator {
  const locationOf = indexLines(text, file);

  return (keys) => {
    let { value, offset } = root;

    for (const key of keys) {
      const found = isContainer(value) ? root.places.get(value)?.get(String(key)) : undefined;
      if (found === undefined) break;

      offset = found;
      value = childOf(value, key);
    }

    return locationOf(offset);
  };
}
