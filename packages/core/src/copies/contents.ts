// Reads objects that belong to an ORM or to the app, where a getter or an iterator may throw.
import { isIterable, isObject, isPlainObject } from '../values/objects.js';

/** Reads a property. One whose getter throws, as an unloaded relation's may, counts as absent. */
export function peek(object: object, key: string): unknown {
  try {
    return (object as Record<string, unknown>)[key];
  } catch {
    return undefined;
  }
}

/** Whether it holds data. A connection or an entity manager has no `toJSON()`, and so doesn't. */
export function holdsData(object: object): boolean {
  if (isPlainObject(object) || isBuiltInCollection(object)) return true;
  if (object instanceof Date || ArrayBuffer.isView(object)) return false;

  return typeof peek(object, 'toJSON') === 'function';
}

// By tag, since `instanceof` misses a collection from another realm.
function isBuiltInCollection(object: object): boolean {
  if (Array.isArray(object)) return true;

  const tag: unknown = Reflect.get(object, Symbol.toStringTag);

  return tag === 'Set' || tag === 'Map';
}

/** The values of its own properties. A getter is called only if it is enumerable. */
export function propertiesOf(object: object): unknown[] {
  if (Array.isArray(object) && !('toJSON' in object)) return [];

  return Object.getOwnPropertyNames(object).map((key) =>
    Object.prototype.propertyIsEnumerable.call(object, key)
      ? peek(object, key)
      : (Object.getOwnPropertyDescriptor(object, key)?.value as unknown),
  );
}

/** The items of a collection. An iterator gives none, since reading it would use it up. */
export function itemsOf(object: object): readonly unknown[] {
  if (Array.isArray(object)) return object;
  if (!isIterable(object) || 'next' in object) return [];

  const mayBeEndless = !isBuiltInCollection(object);
  const items = [];

  try {
    for (const item of object) {
      // A range of numbers or dates holds no entities.
      if (mayBeEndless && item !== null && (!isObject(item) || item instanceof Date)) break;

      items.push(item);
    }
  } catch {
    // An ORM's collection throws until it is loaded, and until then nothing is copied from it.
  }

  return items;
}
