// A class's getter is written against an instance, and a row is none. The getter gets a view of the
// row instead: a proxy with the class's prototype, whose fields have their declared types.
import type { ClassLike } from '@mapwright/core';
import { isPlainObject } from '@mapwright/core/kit';
import { isRow, kindOf } from '../values/kinds.js';
import { guardPromise } from '../values/promises.js';
import { scalarInside } from '../values/wrappers.js';
import { convert } from './conversions.js';
import { isInstance, itemPlanOf, takesAsItIs } from './fit.js';
import { constantDefaultOf } from './layout.js';
import { pick } from './pick.js';
import type { Layout, Member, Plan, Visibility } from './plan.js';

/** The messages of engines, and of compilers' helpers, for a `#private` member of another object. */
const PRIVATE_ACCESS = /private (?:member|field|method)|^Receiver must be an instance of/;

/** Runs the getter of a read-only field on a row that lacks the field. */
export function computeMember(
  row: object,
  { name, getterClass }: Member,
  layout: Layout,
  visibility: Visibility,
): unknown {
  if (getterClass === undefined || row instanceof getterClass) return undefined;

  const view = new RowViews(visibility).of(row, layout, getterClass);

  try {
    return Reflect.get(getterClass.prototype as object, name, view);
  } catch (error) {
    // Only the constructor can give an object its `#private` members, so the field stays missing.
    if (error instanceof TypeError && PRIVATE_ACCESS.test(error.message)) return undefined;

    throw error;
  }
}

/** The views of one getter's call. A row that it reaches twice has one view, as it has one identity. */
class RowViews {
  readonly #visibility: Visibility;
  readonly #views = new Map<object, object>();

  constructor(visibility: Visibility) {
    this.#visibility = visibility;
  }

  of(row: object, layout: Layout, target: ClassLike | undefined): object {
    const known = this.#views.get(row);

    if (known !== undefined && (target === undefined || known instanceof target)) return known;

    const view = this.#create(row, layout, (target ?? Object).prototype as object);

    this.#views.set(row, view);

    return view;
  }

  /** The proxy's target keeps what has been read and what the getter assigns, so the row never changes. */
  #create(row: object, layout: Layout, prototype: object): object {
    const load = (own: object, key: string | symbol): void => {
      const value = Object.hasOwn(own, key) ? undefined : this.#read(row, key, layout, prototype);

      if (value === undefined) return;

      Reflect.defineProperty(own, key, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    };

    return new Proxy(Object.create(prototype) as object, {
      get(own, key, view): unknown {
        load(own, key);

        return Reflect.get(own, key, view);
      },
      has: (own, key) => key in own || key in row,
      ownKeys: (own) => [...new Set([...Object.keys(row), ...Reflect.ownKeys(own)])],
      getOwnPropertyDescriptor(own, key) {
        load(own, key);

        return Reflect.getOwnPropertyDescriptor(own, key);
      },
    });
  }

  #read(row: object, key: string | symbol, layout: Layout, prototype: object): unknown {
    const value: unknown = key === '__proto__' ? undefined : Reflect.get(row, key);

    // The class's methods win over those of an ORM's entity, which need the entity itself as `this`.
    if (typeof value === 'function') return key in prototype ? undefined : value.bind(row);

    const member = typeof key === 'string' ? layout.membersByName.get(key) : undefined;

    guardPromise(value);

    if (member === undefined) return Array.isArray(value) ? [...(value as unknown[])] : value;
    if (value !== undefined) return this.#asDeclared(value, member.plan);

    return member.isRequired && member.getterClass === undefined
      ? this.#asDeclared(constantDefaultOf(member.plan.type), member.plan)
      : undefined;
  }

  /** Lists are copied, so that a getter may sort one. */
  #asDeclared(value: unknown, plan: Plan): unknown {
    const kind = kindOf(value);
    const alternative = pick(plan, value, kind, this.#visibility);

    if (alternative === undefined) {
      const scalar = scalarInside(value, kind) ?? value;

      return takesAsItIs(plan, scalar, kindOf(scalar)) ? scalar : (convert(plan, scalar) ?? value);
    }

    if (alternative.kind === 'scalar' && alternative.scalar === 'bigint') {
      return BigInt(value as string);
    }

    if (Array.isArray(value)) {
      return Array.from(value, (item: unknown, index) => {
        if (alternative.kind === 'list') return this.#asDeclared(item, alternative.item());

        return alternative.kind === 'tuple'
          ? this.#asDeclared(item, itemPlanOf(alternative, index))
          : item;
      });
    }

    if (alternative.kind === 'record' && isPlainObject(value)) {
      return Object.fromEntries(
        Object.entries(value).map(([key, item]) => [
          key,
          this.#asDeclared(item, alternative.value()),
        ]),
      );
    }

    if (alternative.kind !== 'object' || !isRow(value, kind) || isInstance(alternative, value)) {
      return value;
    }

    return this.of(value, alternative.layout(), alternative.class);
  }
}
