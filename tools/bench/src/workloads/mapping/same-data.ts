import { deepStrictEqual } from 'node:assert';

/** Plain objects without `undefined`, which is what some libraries give for an absent field. */
function comparable(value: unknown): unknown {
  if (Array.isArray(value)) {
    return value.map(comparable);
  }

  if (typeof value !== 'object' || value === null || value instanceof Date) {
    return value;
  }

  const entries = Object.entries(value).filter(([, field]) => field !== undefined);

  return Object.fromEntries(entries.map(([key, field]) => [key, comparable(field)]));
}

/** Throws unless an answer holds the expected plain data, whether or not it is made of instances. */
export function assertSameData(answer: unknown, expected: unknown): void {
  deepStrictEqual(comparable(answer), expected);
}
