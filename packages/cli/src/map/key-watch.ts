import { isRecord } from './records.js';

/** Keeps memory flat where keys are data, such as identifiers. Past it, any unseen key counts as new. */
const MAX_PATHS = 10_000;

interface PathNode {
  readonly keys: Map<string, PathNode>;
  items?: PathNode;
}

/** Tells when a record has a key, at any depth, that none before it had. */
export class KeyWatch {
  readonly #root: PathNode = { keys: new Map() };
  #room = MAX_PATHS;

  hasNewKey(record: unknown): boolean {
    return this.#visit(record, this.#root);
  }

  #visit(value: unknown, node: PathNode): boolean {
    let isNew = false;

    if (Array.isArray(value)) {
      node.items ??= { keys: new Map() };

      for (const item of value) isNew = this.#visit(item, node.items) || isNew;
    } else if (isRecord(value)) {
      for (const key in value) {
        const known = node.keys.get(key);

        isNew = this.#visit(value[key], known ?? this.#add(key, node)) || !known || isNew;
      }
    }

    return isNew;
  }

  #add(key: string, parent: PathNode): PathNode {
    const node: PathNode = { keys: new Map() };

    if (this.#room-- > 0) parent.keys.set(key, node);

    return node;
  }
}
