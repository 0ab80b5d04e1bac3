type Method = (...args: unknown[]) => unknown;

/** What a stand-in does to what is read through it. */
interface Filters {
  readonly filter: (member: unknown) => unknown;
  readonly filterReturned: (source: object, returned: unknown) => unknown;
  /** The properties that it doesn't have. */
  readonly absent?: ReadonlySet<PropertyKey> | undefined;
}

const originals = new WeakMap<object, object>();

/**
 * Returns a proxy of an instance, through which every property and every method's result is filtered.
 * A copy would not do: methods and getters need the original, for its `#private` fields.
 */
export function standInFor(original: object, { filter, filterReturned, absent }: Filters): object {
  const shows = (key: PropertyKey): boolean => absent?.has(key) !== true;

  const methodOf = (method: Method, key: PropertyKey): Method =>
    new Proxy(method, {
      apply: (_method, _receiver, args: unknown[]) =>
        key === Symbol.iterator
          ? filterEach(original as Iterable<unknown>, filter)
          : filterReturned(original, method.apply(original, args)),
    });

  const get = (key: PropertyKey): unknown => {
    const member: unknown = shows(key) ? Reflect.get(original, key) : undefined;

    if (typeof member !== 'function') return filter(member);

    return key === 'constructor' ? member : methodOf(member as Method, key);
  };

  // The target is empty, since a proxy must report a frozen target's properties as they are.
  const standIn = new Proxy(Object.create(Reflect.getPrototypeOf(original)) as object, {
    get: (_target, key) => get(key),
    has: (_target, key) => shows(key) && Reflect.has(original, key),
    ownKeys: () => Reflect.ownKeys(original).filter(shows),
    set: (_target, key, value) => Reflect.set(original, key, value),
    deleteProperty: (_target, key) => Reflect.deleteProperty(original, key),
    getOwnPropertyDescriptor(_target, key) {
      const found = shows(key) ? Reflect.getOwnPropertyDescriptor(original, key) : undefined;

      return found && { enumerable: found.enumerable, configurable: true, get: () => get(key) };
    },
  });

  originals.set(standIn, originalOf(original) as object);

  return standIn;
}

/** The instance that a stand-in is for. Any other value is returned as it is. */
export function originalOf(value: unknown): unknown {
  return originals.get(value as object) ?? value;
}

function* filterEach(items: Iterable<unknown>, filter: (item: unknown) => unknown): Generator {
  for (const item of items) yield filter(item);
}
