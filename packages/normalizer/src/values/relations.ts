// What an ORM wraps related entities in. They are known by their methods, as MikroORM names them.
import { isPlainObject } from '@mapwright/core/kit';
import { builtInKindOf, type Kind } from './kinds.js';

interface Relation {
  readonly isInitialized?: unknown;
  readonly unwrap?: unknown;
}

/** An iterable with `toJSON()`. A subclass of a built-in collection is not one: its `toJSON()` decides. */
export function isCollection(value: unknown, kind: Kind): value is Iterable<unknown> {
  if (kind !== 'serializable' || !(Symbol.iterator in (value as object))) return false;

  const isSet = Reflect.get(value as object, Symbol.toStringTag) === 'Set';

  return !isSet && !Array.isArray(value) && builtInKindOf(value) === undefined;
}

/** A wrapper of one entity. */
export function isReference(value: unknown, kind: Kind): value is { unwrap(): unknown } {
  if (kind !== 'serializable' || isPlainObject(value)) return false;

  const { isInitialized, unwrap } = value as Relation;

  return typeof unwrap === 'function' && typeof isInitialized === 'function';
}

export function isUnloaded(collection: object): boolean {
  const { isInitialized } = collection as Relation;

  return typeof isInitialized === 'function' && isInitialized.call(collection) === false;
}

/** Whether it is an entity that stands for a row which was never read, and so has only its key. */
export function isUnloadedEntity(entity: object): boolean {
  const { __helper: state } = entity as { __helper?: { __initialized?: unknown } | null };

  return state?.__initialized === false;
}

/** Mongoose has an object for a nested path, such as `address: { city: String }`, even if it is not set. */
export function isUnsetNestedPath(value: object): boolean {
  const path = value as { readonly $__isNested?: unknown; toJSON(): unknown };

  return path.$__isNested === true && holdsNothing(path.toJSON());
}

function holdsNothing(value: unknown): boolean {
  return isPlainObject(value) ? Object.values(value).every(holdsNothing) : (value ?? null) === null;
}
