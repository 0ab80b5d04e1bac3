import { HiddenCopies, setOwn } from '@mapwright/core/kit';
import { exposedNamesOf } from '../migration/old-rules.js';
import { isPlainJson } from './plain-json.js';
import { standInFor } from './stand-in.js';
import { hasToJson, kindOf, membersOf, type ValueKind } from './value-kinds.js';

/** What a redaction replaces, and who reads its result. */
interface RedactOptions {
  /** Says which values are replaced. By default, the instances of classes with fields are. */
  readonly replaces?: ((value: unknown, kind: ValueKind) => boolean) | undefined;
  /**
   * How the result is read: by `JSON.stringify`, which stops at a `toJSON()`, by property as GraphQL
   * does, or in any way, which is the default.
   */
  readonly reader?: 'json' | 'properties' | 'any' | undefined;
}

/** A search through getters that make new objects need never end. Past this, it counts as a find. */
const MAX_SEARCHED = 1_000_000;

/**
 * Returns a value with each instance of a class with fields replaced by what `write` makes of it.
 * Whatever holds no such instance is returned itself, and nothing of the app's is changed.
 */
export function redact(value: unknown, write: (instance: unknown) => unknown): unknown {
  return isPlainJson(value) ? value : new Redaction(write).of(value);
}

/** One result's redaction. An object that appears twice gets one replacement, so cycles are kept. */
export class Redaction {
  readonly #write: (instance: unknown) => unknown;
  readonly #options: RedactOptions;
  readonly #replacements = new Map<unknown, unknown>();
  readonly #clean = new Set<unknown>();
  readonly #hiddenCopies = new HiddenCopies();

  constructor(write: (instance: unknown) => unknown, options: RedactOptions = {}) {
    this.#write = write;
    this.#options = options;
  }

  readonly of = (value: unknown): unknown => {
    const kind = kindOf(value);

    if (this.#replacements.has(value)) return this.#replacements.get(value);
    if (this.#replaces(value, kind)) return this.#keep(value, this.#write(value));
    if (kind === 'leaf' || !this.#holdsReplaced(value as object)) return value;
    if (kind !== 'unknown' && kind !== 'declared') return this.#copy(value as object, kind);

    return this.#keep(value, this.standIn(value as object));
  };

  /** A proxy of an instance, through which everything is redacted and some properties are absent. */
  standIn(instance: object, absent?: ReadonlySet<PropertyKey>): object {
    return standInFor(instance, { filter: this.of, filterReturned: this.#ofReturned, absent });
  }

  /** An ORM's `toJSON()` and its kin turn related entities into plain objects, secrets included. */
  readonly #ofReturned = (source: object, returned: unknown): unknown =>
    returned instanceof Promise
      ? returned.then((settled) => this.#ofReturned(source, settled))
      : this.of(this.#hiddenCopies.strip(source, returned));

  #replaces(value: unknown, kind: ValueKind): boolean {
    return this.#options.replaces?.(value, kind) ?? kind === 'declared';
  }

  #keep<Replacement>(value: unknown, replacement: Replacement): Replacement {
    this.#replacements.set(value, replacement);

    return replacement;
  }

  /** A breadth-first search. If it finds nothing, nothing that it passed is searched again. */
  #holdsReplaced(root: object): boolean {
    if (this.#clean.has(root)) return false;

    const reached = new Set<object>([root]);

    const isReplaced = (member: unknown): boolean => {
      const kind = kindOf(member);

      if (kind !== 'leaf' && !this.#clean.has(member)) reached.add(member as object);

      return this.#replaces(member, kind);
    };

    try {
      for (const object of reached) {
        if (this.#someReadable(object, isReplaced) || reached.size > MAX_SEARCHED) return true;
      }
    } catch {
      // A getter or a `toJSON()` threw. It will throw again for whoever calls it in earnest.
      return true;
    }

    for (const object of reached) this.#clean.add(object);

    return false;
  }

  /** Whether a reader can get from an object a member that passes a test, or a copied secret. */
  #someReadable(object: object, test: (member: unknown) => boolean): boolean {
    const kind = kindOf(object);
    const { reader = 'any' } = this.#options;
    const callsToJson = reader !== 'properties' && hasToJson(object);

    if ((reader !== 'json' || !callsToJson) && membersOf(object, kind).some(test)) return true;
    if (reader === 'any' && kind === 'unknown' && exposedMembersOf(object).some(test)) return true;
    if (!callsToJson) return false;

    const json = object.toJSON('');

    if (json === object) return membersOf(object, kind).some(test);

    return this.#hiddenCopies.strip(object, json) !== json || test(json);
  }

  #copy(value: object, kind: ValueKind): object {
    const copy = this.#keep(value, emptyLike(value, kind));

    if (kind === 'set') {
      for (const item of value as Set<unknown>) Set.prototype.add.call(copy, this.of(item));
    }

    if (kind === 'map') {
      for (const [key, item] of value as Map<unknown, unknown>) {
        Map.prototype.set.call(copy, key, this.of(item));
      }
    }

    for (const [key, member] of Object.entries(value)) setOwn(copy, key, this.of(member));

    // A subclass's `toJSON()` may read private fields, which only the original has.
    if (hasToJson(value)) {
      Reflect.defineProperty(copy, 'toJSON', {
        value: (key: string) => this.#ofReturned(value, value.toJSON(key)),
      });
    }

    return copy;
  }
}

function exposedMembersOf(instance: object): unknown[] {
  return exposedNamesOf(instance).map((name) => {
    const member: unknown = Reflect.get(instance, name);

    return typeof member === 'function' ? (member.call(instance) as unknown) : member;
  });
}

function emptyLike(value: object, kind: ValueKind): object {
  const prototype = Object.getPrototypeOf(value) as object | null;

  if (kind === 'object') return prototype === null ? (Object.create(null) as object) : {};

  const empty =
    kind === 'array'
      ? new Array((value as unknown[]).length)
      : kind === 'set'
        ? new Set()
        : new Map();

  return Object.setPrototypeOf(empty, prototype) as object;
}
