import { remember } from '../values/memo.js';
import { isObject, isPlainObject, type Data } from '../values/objects.js';
import { holdsData, itemsOf, peek, propertiesOf } from './contents.js';
import { fingerprintOf, isPlainData } from './fingerprint.js';
import { hidingFor, type Hiding, type HidingOf } from './hiding.js';
import { Originals } from './originals.js';
import { prune } from './prune.js';
import { hasSuspectKey } from './suspects.js';

/**
 * Keeps hidden fields out of the plain copies that a `toJSON()` makes of declared instances, as an
 * ORM's does of related entities. A field is hidden if it is `secret`, or has `outputGroups` and
 * none of them is in `groups`. Make one for each serialization: it remembers what it has searched.
 *
 * **Warning:** it can't see an instance that is held only in a `#private` field or a closure, nor a
 * value that is copied under another name.
 *
 * @example
 * const copies = new HiddenCopies(['admin']);
 * copies.strip(order, order.toJSON()); // without order.customer's password
 */
export class HiddenCopies {
  readonly #hidingOf: HidingOf;
  readonly #searched = new Set<object>();
  readonly #originals = new Map<Hiding, Originals>();

  constructor(groups: readonly string[] = []) {
    this.#hidingOf = hidingFor(groups);
  }

  /**
   * Returns `copy`, which a method of `source` returned, without the hidden fields of `source` and of
   * the instances that it holds. It changes nothing, and returns `copy` itself if nothing is dropped.
   * Instances of classes inside `copy` are left as they are.
   */
  strip(source: object, copy: unknown): unknown {
    if (!isPlainData(copy) || !hasSuspectKey(copy)) return copy;

    this.#search(source);

    if (this.#originals.size === 0) return copy;

    const own = this.#hidingOf(source);

    return prune(copy, source, {
      drops: (object, key, value, original) =>
        (object === copy && hiddenName(own, key) !== undefined) ||
        this.#isHidden(object, key, value, original),
      originalsIn: (object, original) => this.#originalsIn(object, original),
    });
  }

  /** Collects the instances with hidden fields that can be reached from an object. */
  #search(source: object): void {
    if (this.#searched.has(source)) return;

    const pending = [source];

    const reach = (value: unknown): void => {
      if (!isObject(value) || this.#searched.has(value)) return;
      if (this.#hidingOf(value) === undefined && !holdsData(value)) return;

      this.#searched.add(value);
      pending.push(value);
    };

    this.#searched.add(source);

    for (let object = pending.pop(); object !== undefined; object = pending.pop()) {
      const hiding = this.#hidingOf(object);

      if (hiding !== undefined && hiding.hidden.length > 0) {
        remember(this.#originals, hiding, () => new Originals(hiding)).add(object);
      }

      propertiesOf(object).forEach(reach);
      itemsOf(object).forEach(reach);
    }
  }

  /** The object at the same place in the source settles it if it can. Otherwise the values do. */
  #isHidden(copy: Data, key: string, value: unknown, original: object | undefined): boolean {
    let isCopied = false;

    for (const originals of this.#originals.values()) {
      isCopied ||= originals.wasCopied(copy, key, value);
    }

    if (original === undefined) return isCopied;

    const name = hiddenName(this.#hidingOf(original), key);

    if (name !== undefined) return isCopied || mayBeCopyOf(value, peek(original, name));

    return isCopied && !isSameValue(value, peek(original, key));
  }

  #originalsIn(copy: object, original: object): (key: string) => object | undefined {
    const isList = Array.isArray(copy);
    const holder = isList ? itemsOf(original) : original;
    const hiding = this.#hidingOf(original);

    // Items that were filtered no longer line up.
    if (isList && (holder as unknown[]).length !== copy.length) return () => undefined;

    return (key) => {
      const inner = peek(holder, key);

      // An entity may store its columns in a plain object, which doesn't make them public.
      const isStorage =
        isPlainObject(inner) && hiding?.shown.every(({ name }) => name !== key) === true;

      return isObject(inner) && !isStorage ? inner : undefined;
    };
  }
}

/** The property name of the hidden field that a key of a copy stands for. */
function hiddenName(hiding: Hiding | undefined, key: string): string | undefined {
  return hiding?.hidden.find((field) => field.name === key || field.key === key)?.name;
}

function isSameValue(value: unknown, held: unknown): boolean {
  const fingerprint = fingerprintOf(held);

  return value === held || (fingerprint !== undefined && fingerprint === fingerprintOf(value));
}

/** An object may be converted to anything. A scalar that differs, such as a mask, is not the secret. */
function mayBeCopyOf(value: unknown, held: unknown): boolean {
  return isObject(held) || isSameValue(value, held);
}
