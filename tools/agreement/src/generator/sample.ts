import type { MapperPlugin, TypeLike } from '@mapwright/core';
import fc from 'fast-check';

/** What a type has in it that a property must allow for. */
export type Trait =
  /** It runs a test that no JSON Schema can state, so the mapper refuses more than the schema. */
  | 'narrowed'
  /** What is written doesn't map back to the same value. */
  | 'one-way'
  /** It takes keys that it doesn't declare. */
  | 'open'
  /** A value may fit several members of a union, so a plain row doesn't say which it is. */
  | 'overlapping'
  /** An open member of a union may take an object that was meant for a class with secrets. */
  | 'capturing';

/** A random type, with inputs that mostly fit it. */
export interface Sample {
  readonly type: TypeLike;
  /** How it was made, to read when a property fails. */
  readonly label: string;
  readonly inputs: fc.Arbitrary<unknown>;
  readonly traits: ReadonlySet<Trait>;
  /** What the builder must be told of it. */
  readonly plugins: readonly MapperPlugin[];
  /** A mapped value of the type, for a default. */
  readonly example?: unknown;
}

/**
 * Which inputs are generated: JSON alone, or also what only a program can pass. With `callbacks`, the
 * types also have callbacks that log their calls. Those have no traits, so only the mapper takes them.
 */
export type Inputs = 'json' | 'anything' | 'callbacks';

/** The values of hidden fields. No other field is sent them. */
export const SECRET = 'the-secret';
export const FOR_ADMINS = 'for-admins';

/** The generator's converters read this word as 1, where the type is an integer. */
export const ONE = 'one';

const JSON_STRAYS = [
  null,
  true,
  0,
  1,
  -3,
  2.5,
  '',
  ' ',
  'a',
  '7',
  ONE,
  [],
  [1],
  ['a'],
  {},
  { a: 1 },
];

// prettier-ignore
const OTHER_STRAYS = [
  undefined, 'true', '😀', -0, NaN, 2 ** 53, 1n, new Date(0), new Set([1]), new Map([['a', 1]]),
  '2024-02-30',
];

/** Inputs of the wrong kind, for any type. */
export function strays(inputs: Inputs): fc.Arbitrary<unknown> {
  return fc.constantFrom<unknown>(...JSON_STRAYS, ...(inputs === 'json' ? [] : OTHER_STRAYS));
}

type Own = Pick<Sample, 'type' | 'label' | 'inputs' | 'example'> & {
  readonly traits?: readonly (Trait | false)[];
  readonly plugins?: readonly MapperPlugin[];
};

/** A sample that has the traits and plugins of the samples inside it, beside its own. */
export function sample(own: Own, ...inside: readonly Sample[]): Sample {
  const traits = [...(own.traits ?? []), ...inside.flatMap((each) => [...each.traits])];
  const plugins = [...(own.plugins ?? []), ...inside.flatMap((each) => each.plugins)];

  return {
    ...own,
    traits: new Set(traits.filter((trait) => trait !== false)),
    plugins: [...new Set(plugins)],
  };
}
