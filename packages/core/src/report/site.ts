import { HIDDEN } from '../messages/display.js';
import type { NestedSite } from '../messages/error-node.js';
import type { Location, PathKey } from '../messages/path.js';
import type { Place } from '../readers/trace.js';
import { signatureOf } from '../signature/print.js';
import { isObject } from '../values/objects.js';
import type { Secrets } from './secrets.js';

/** A value in the input. What costs anything to show is worked out when it is first asked for. */
export class Site implements NestedSite {
  readonly parent: Site | undefined;
  readonly isSecret: boolean;
  keys: readonly PathKey[];
  location: Location | undefined;

  readonly #place: Place | undefined;
  readonly #value: unknown;
  readonly #secrets: Secrets;
  #redacted: unknown;

  constructor(
    parent: Site | undefined,
    keys: readonly PathKey[],
    place: Place | undefined,
    value: unknown,
    secrets: Secrets,
  ) {
    this.parent = parent;
    this.isSecret = parent?.isSecret === true || place?.secret === true;
    this.keys = keys;
    this.#place = place;
    this.#value = value;
    this.#secrets = secrets;
  }

  get type(): string {
    return this.#place === undefined ? '' : signatureOf(this.#place.type);
  }

  get sourceFilled(): boolean {
    return this.#value !== undefined;
  }

  get sourceValue(): unknown {
    const type = this.#place?.type;

    if (this.isSecret) return undefined;
    if (type === undefined || !this.#secrets.within(type)) return this.#value;

    this.#redacted ??= this.#secrets.redact(type, this.#value);

    return this.#redacted === HIDDEN ? undefined : this.#redacted;
  }

  child(key: PathKey | undefined, place: Place | undefined, value: unknown): Site {
    if (key === undefined) {
      return place === undefined ? this : new Site(this, this.keys, place, value, this.#secrets);
    }

    // The keys of a secret record are part of the secret.
    const isHidden = this.isSecret && typeof key === 'string' && place?.name === undefined;

    return new Site(this, [...this.keys, isHidden ? HIDDEN : key], place, value, this.#secrets);
  }

  /** A site of one message's own, to put a source's keys and location on. */
  copy(withValue: boolean): Site {
    const value = withValue ? this.#value : undefined;

    return new Site(this.parent, this.keys, this.#place, value, this.#secrets);
  }

  /** The text of each secret in this value. */
  secretTexts(): string[] {
    const found = new Set<unknown>(this.isSecret ? [this.#value] : []);
    const type = this.#place?.type;

    if (type !== undefined) this.#secrets.redact(type, this.#value, (secret) => found.add(secret));

    for (const secret of found) {
      if (isObject(secret)) for (const part of Object.values(secret)) found.add(part);
    }

    return [...found]
      .filter((secret) => ['string', 'number', 'bigint'].includes(typeof secret))
      .map(String);
  }
}
