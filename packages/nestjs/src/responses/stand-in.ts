type Method = (...args: unknown[]) => unknown;

/**
 * Returns a proxy of an instance, through which every property and every method's result is filtered.
 * A copy would not do: methods and getters need the original, for its `#private` fields.
 */
export function standInFor(
  original: object,
  filter: (member: unknown) => unknown,
  filterReturned: (source: object, returned: unknown) => unknown,
): object {
  const methodOf = (method: Method, key: PropertyKey): Method =>
    new Proxy(method, {
      apply: (_method, _receiver, args: unknown[]) =>
        key === Symbol.iterator
          ? filterEach(original as Iterable<unknown>, filter)
          : filterReturned(original, method.apply(original, args)),
    });

  const get = (key: PropertyKey): unknown => {
    const member: unknown = Reflect.get(original, key);

    if (typeof member !== 'function') return filter(member);

    return key === 'constructor' ? member : methodOf(member as Method, key);
  };

  // The target is empty, since a proxy must report a frozen target's properties as they are.
  return new Proxy(Object.create(Reflect.getPrototypeOf(original)) as object, {
    get: (_target, key) => get(key),
    has: (_target, key) => Reflect.has(original, key),
    ownKeys: () => Reflect.ownKeys(original),
    set: (_target, key, value) => Reflect.set(original, key, value),
    deleteProperty: (_target, key) => Reflect.deleteProperty(original, key),
    getOwnPropertyDescriptor(_target, key) {
      const found = Reflect.getOwnPropertyDescriptor(original, key);

      return found && { enumerable: found.enumerable, configurable: true, get: () => get(key) };
    },
  });
}

function* filterEach(items: Iterable<unknown>, filter: (item: unknown) => unknown): Generator {
  for (const item of items) yield filter(item);
}
