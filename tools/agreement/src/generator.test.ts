import { describeObject, resolveType, type ResolvedType } from '@mapwright/core';
import { childrenOf, inputFields } from '@mapwright/core/kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cases } from './generator/cases.js';

// A new kind doesn't compile until it is listed here, and this test then asks for it in the generator.
// prettier-ignore
const KINDS = Object.keys({
  string: 0, int: 0, number: 0, bigint: 0, boolean: 0, literal: 0, enum: 0, date: 0, url: 0, list: 0,
  set: 0, tuple: 0, record: 0, map: 0, shape: 0, class: 0, instance: 0, union: 0, all: 0, optional: 0, refine: 0,
  json: 0, unknown: 0, standard: 0, token: 0, param: 0,
} satisfies Record<ResolvedType['kind'], 0>);

test('the generator makes every kind of type', () => {
  const kinds = new Set<string>();

  for (const { type: root, builder } of fc.sample(cases('json', 0), { seed: 5, numRuns: 300 })) {
    const types = new Set([resolveType(root)]);

    for (const type of types) {
      // A generic class's own fields show its parameters.
      const owners = type.kind === 'class' ? [type, type.class] : [type];
      const fields = owners.flatMap((owner) => inputFields(describeObject(owner, builder)));

      kinds.add(type.kind);

      for (const each of [...childrenOf(type), ...fields.map((field) => field.type)])
        types.add(resolveType(each));
    }
  }

  expect([...kinds].sort()).toEqual(KINDS.sort());
});
