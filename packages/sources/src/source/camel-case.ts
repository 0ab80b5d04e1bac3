import type { Renaming } from './rename-keys.js';

/** Renames every key to camelCase. Records repeat their keys, so each is worked out once. */
export function camelCaseRenaming(): Renaming {
  const names = new Map<string, string>();

  const renaming: Renaming = {
    below: () => renaming,
    nameOf(key) {
      if (typeof key === 'number') return undefined;
      if (!names.has(key)) names.set(key, toCamelCase(key));

      return names.get(key);
    },
  };

  return renaming;
}

function toCamelCase(key: string): string {
  // Dates and negative numbers would lose their meaning with their dashes.
  if (!/\p{L}/u.test(key)) return key;

  const [first = '', ...rest] = key
    .split(/[\s_-]+/)
    .filter((word) => word !== '')
    .map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word));

  // `URLPath` starts with an acronym, whose last capital belongs to the next word.
  const start = first.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll})|^\p{Lu}/u, (capitals) =>
    capitals.toLowerCase(),
  );

  return start + rest.map((word) => word.replace(/^./u, (letter) => letter.toUpperCase())).join('');
}
