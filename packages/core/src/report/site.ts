import { HIDDEN } from '../messages/display.js';
import type { NestedSite } from '../messages/error-node.js';
import { extendPath, joinPath, type Location, type PathKey } from '../messages/path.js';
import type { Place } from '../readers/trace.js';
import type { Origin } from '../settings/source.js';
import { signatureOf } from '../signature/print.js';
import { isData, isObject } from '../values/objects.js';
import type { Secrets } from './secrets.js';
import { holdsObjects, type Wording } from './wording.js';

/**
 * A value in the input. What costs anything to show is worked out when it is first asked for. A
 * report makes many, and users never hold one, so its members are only declared: that is faster.
 */
export class Site implements NestedSite {
  declare readonly parent: Site | undefined;
  declare readonly isSecret: boolean;
  /** `undefined` until there is a key. */
  declare joinedPath: string | undefined;
  declare location: Location | undefined;

  /** Whether it, or any value around it, has a label or messages. */
  declare private readonly isWorded: boolean;
  declare private readonly key: PathKey | undefined;
  declare private readonly place: Place | undefined;
  declare private readonly value: unknown;
  /** `undefined` where the whole type has none. */
  declare private readonly secrets: Secrets | undefined;
  declare private knownKeys: readonly PathKey[] | undefined;
  declare private redacted: unknown;

  constructor(
    parent: Site | undefined,
    key: PathKey | undefined,
    place: Place | undefined,
    value: unknown,
    secrets: Secrets | undefined,
  ) {
    this.parent = parent;
    this.isSecret = place?.secret === true || (parent !== undefined && parent.hides(key));
    this.joinedPath = key === undefined ? parent?.joinedPath : extendPath(parent?.joinedPath, key);
    this.isWorded = place?.wording !== undefined || parent?.isWorded === true;
    this.key = key;
    this.place = place;
    this.value = value;
    this.secrets = secrets;
  }

  get keys(): readonly PathKey[] {
    if (this.knownKeys !== undefined) return this.knownKeys;

    const keys = [this.key];

    for (let site = this.parent; site; site = site.parent) keys.push(site.key);

    return (this.knownKeys = Object.freeze(keys.filter((key) => key !== undefined).reverse()));
  }

  get lastKey(): PathKey | undefined {
    return this.knownKeys === undefined && this.key !== undefined ? this.key : this.keys.at(-1);
  }

  get type(): string {
    return this.place === undefined ? '' : signatureOf(this.place.type);
  }

  get sourceFilled(): boolean {
    return this.value !== undefined;
  }

  get sourceValue(): unknown {
    const type = this.place?.type;

    if (this.isSecret) return undefined;
    if (type === undefined || !this.secrets?.within(type)) return this.value;

    this.redacted ??= this.secrets.redact(type, this.value);

    return this.redacted === HIDDEN ? undefined : this.redacted;
  }

  get label(): string | undefined {
    return this.declared(({ label }) => label);
  }

  get otherLabel(): string | undefined {
    return this.place?.otherLabel;
  }

  /** The object that has this value as a field. Any other value is its own owner. */
  get owner(): Site {
    return this.place?.name === undefined ? this : (this.parent ?? this);
  }

  child(key: PathKey | undefined, place: Place | undefined, value: unknown): Site {
    if (key === undefined) {
      return place === undefined ? this : new Site(this, undefined, place, value, this.secrets);
    }

    // The keys of a secret record are part of the secret.
    const isHidden = this.isSecret && typeof key === 'string' && place?.name === undefined;

    return new Site(this, isHidden ? HIDDEN : key, place, value, this.secrets);
  }

  /** The template that `messages` gives for an error here. */
  declaredBody(code: string): string | undefined {
    return this.isWorded ? this.declared((wording) => wording.bodyFor(code)) : undefined;
  }

  withoutValue(): Site {
    if (this.value === undefined) return this;

    return new Site(this.parent, this.key, this.place, undefined, this.secrets);
  }

  /** The same value, where a source says that it was written. */
  placed(origin: Origin): Site {
    const site = new Site(this.parent, this.key, this.place, this.value, this.secrets);

    site.location = origin.location;

    if (origin.keys && !this.isSecret) {
      site.knownKeys = Object.freeze([...origin.keys]);
      site.joinedPath = joinPath(origin.keys);
    }

    return site;
  }

  /** The text of each secret in this value, and in some secrets that it was mapped to. */
  secretTexts(mapped: readonly unknown[] = []): string[] {
    const found = new Set<unknown>(this.isSecret ? [this.value, ...mapped] : mapped);
    const type = this.place?.type;

    if (type !== undefined) this.secrets?.redact(type, this.value, (secret) => found.add(secret));

    for (const secret of found) {
      if (!isObject(secret)) continue;

      const parts: unknown[] = Array.isArray(secret) ? secret : Object.entries(secret).flat();

      for (const part of parts) found.add(part);
    }

    return [...found]
      .filter((secret) => ['string', 'number', 'bigint'].includes(typeof secret))
      .map(String);
  }

  /** Asks the wordings that cover this value, the most specific first. */
  private declared(find: (wording: Wording) => string | undefined): string | undefined {
    const { place, parent } = this;

    if (!this.isWorded || place === undefined) return undefined;

    const own = place.wording && find(place.wording);

    // A list's wording is for its scalar items, and the lists between, but not for the objects in it.
    if (place.wordedByList !== undefined) {
      const isCovered =
        place.wordedByList === 'all' || !isData(this.value) || !holdsObjects(place.type);

      return own ?? (isCovered ? parent?.declared(find) : undefined);
    }

    // A bare value stands where its holder does, and the holder knows better what it is for.
    return (this.key === undefined ? parent?.declared(find) : undefined) ?? own;
  }

  private hides(key: PathKey | undefined): boolean {
    if (this.isSecret) return true;

    return (
      typeof key === 'string' &&
      this.place !== undefined &&
      this.secrets?.hides(this.place.type, key) === true
    );
  }
}
