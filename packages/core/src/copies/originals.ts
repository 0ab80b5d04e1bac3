import type { FieldDefinition } from '../classes/fields.js';
import { remember } from '../values/memo.js';
import { isObject, type Data } from '../values/objects.js';
import { peek } from './contents.js';
import { fingerprintOf } from './fingerprint.js';
import type { Hiding } from './hiding.js';
import { fold } from './suspects.js';

/** A secret of this length, such as a hash or a token, doesn't turn up elsewhere by chance. */
const UNMISTAKABLE_LENGTH = 16;

/** What the instances hold under one name. */
interface Column {
  readonly fingerprints: Set<string>;
  /** Whether some value has no fingerprint, so that its copy may look like anything. */
  isOpaque: boolean;
}

/**
 * The held instances of one class, which recognizes plain copies of them by their values. Values are
 * pooled by property, so a look-up takes the same time however many instances share a value.
 */
export class Originals {
  readonly #hiding: Hiding;
  readonly #hidden = new Map<string, FieldDefinition>();
  readonly #columns = new Map<string, Column>();
  /** Read only once a copy has a property that is named like a hidden field. */
  readonly #unread: object[] = [];

  constructor(hiding: Hiding) {
    this.#hiding = hiding;

    for (const field of hiding.hidden) {
      for (const name of namesOf(field)) this.#hidden.set(name, field);
    }
  }

  add(instance: object): void {
    this.#unread.push(instance);
  }

  /** Whether a property of a plain object is a hidden field, copied from one of the instances. */
  wasCopied(copy: Data, key: string, value: unknown): boolean {
    const field = this.#hidden.get(fold(key));

    if (field === undefined) return false;

    for (const instance of this.#unread.splice(0)) this.#read(instance);

    const column = this.#columns.get(fold(key));
    const isSame = holds(column, value);

    if (!isSame && column?.isOpaque !== true) return false;

    const isSecretText = isSame && field.secret === true && typeof value === 'string';

    if (isSecretText && value.length >= UNMISTAKABLE_LENGTH) return true;

    const { agreeing, differing, foreign, missing } = this.#compare(copy, key);

    // A copy may leave fields out, or add some. An object that does both is likely something else.
    const doubts = differing + Math.min(foreign, missing);

    if (isSame && doubts === 0) return true;

    return (agreeing > 0 && foreign === 0) || agreeing + (isSecretText ? 1 : 0) > doubts;
  }

  /** Counts how the other properties of an object compare with those of the instances. */
  #compare(
    copy: Data,
    except: string,
  ): Record<'agreeing' | 'differing' | 'foreign' | 'missing', number> {
    const counts = { agreeing: 0, differing: 0, foreign: 0, missing: 0 };
    const keys = Object.keys(copy).filter((key) => key !== except);
    const names = new Set(keys.map(fold));

    for (const key of keys) {
      const column = this.#columns.get(fold(key));
      const value = copy[key];

      if (column === undefined) counts.foreign++;
      else if (isNested(value)) continue;
      else if (holds(column, value)) counts.agreeing++;
      else if (!column.isOpaque) counts.differing++;
    }

    for (const field of this.#hiding.shown) {
      const isHeld = this.#columns.has(fold(field.name));

      if (isHeld && !namesOf(field).some((name) => names.has(name))) counts.missing++;
    }

    return counts;
  }

  #read(instance: object): void {
    const { shown, hidden } = this.#hiding;

    for (const field of [...shown, ...hidden]) {
      const value = peek(instance, field.name);

      for (const name of namesOf(field)) this.#note(name, value);
    }

    for (const key of Object.keys(instance)) this.#note(fold(key), peek(instance, key));
  }

  #note(name: string, value: unknown): void {
    if (value === undefined) return;

    const column = remember(this.#columns, name, () => ({
      fingerprints: new Set<string>(),
      isOpaque: false,
    }));

    // Nested data is slow to compare, so that is done only where it must not go out.
    const isCompared = !isNested(value) || this.#hidden.has(name);
    const fingerprint = isCompared ? fingerprintOf(value) : undefined;

    if (fingerprint === undefined) column.isOpaque = true;
    else column.fingerprints.add(fingerprint);

    if (value instanceof Date) column.fingerprints.add(String(value.getTime()));
  }
}

function namesOf({ name, key }: FieldDefinition): string[] {
  return key === undefined ? [fold(name)] : [fold(name), fold(key)];
}

function isNested(value: unknown): boolean {
  return isObject(value) && !(value instanceof Date);
}

function holds(column: Column | undefined, value: unknown): boolean {
  const fingerprint = fingerprintOf(value);

  return fingerprint !== undefined && column?.fingerprints.has(fingerprint) === true;
}
