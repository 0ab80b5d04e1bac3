// Runs inside each example's process.
import { inspect, isDeepStrictEqual } from 'node:util';

const unreached = new Set<number>();

function withoutPrototypes(value: unknown): unknown {
  if (Array.isArray(value)) {
    return Array.from(value, withoutPrototypes);
  }

  if (value instanceof Map) {
    return new Map(withoutPrototypes([...value]) as [unknown, unknown][]);
  }

  if (value instanceof Set) {
    return new Set(withoutPrototypes([...value]) as unknown[]);
  }

  if (value instanceof URL) {
    return { 'URL.href': value.href };
  }

  // Dates, errors, bytes and the like hold more than their properties, so they stay as they are.
  if (Object.prototype.toString.call(value) !== '[object Object]') {
    return value;
  }

  return Object.fromEntries(
    withoutPrototypes(Object.entries(value as object)) as [string, unknown][],
  );
}

function fail(message: string): void {
  // An exception could be swallowed by the example's own `catch`.
  console.error(message);
  process.exitCode = 1;
}

/** Fails the example if it ends without having come to the claims on these lines. */
export function expect(lines: readonly number[]): void {
  lines.forEach((line) => unreached.add(line));

  process.on('exit', () => {
    unreached.forEach((line) => fail(`Line ${line} was never reached.`));
  });
}

/** Fails the example unless the two values are deeply equal, prototypes aside. */
export function check(line: number, actual: unknown, claimed: unknown): void {
  const show = (value: unknown): string => inspect(value, { depth: null });

  unreached.delete(line);

  if (!isDeepStrictEqual(withoutPrototypes(actual), withoutPrototypes(claimed))) {
    fail(`Line ${line} claims ${show(claimed)}, but the value is ${show(actual)}.`);
  }
}
