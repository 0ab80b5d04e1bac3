// Users' callbacks of every kind. Each logs its calls, and accepts or refuses by its argument alone.
import { inspect } from 'node:util';
import { InputError, t, type Check, type Converter, type KeyConverter } from '@mapwright/core';
import fc from 'fast-check';
import { sample, type Sample } from './sample.js';
import { scalars } from './scalars.js';

/** Every call of a callback, in order, with its arguments. A test empties it. */
export const calls: string[] = [];

/** Logs a call, and returns a number from 0 to 9 that depends only on the first argument. */
export function called(name: string, ...values: unknown[]): number {
  const shown = values.map((value) => inspect(value, { depth: null, maxStringLength: 40 }));

  calls.push(`${name}(${shown.join(', ')})`);

  return Array.from(shown[0] ?? '').reduce((sum, each) => sum + each.charCodeAt(0), 0) % 10;
}

/** Logs a call. Throws for a tenth of all values, and returns `false` for another tenth. */
export function judged(name: string, ...values: unknown[]): boolean {
  const roll = called(name, ...values);

  if (roll === 0) throw new InputError(`Refused by ${name}.`);

  return roll !== 1;
}

const CONVERTERS: Record<string, Converter> = {
  trims: { from: 'string', convert: (text, next) => next((text as string).trim()) },
  passes: { convert: (_value, next) => next() },
  skipsNext: { from: 'string|float', convert: (value) => value },
  drops: { from: 'bool', convert: (_value, next) => next(undefined) },
  forgets: { from: t.literal(2, 'a'), convert: (_value, next) => void next() },
  retries: {
    convert(value, next) {
      try {
        return next(value);
      } catch {
        return next(1);
      }
    },
  },
  refined: {
    from: t.refine('int', (count) => called('from', count) > 4),
    convert: (count, next) => next(String(count)),
  },
  copies: { from: 'list<mixed>', convert: (list, next) => next([...(list as unknown[])]) },
};

export const converters: fc.Arbitrary<Converter[]> = fc
  .shuffledSubarray(Object.entries(CONVERTERS), { maxLength: 2 })
  .map((entries) =>
    entries.map(([name, converter]) => ({
      ...converter,
      convert(value, next, site) {
        judged(name, value);

        return converter.convert(value, next, site);
      },
    })),
  );

/** `names` are those of the fields that a check may send its message to. */
export function checks(names: readonly string[]): fc.Arbitrary<Check[]> {
  const check = fc.record({
    callback: fc.constantFrom<Check['callback']>(
      (...values) => judged('check', ...values),
      (...values) => Promise.resolve().then(() => judged('async check', ...values)),
    ),
    path: fc.constantFrom(undefined, undefined, ...names),
  });

  return fc.array(check, { maxLength: 2 });
}

function readKey(key: string): string {
  if (key === 'other') throw new InputError('Refused by the key converter.');

  return key.replace(/^_/, '');
}

export const keyConverters: fc.Arbitrary<KeyConverter[]> = fc.constantFrom<KeyConverter[]>(
  [],
  [],
  [{ read: readKey, pure: true }],
  [{ read: (key) => (called('key', key), readKey(key)) }],
  [{ read: (key) => (called('key', key), key === 'a' ? 'b' : key.replace(/^_/, '')) }],
);

export function refined(inner: Sample): Sample {
  const type = t.refine(inner.type, (value) => judged('refine', value));

  return sample({ type, label: `refined(${inner.label})`, inputs: inner.inputs }, inner);
}

export function uniqueByCallback(item: Sample): Sample {
  const type = t.list(item.type, { unique: (value) => judged('unique', value) || value });
  const inputs = fc.array(item.inputs, { maxLength: 3 });

  return sample({ type, label: `unique(${item.label})`, inputs }, item);
}

/** Scalars whose own rules call the user's code. */
export const testedScalars: fc.Arbitrary<Sample> = fc.constantFrom(
  sample({
    type: t.format('judged', (text) => judged('format', text), { pattern: /^[a-l]/ }),
    label: 'judged format',
    inputs: fc.constantFrom(...'a b c d e f g h i j k l m n'.split(' ')),
  }),
  sample({
    type: t.day({ min: () => (called('bound'), '2024-01-01') }),
    label: 'bounded day',
    inputs: fc.constantFrom('2023-12-31', '2024-01-01', '2024-02-29'),
  }),
);

/** Unions of two or three scalars, some of them refined, and now and then one other type. */
export function scalarUnions(child: fc.Arbitrary<Sample>): fc.Arbitrary<Sample> {
  const member = fc.oneof(
    { arbitrary: scalars, weight: 4 },
    { arbitrary: scalars.map(refined), weight: 3 },
    testedScalars,
    child,
  );

  return fc.array(member, { minLength: 2, maxLength: 3 }).map((members) =>
    sample(
      {
        type: t.union(...members.map(({ type }) => type)),
        label: `(${members.map(({ label }) => label).join(' | ')})`,
        inputs: fc.oneof(...members.map(({ inputs }) => inputs)),
      },
      ...members,
    ),
  );
}
