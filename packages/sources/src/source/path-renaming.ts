import type { PathKey } from '@mapwright/core';
import type { Renaming } from './rename-keys.js';

interface Rule {
  readonly segments: readonly string[];
  readonly name: string;
}

/** Renames the last segment of each dotted path. Where two paths match, a key outranks `*`. */
export function pathRenaming(names: Readonly<Record<PathKey, string>>): Renaming {
  const rules = Object.entries(names).map(([path, name]) => ({ segments: path.split('.'), name }));
  const wildcards = ({ segments }: Rule): number =>
    segments.filter((segment) => segment === '*').length;

  return renamingAt(
    0,
    rules.sort((first, second) => wildcards(first) - wildcards(second)),
  );
}

function renamingAt(depth: number, rules: readonly Rule[]): Renaming {
  const ending = rules.filter(({ segments }) => segments.length === depth + 1);
  const deeper = rules.filter(({ segments }) => segments.length > depth + 1);

  const matches = ({ segments }: Rule, key: PathKey): boolean =>
    segments[depth] === '*' || segments[depth] === String(key);

  return {
    nameOf: (key) => ending.find((rule) => matches(rule, key))?.name,
    keyOf: (name) =>
      ending.find((rule) => rule.name === name && rule.segments[depth] !== '*')?.segments[depth],
    below(key) {
      const matching = deeper.filter((rule) => matches(rule, key));

      return matching.length === 0 ? undefined : renamingAt(depth + 1, matching);
    },
  };
}
