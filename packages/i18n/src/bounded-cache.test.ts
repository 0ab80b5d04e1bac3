import { expect, test, vi } from 'vitest';
import { boundedCache } from './bounded-cache.js';

test('computes once, until the cache has overflowed', () => {
  const compute = vi.fn((key: number) => key * 2);
  const double = boundedCache(2, compute);

  expect([1, 2, 1, 3, 1].map(double)).toEqual([2, 4, 2, 6, 2]);
  expect(compute.mock.calls.flat()).toEqual([1, 2, 3, 1]);
});

test('never keeps a huge key', () => {
  const compute = vi.fn((key: string) => key.length);
  const lengthOf = boundedCache(2, compute);

  expect([lengthOf('a'.repeat(5000)), lengthOf('a'.repeat(5000))]).toEqual([5000, 5000]);
  expect(compute).toHaveBeenCalledTimes(2);
});
