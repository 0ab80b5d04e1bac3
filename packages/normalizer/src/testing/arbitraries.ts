import { t, type TypeLike } from '@mapwright/core';
import fc from 'fast-check';
import { declare } from './outputs.js';

/** A random type, and a maker of its values. */
export interface Sample {
  readonly type: TypeLike;
  readonly values: fc.Arbitrary<unknown>;
}

const codeUnit = fc
  .oneof(fc.nat(0x7f), fc.nat(0xffff), fc.integer({ min: 0xd7fe, max: 0xe001 }))
  .map((code) => String.fromCharCode(code));

/** Lone surrogates and control characters included. */
export const texts = fc.oneof(
  fc.string(),
  fc.string({ unit: codeUnit }),
  fc.string({ unit: 'binary' }),
);

/** Long enough to meet the end of a buffer or a chunk. */
export const longTexts = fc
  .tuple(texts, fc.oneof(fc.nat(100), fc.nat(12_000)))
  .map(([text, count]) => text.repeat(count));

export const floats = fc
  .oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((cents) => cents / 100),
    fc.integer({ min: -9999, max: 9999 }).map((mills) => mills / 1000),
    fc.maxSafeInteger(),
  )
  .map((number) => number + 0);

const dates = fc.date({
  min: new Date('0001-01-01'),
  max: new Date('9999-12-31'),
  noInvalidDate: true,
});

const scalars: Sample[] = [
  { type: t.string(), values: fc.oneof({ arbitrary: texts, weight: 9 }, longTexts) },
  { type: t.int(), values: fc.oneof(fc.nat(200), fc.maxSafeInteger()) },
  { type: t.number(), values: floats },
  { type: t.boolean(), values: fc.boolean() },
  { type: t.bigint(), values: fc.bigInt() },
  { type: t.date(), values: dates },
  { type: t.literal('a', 1), values: fc.constantFrom('a', 1) },
];

/** What a careless program may put in any field. */
const strays = fc.oneof(
  ...scalars.map(({ values }) => values),
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom<unknown>(undefined, NaN, new Date(NaN), String, new Set([1]), new Map([[1, 2]])),
  fc.constantFrom<unknown>({ toJSON: () => 1 }, Object.assign([1], { toJSON: () => 'list' })),
  fc.constantFrom<unknown>(
    { then: String },
    { constructor: Date },
    Object.create(Date.prototype) as object,
  ),
);

const names = fc.oneof(
  fc.constantFrom('a', 'bB', 'c', 'toString', 'constructor', '__proto__', 'x"\\\n`${', 'é😀'),
  fc.string().map((name) => `_${name}`),
);

/**
 * Random types. Unless they are `faithful`, their values may be strays or plain rows, and their fields
 * secret or in groups.
 */
export function samples({ faithful }: { faithful: boolean }): fc.Arbitrary<Sample> {
  const loosen = (values: fc.Arbitrary<unknown>) =>
    faithful ? values : fc.oneof({ arbitrary: values, weight: 25 }, strays);

  const options = fc.constantFrom(
    {},
    {},
    {},
    ...(faithful ? [] : [{ secret: true }, { outputGroups: ['g'] }]),
  );

  function objects(member: fc.Arbitrary<Sample>): fc.Arbitrary<Sample> {
    const fields = fc.uniqueArray(
      fc.record({
        name: names,
        sample: member,
        isOptional: fc.boolean(),
        isRenamed: fc.boolean(),
        options,
      }),
      { selector: ({ name }) => name, minLength: 1, maxLength: 5 },
    );

    return fc.tuple(fields, fc.nat(3)).map(([all, choice]) => {
      const declared = all.map(({ name, sample, isOptional, isRenamed, options }) => {
        const type = isOptional ? t.optional(sample.type) : sample.type;

        return [name, { ...options, type, key: isRenamed ? `key ${name}` : undefined }] as const;
      });

      const entries = all.map(({ name, sample, isOptional }) => {
        const present = loosen(sample.values).map((value) => [[name, value] as const]);

        return isOptional ? fc.oneof(present, fc.constant([])) : present;
      });

      const rows = fc.tuple(...entries).map((each) => Object.fromEntries(each.flat()));

      if (choice === 0) {
        const types = declared.map(([name, { type }]) => [name, type] as const);

        return { type: t.shape(Object.fromEntries(types)), values: rows };
      }

      const Class = declare('Random', Object.fromEntries(declared));
      const instances = rows.map((row) => Class.of(row));

      return { type: Class, values: faithful ? instances : fc.oneof(instances, instances, rows) };
    });
  }

  return fc.letrec<{ any: Sample; object: Sample }>((tie) => ({
    object: objects(tie('any')),
    any: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      { arbitrary: fc.constantFrom(...scalars), weight: 5 },
      { arbitrary: tie('object'), weight: 2 },
      tie('any').map(({ type, values }) => ({ type: t.nullable(type), values: fc.option(values) })),
      tie('any').map(({ type, values }) => ({
        type: t.list(type),
        values: fc.array(loosen(values), { maxLength: 4 }),
      })),
      tie('any').map(({ type, values }) => ({
        type: t.map('string', type),
        values: fc.array(fc.tuple(names, values), { maxLength: 2 }).map((each) => new Map(each)),
      })),
      // Members that overlap can't be told apart again, so only the loose types have unions.
      fc.tuple(tie('any'), tie('any')).map(([first, second]) =>
        faithful
          ? {
              type: t.tuple(first.type, second.type),
              values: fc.tuple(first.values, second.values),
            }
          : {
              type: t.union(first.type, second.type),
              values: fc.oneof(first.values, second.values),
            },
      ),
    ),
  })).object;
}

export function withValues(
  types: fc.Arbitrary<Sample>,
): fc.Arbitrary<{ type: TypeLike; values: unknown[] }> {
  return types.chain(({ type, values }) =>
    fc.array(values, { minLength: 1, maxLength: 6 }).map((some) => ({ type, values: some })),
  );
}
