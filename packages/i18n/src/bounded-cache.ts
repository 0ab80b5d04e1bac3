const LONGEST_KEY = 4096;

/** Remembers a function's results. Keys may come from a request, so only so many are kept. */
export function boundedCache<Key extends string | number, Value>(
  size: number,
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const cache = new Map<Key, Value>();

  return (key) => {
    const known = cache.get(key);

    if (known !== undefined) return known;

    const value = compute(key);

    if (cache.size >= size) cache.clear();
    if (typeof key === 'number' || key.length <= LONGEST_KEY) cache.set(key, value);

    return value;
  };
}
