import { setOwn, type Data } from '../values/objects.js';
import { isPlainData } from './fingerprint.js';

/** Decides what `prune` drops. An original is what an object or an array was probably copied from. */
export interface Pruner {
  drops(copy: Data, key: string, value: unknown, original: object | undefined): boolean;
  /** Returns a function that finds the original of each member of a copy. */
  originalsIn(copy: object, original: object): (key: string) => object | undefined;
}

interface Node {
  readonly original: object | undefined;
  readonly holders: object[];
  kept: [string, unknown][];
}

/**
 * Returns plain data without some properties. Only the objects that lose one, and those that lead
 * to them, are cloned. It finds them all before it clones any, so that a cycle leads to the clone.
 */
export function prune(root: object, source: object, pruner: Pruner): unknown {
  const nodes = new Map<unknown, Node>([[root, { original: source, holders: [], kept: [] }]]);
  const changed = new Set<object>();

  // A Map's and a Set's iterators also visit what is added meanwhile, so no loop here recurses.
  for (const [copy, node] of nodes as Map<Data, Node>) {
    const { original } = node;
    const entries = Object.entries(copy);
    const originalAt = original && pruner.originalsIn(copy, original);

    node.kept = Array.isArray(copy)
      ? entries
      : entries.filter(([key, value]) => !pruner.drops(copy, key, value, original));

    if (node.kept.length < entries.length) changed.add(copy);

    for (const [key, value] of node.kept) {
      if (!isPlainData(value)) continue;

      const known = nodes.get(value);

      if (known) known.holders.push(copy);
      else nodes.set(value, { original: originalAt?.(key), holders: [copy], kept: [] });
    }
  }

  const clones = new Map<unknown, object>();

  for (const copy of changed) {
    clones.set(copy, Array.isArray(copy) ? new Array<unknown>(copy.length) : {});

    for (const holder of (nodes.get(copy) as Node).holders) changed.add(holder);
  }

  for (const [copy, clone] of clones) {
    for (const [key, value] of (nodes.get(copy) as Node).kept) {
      setOwn(clone, key, clones.get(value) ?? value);
    }
  }

  return clones.get(root) ?? root;
}
