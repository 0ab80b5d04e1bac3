import { anyKeyCase, MapperBuilder } from '@mapwright/core';
import { attaching, type Decorator } from './target.js';

/** Reads the keys `a_b`, `a-b`, `a b`, `AB` and `A_B` as `aB`. Output keeps the property's name. */
export function CamelCaseKeys(): Decorator {
  const { keyConverters } = new MapperBuilder().use(anyKeyCase()).settings;

  return attaching('CamelCaseKeys', { keyConverters });
}

/**
 * Reads some keys under other names. Output keeps the property's name; a field's `key` goes both ways.
 *
 * @example
 * \@RenameKeys({ zip: 'postcode' })
 */
export function RenameKeys(renames: Readonly<Record<string, string>>): Decorator {
  const names = new Map(Object.entries(renames));

  const read = (key: string): string => names.get(key) ?? key;

  return attaching('RenameKeys', { keyConverters: [{ read, pure: true }] });
}
