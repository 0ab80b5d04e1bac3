import { readMember } from '../plans/layout.js';
import type { Layout, Member, Plan } from '../plans/plan.js';
import { computeMember } from '../plans/row-getters.js';
import { kindOf, nameOfKind } from '../values/kinds.js';
import { Branch, type WalkState } from './branch.js';

/** The keys of an object that no member declares. */
export interface Others {
  readonly plan: Plan;
  /** The only ones that are written, if not all. */
  readonly keys?: ReadonlySet<string> | undefined;
  /** Those that are never written. */
  readonly hidden?: ReadonlySet<string> | undefined;
}

abstract class ObjectBranch extends Branch {
  /** Makes a declared member the current one. Gives whether it has anything to write. */
  protected enter(member: Member, object: object, layout: Layout, walk: WalkState): boolean {
    if (!walk.shows(member)) return false;

    this.point(member);
    this.value = readMember(object, member);

    if (this.value === undefined) this.value = computeMember(object, member, layout, walk);

    return this.value !== undefined || member.isRequired;
  }

  protected point({ name, key, plan }: Member): void {
    this.step = name;
    this.key = key;
    this.plan = plan;
  }
}

/** The declared members of an object, and no others. */
export class FieldsBranch extends ObjectBranch {
  #index = -1;

  constructor(
    readonly object: object,
    readonly layout: Layout,
    plan: Plan,
  ) {
    super(false, object, plan);
  }

  override get projection(): object | undefined {
    return this.layout.isProjection ? this.layout : undefined;
  }

  /** The position of the current member in the layout. */
  get index(): number {
    return this.#index;
  }

  advance(walk: WalkState): boolean {
    const { members } = this.layout;

    while (++this.#index < members.length) {
      if (this.enter(members[this.#index] as Member, this.object, this.layout, walk)) return true;
    }

    return false;
  }

  /** Takes over at a member that generated code has reached. */
  resumeAt(index: number): void {
    this.#index = index;
    this.point(this.layout.members[index] as Member);
  }
}

/** The own enumerable properties of an object. Those that a layout declares follow it. */
export class PropertiesBranch extends ObjectBranch {
  readonly #object: Readonly<Record<string, unknown>>;
  readonly #names: string[];
  readonly #others: Others;
  readonly #layout: Layout | undefined;
  #index = -1;

  constructor(object: object, others: Others, layout?: Layout, names = Object.keys(object)) {
    super(false, object, others.plan);

    this.#object = object as Record<string, unknown>;
    this.#others = others;
    this.#layout = layout?.membersByName.size === 0 ? undefined : layout;
    this.#names = layout?.isProjection
      ? [...new Set([...layout.membersByName.keys(), ...names])]
      : names;
  }

  override get projection(): object | undefined {
    return this.#others.plan.isProjection ? this.#others.plan : undefined;
  }

  advance(walk: WalkState): boolean {
    while (++this.#index < this.#names.length) {
      const name = this.#names[this.#index] as string;
      const layout = this.#layout;
      const member = layout?.membersByName.get(name);

      if (
        layout && member
          ? this.enter(member, this.#object, layout, walk)
          : this.#enterOther(name, walk)
      ) {
        return true;
      }
    }

    return false;
  }

  /** Takes over at the first of its names, which the plain writer has read. */
  resumeAtFirst(): void {
    this.#index = 0;
    this.step = this.key = this.#names[0] as string;
  }

  #enterOther(name: string, walk: WalkState): boolean {
    if (this.#others.keys?.has(name) === false || this.#others.hidden?.has(name)) return false;

    this.step = this.key = name;
    this.plan = this.#others.plan;
    this.value = this.#object[name];

    if (this.value === undefined) return false;

    const rival = this.#layout?.members.find(({ key }) => key === name);

    if (rival !== undefined && readMember(this.#object, rival) !== undefined) {
      throw walk.error(
        'key_collision',
        `the property ${rival.name} is written under this key too.`,
      );
    }

    return true;
  }
}

const KEY_KINDS = new Set(['string', 'number', 'bigint', 'boolean']);

export class MapBranch extends Branch {
  readonly #map: ReadonlyMap<unknown, unknown>;
  readonly #entries: Iterator<[unknown, unknown], undefined>;
  readonly #keys: Others['keys'];
  /** The text of the keys so far that weren't strings. Strings can't collide among themselves. */
  readonly #converted = new Set<string>();

  constructor(map: ReadonlyMap<unknown, unknown>, { plan, keys }: Others) {
    super(false, map, plan);

    this.#map = map;
    this.#entries = map.entries();
    this.#keys = keys;
  }

  override get projection(): object | undefined {
    return this.plan.isProjection ? this.plan : undefined;
  }

  advance(walk: WalkState): boolean {
    for (let entry = this.#entries.next(); !entry.done; entry = this.#entries.next()) {
      const [key, value] = entry.value;

      this.step = this.key = typeof key === 'string' ? key : this.#convert(key, walk);
      this.value = value;

      if (value !== undefined && this.#keys?.has(this.key) !== false) return true;
    }

    return false;
  }

  #convert(key: unknown, walk: WalkState): string {
    if (!KEY_KINDS.has(typeof key)) {
      const kind = key === undefined ? 'undefined' : nameOfKind(key, kindOf(key));

      throw walk.error('invalid_key', `a key of this Map is ${kind}.`, walk.keys().slice(0, -1));
    }

    const text = String(key);

    if (this.#map.has(text) || this.#converted.has(text)) {
      this.step = text;

      throw walk.error('key_collision', 'two keys of the Map are written alike.');
    }

    this.#converted.add(text);

    return text;
  }
}
