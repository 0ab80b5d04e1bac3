// The DTOs on which Mapwright is known to be well behind compiled zod.
import { defineClass, MapperBuilder, t, type TypeLike } from '@mapwright/core';
import { Check, Constructor, Field } from '@mapwright/decorators';
import * as z from 'zod';
import { cycle } from '../order/data.js';

/** Each valid input maps to the same data, or to `expected` of it. */
export interface Loss {
  readonly title: string;
  readonly mapwright: TypeLike;
  /** A strict builder by default. */
  readonly builder?: MapperBuilder;
  readonly zod: z.ZodType;
  readonly input: (index: number) => unknown;
  readonly expected?: (input: unknown) => unknown;
  readonly invalid: unknown;
}

@Check((range: Range) => range.from <= range.to)
class Range {
  @Field(t.int()) from!: number;
  @Field(t.int()) to!: number;
}

const checkedItems: Loss = {
  title: 'a check on each of 20 small items',
  mapwright: t.list(Range),
  zod: z.array(z.strictObject({ from: z.int(), to: z.int() }).refine(({ from, to }) => from <= to)),
  input: (index) => Array.from({ length: 20 }, (_, from) => ({ from, to: from + index })),
  invalid: [{ from: 1, to: 0 }],
};

const untaggedUnion: Loss = {
  title: 'a union of two objects with no tag',
  mapwright: t.union(t.shape({ id: t.int() }), t.shape({ slug: t.string() })),
  zod: z.union([z.strictObject({ id: z.int() }), z.strictObject({ slug: z.string() })]),
  input: (index) => (index % 2 === 0 ? { id: index } : { slug: `post-${index}` }),
  invalid: { id: 'post' },
};

const kinds = ['sms', 'email', 'push', 'letter'] as const;

const trimmedTags: Loss = {
  title: 'a tagged union, with a converter on every string',
  mapwright: t.union(...kinds.map((kind) => t.shape({ kind: t.literal(kind), to: t.string() }))),
  builder: new MapperBuilder().registerConverter({
    from: 'string',
    convert: (text, next) => next(text.trim()),
  }),
  zod: z.discriminatedUnion(
    'kind',
    kinds.map((kind) => z.strictObject({ kind: z.literal(kind), to: z.string().trim() })) as never,
  ),
  input: (index) => ({ kind: cycle(kinds, index), to: `recipient ${index}` }),
  invalid: { kind: 'fax', to: 'recipient' },
};

@Constructor(['width', t.int()], ['height', t.int()])
class Size {
  constructor(
    readonly width: number,
    readonly height: number,
  ) {}

  @Constructor(['side', t.int()])
  static square(side: number): Size {
    return new Size(side, side);
  }
}

const twoConstructors: Loss = {
  title: 'a choice between two constructors',
  mapwright: Size,
  zod: z.union([
    z
      .strictObject({ width: z.int(), height: z.int() })
      .transform(({ width, height }) => new Size(width, height)),
    z.int().transform((side) => Size.square(side)),
  ]),
  input: (index) => (index % 2 === 0 ? index : { width: index, height: 2 }),
  expected: (input) => (typeof input === 'number' ? { width: input, height: input } : input),
  invalid: { width: 1 },
};

class Note {
  readonly #createdAt = 0;

  title!: string;
  colour?: string;
  isPinned!: boolean;

  get createdAt(): number {
    return this.#createdAt;
  }
}

defineClass(Note, { fields: { title: 'string', colour: t.optional('string'), isPinned: 'bool' } });

const absentBesidePrivate: Loss = {
  title: 'an absent field, in a class with a private member',
  mapwright: Note,
  zod: z.strictObject({ title: z.string(), colour: z.string().optional(), isPinned: z.boolean() }),
  input: (index) => ({ title: `Note ${index}`, isPinned: index % 2 === 0 }),
  invalid: { title: 'Note' },
};

export const losses: readonly Loss[] = [
  checkedItems,
  untaggedUnion,
  trimmedTags,
  twoConstructors,
  absentBesidePrivate,
];
