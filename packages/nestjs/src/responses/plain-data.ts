import { setOwn } from '@mapwright/core/kit';
import { NormalizationError } from '@mapwright/normalizer';
import { isPlainJson } from './plain-json.js';
import { Redaction } from './redaction.js';
import type { Transformed } from './serializers.js';
import { hasToJson, kindOf, membersOf, type ValueKind } from './value-kinds.js';

/**
 * Serializes a result as far as interceptors can do without its classes. An instance of a class
 * without fields keeps its prototype, and a date stays a date. Only the parts that change are copied.
 */
export class PlainData {
  /** The instances that were left as they are, each by what interceptors get for it. */
  readonly left = new Map<unknown, unknown>();
  readonly #write: (value: unknown) => unknown;
  readonly #transformed: Transformed;
  readonly #redaction: Redaction;
  readonly #path = new Set<unknown>();

  constructor(write: (value: unknown) => unknown, transformed: Transformed) {
    this.#write = write;
    this.#transformed = transformed;
    this.#redaction = new Redaction(write, {
      replaces: (value) => this.#kindOf(value) === 'declared',
    });
  }

  of(result: unknown): unknown {
    try {
      return this.#convert(result);
    } catch (error) {
      // A part was serialized alone, so only the whole result gives the error its full path.
      if (error instanceof NormalizationError) this.#write(result);

      throw error;
    }
  }

  /** Replaces only instances of classes with fields, and what a transformer takes by its class. */
  redact(result: unknown): unknown {
    return this.#redaction.of(result);
  }

  holdsUnknown(root: unknown): boolean {
    const reached = new Set([root]);

    for (const value of reached) {
      const kind = this.#kindOf(value);

      if (kind === 'unknown') return true;
      if (kind === 'leaf' || kind === 'declared') continue;

      for (const member of membersOf(value as object, kind)) {
        if (typeof member === 'object') reached.add(member);
      }
    }

    return false;
  }

  #convert(value: unknown): unknown {
    const kind = this.#kindOf(value);

    if (kind === 'unknown' || (kind === 'map' && this.holdsUnknown(value))) {
      return this.#leave(value);
    }

    if (this.#transformed.plainData && !this.holdsUnknown(value)) return this.#write(value);
    if (kind === 'leaf') return isPlainJson(value) ? value : this.#write(value);

    if (kind === 'array' && this.#areAllDeclared(value as unknown[])) return this.#write(value);

    // The normalizer reports the cycle.
    if (kind === 'declared' || kind === 'map' || this.#path.has(value)) return this.#write(value);

    this.#path.add(value);

    const converted = this.#convertMembers(value as object, kind);

    this.#path.delete(value);

    return converted;
  }

  #convertMembers(container: object, kind: ValueKind): unknown {
    const members = membersOf(container, kind);
    const converted = members.map((member) => this.#convert(member));
    const isSame = converted.every((each, index) => each === members[index]);

    if (isSame && kind !== 'set') return container;
    if (kind !== 'object') return converted;

    const copy = {};

    for (const [index, key] of Object.keys(container).entries()) {
      setOwn(copy, key, converted[index]);
    }

    return copy;
  }

  #areAllDeclared(items: readonly unknown[]): boolean {
    return items.length > 0 && items.every((item) => kindOf(item) === 'declared');
  }

  #leave(instance: unknown): unknown {
    const shown = this.#redaction.of(instance);

    this.left.set(shown, instance);

    return shown;
  }

  /** A collection with a `toJSON()` of its own is as opaque as any other class's instance. */
  #kindOf(value: unknown): ValueKind {
    const kind = this.#isTransformed(value) ? 'declared' : kindOf(value);

    return kind !== 'leaf' && kind !== 'declared' && hasToJson(value as object) ? 'unknown' : kind;
  }

  #isTransformed(value: unknown): boolean {
    return this.#transformed.classes.some((each) => value instanceof each);
  }
}
