import { t, type TypeLike } from '@mapwright/core';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { faultsOf, strict } from '../testing/mapping.js';

describe.each<[string, TypeLike]>([
  ['zod', z.object({ tags: z.array(z.string()) })],
  ['Valibot', v.object({ tags: v.array(v.string()) })],
  ['ArkType', type({ tags: 'string[]' })],
])('a schema of %s', (_name, schema) => {
  const rows = t.list(t.shape({ row: schema }));

  test('maps to a copy', () => {
    const row = { tags: ['a'] };
    const mapped = strict.map(schema, row) as typeof row;

    expect(mapped).toEqual(row);
    expect(mapped.tags).not.toBe(row.tags);
  });

  test('reports at its own paths', () => {
    expect(faultsOf(rows, [{ row: { tags: ['a', 1] } }, {}])).toEqual([
      '0.row.tags.1 custom',
      '1.row missing_value',
    ]);
  });
});
