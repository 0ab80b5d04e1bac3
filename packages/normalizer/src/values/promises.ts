// Promises are awaited one at a time. One that rejects before its turn, or whose turn never comes,
// would end the process as an unhandled rejection.

/** Not any thenable: calling the `then` of a query builder runs its query. */
function isPromise(value: unknown): value is Promise<unknown> {
  // By tag too, since `instanceof` misses what another realm made.
  return (
    typeof value === 'object' &&
    value !== null &&
    (value instanceof Promise ||
      ('then' in value && Reflect.get(value, Symbol.toStringTag) === 'Promise'))
  );
}

/** Marks a promise as handled. Whoever awaits it still gets its rejection. */
export function guardPromise(value: unknown): void {
  if (isPromise(value)) value.catch(ignore);
}

/** Guards the promises that values hold at any depth, and those that the promises resolve to. */
export class PromiseGuard {
  readonly #seen = new WeakSet<object>();

  readonly add = (root: unknown): void => {
    const queue = [root];

    while (queue.length > 0) {
      const value = queue.pop();

      if (typeof value !== 'object' || value === null || this.#seen.has(value)) continue;

      this.#seen.add(value);

      if (isPromise(value)) value.then(this.add).catch(ignore);
      else for (const member of storedIn(value)) queue.push(member);
    }
  };
}

/** What an object holds. No getter is called, since that of a lazy relation runs a query. */
function storedIn(object: object): Iterable<unknown> {
  if (Array.isArray(object)) return object as unknown[];
  if (object instanceof Set || object instanceof Map) return object.values();

  // Bytes hold no promise, and a stream leads to its socket and so to everything else.
  if (ArrayBuffer.isView(object) || 'readableObjectMode' in object) return [];

  return Object.keys(object).map(
    (key): unknown => Object.getOwnPropertyDescriptor(object, key)?.value,
  );
}

function ignore(): undefined {
  return undefined;
}
