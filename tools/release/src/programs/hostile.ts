// Maps the hostile input that its argument names, and prints the codes that it was refused with.
import { MapperBuilder, t, type TypeLike } from '@mapwright/core';
import { createNormalizer, NormalizationError } from '@mapwright/normalizer';
import { Source, SourceError } from '@mapwright/sources';

const MILLION = 1_000_000;

const mapper = new MapperBuilder().mapper();

const member = (key: string): TypeLike => t.shape({ next: t.optional(() => union), [key]: 'int' });
const union: TypeLike = t.union(member('a'), member('b'), member('c'));

function nest(levels: number, last: unknown): unknown {
  let value = last;

  for (let level = 0; level < levels; level++) value = { next: value, c: 1 };

  return value;
}

function codesOf(type: TypeLike, source: unknown): string {
  const messages = mapper.tryMap(type, source).error?.messages ?? [];

  // Wording a message must be bounded too.
  return [...new Set(messages.map((message) => message.toJSON().code))].join();
}

const cases: Record<string, () => unknown> = {
  'a million levels': () => codesOf('json', nest(MILLION, 1)),
  'a million levels of JSON text': () => Source.json('['.repeat(MILLION) + ']'.repeat(MILLION)),
  'a million levels to write': () => createNormalizer().toJson(nest(MILLION, 1)),
  'a nest of overlapping unions': () => codesOf(union, nest(250, 'x')),

  'a million unknown keys'() {
    const keys = Array.from({ length: MILLION }, (_, index) => [`key${index}`, 1]);

    return codesOf('{}', Object.fromEntries(keys));
  },

  'a 100 MB string'() {
    const text = '1'.repeat(100 * MILLION);
    const types = ['email', 'uuid', 'url', 'date', 'bigint', t.string({ max: 9 })];

    return codesOf(t.tuple(...types), Array(types.length).fill(text));
  },

  'a circle'() {
    const circle: Record<string, unknown> = {};

    return codesOf('json', Object.assign(circle, { left: circle, right: circle }));
  },

  'a YAML alias bomb'() {
    const levels = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);

    return codesOf('json', Source.yaml(['a0: &a0 [x]', ...levels].join('\n')));
  },
};

try {
  console.log(cases[process.argv[2] ?? '']?.());
} catch (error) {
  if (!(error instanceof SourceError || error instanceof NormalizationError)) throw error;

  console.log(error.code);
}
