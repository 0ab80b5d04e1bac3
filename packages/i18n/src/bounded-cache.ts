const LONGEST_KEY = 4096;

/** Remembers a function's results. Keys may come from a request, so only so many are kept. */
export function boundedCache<Key extends string | number, Value>(
  size: number,
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const cache = new Map<Key, Value>();

  // Keys come in runs, as a locale does for an error's messages, and comparing beats hashing.
  let lastKey: Key | undefined;
  let lastValue: Value | undefined;

  return (key) => {
    if (key === lastKey) return lastValue as Value;
    if (typeof key === 'string' && key.length > LONGEST_KEY) return compute(key);

    let value = cache.get(key);

    if (value === undefined) {
      value = compute(key);

      if (cache.size >= size) cache.clear();

      cache.set(key, value);
    }

    lastKey = key;
    lastValue = value;

    return value;
  };
}
