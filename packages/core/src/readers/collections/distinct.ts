// Finds repeats by content. A `Set` or a `Map` compares objects by identity, so it would keep two
// equal dates apart.
import { inputFields } from '../../classes/field-lists.js';
import { classType } from '../../types/nodes.js';
import { contentKey } from '../../values/content.js';
import { remember } from '../../values/memo.js';
import { isObject } from '../../values/objects.js';
import type { Context } from '../context.js';

/** V8 hashes a string of 16 KiB or more by its length alone, which would make look-ups linear. */
const LONGEST_HASHED = 8192;

/** Remembers values, and tells when one comes again. Each value costs time in proportion to its size. */
export class Repeats {
  /** Set once a value has held an instance whose state can't be seen, and so equals only itself. */
  hasMetOpaque = false;

  readonly #context: Context;
  readonly #primitives = new Set<unknown>();
  #contents: Set<string> | undefined;
  #chunks: Map<string, number> | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  isRepeat(value: unknown): boolean {
    const isLong = typeof value === 'string' && value.length > LONGEST_HASHED;

    if (!isObject(value) && !isLong) {
      return this.#primitives.size === this.#primitives.add(value).size;
    }

    const contents = (this.#contents ??= new Set());
    const key = contentKey(value, (instance) => this.#stateOf(instance));

    return contents.size === contents.add(this.#shortened(key)).size;
  }

  /** Puts a number in place of each chunk of a long key. No key of content starts with a digit and a dot. */
  #shortened(key: string): string {
    if (key.length <= LONGEST_HASHED) return key;

    const chunks = (this.#chunks ??= new Map<string, number>());
    let short = '';

    for (let start = 0; start < key.length; start += LONGEST_HASHED) {
      short += `${remember(chunks, key.slice(start, start + LONGEST_HASHED), () => chunks.size)}.`;
    }

    return this.#shortened(short);
  }

  #stateOf(instance: object): string[] | undefined {
    const names = stateOf(instance, this.#context);

    this.hasMetOpaque ||= names === undefined;

    return names;
  }
}

/** An instance is known by what it was built from, if it shows all of that. */
function stateOf(instance: object, context: Context): string[] | undefined {
  const { constructor } = Object.getPrototypeOf(instance) as { constructor: unknown };

  if (typeof constructor !== 'function') return undefined;

  const description = context.describe(classType(constructor));
  const names = inputFields(description).map(({ name }) => name);
  const showsAll = description.constructors.length === 0 || names.every((name) => name in instance);

  return names.length > 0 && showsAll ? names : undefined;
}

/** Returns a test that is true the second time that it meets an object of some content. */
export function repeatFinder(context: Context): (value: unknown) => boolean {
  let repeats: Repeats | undefined;

  return (value) => isObject(value) && (repeats ??= new Repeats(context)).isRepeat(value);
}

/**
 * Whether a value holds an instance whose own properties don't show all that it was built from. A getter
 * doesn't count, since it may mask what it stands for.
 */
export function hidesState(value: unknown, context: Context): boolean {
  let isHidden = false;

  if (!isObject(value)) return false;

  contentKey(value, (instance) => {
    const names = stateOf(instance, context);

    isHidden ||= names?.some((name) => name in instance && !Object.hasOwn(instance, name)) ?? true;

    return names;
  });

  return isHidden;
}
