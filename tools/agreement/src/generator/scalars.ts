import { t, type TypeLike } from '@mapwright/core';
import { fromZod } from '@mapwright/zod';
import fc from 'fast-check';
import * as z from 'zod';
import { ONE, sample, strays, type Sample, type Trait } from './sample.js';

/** These would break out of generated code that failed to escape them. */
export const HOSTILE_TEXTS = ['"]; throw 1; //', "'", '\\', '\n\u2028', '${run}', '*/', '\ud800'];

const UUID = '123e4567-e89b-42d3-a456-426614174000';

const shortTexts = fc.string({ unit: fc.constantFrom('a', 'B', ' ', '😀'), maxLength: 4 });

const anyTexts = fc.oneof(
  { arbitrary: shortTexts, weight: 4 },
  { arbitrary: fc.string({ unit: 'binary' }), weight: 4 },
  fc.constantFrom(...HOSTILE_TEXTS),
  // Long enough to meet the end of a buffer or a chunk.
  fc.tuple(shortTexts, fc.nat(12_000)).map(([text, count]) => text.repeat(count)),
);

const halves = fc.integer({ min: -1, max: 8 }).map((count) => count / 2);

const floats = fc
  .oneof(
    halves,
    fc.double({ noNaN: true, noDefaultInfinity: true, min: -1e15, max: 1e15 }),
    fc.integer().map((cents) => cents / 100),
  )
  .map((number) => number + 0);

const moments = fc
  .date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
  .map((date) => date.toISOString());

/** Each admits 1, which is what a converter makes of `ONE`. */
export const bounds = fc.record({
  min: fc.constantFrom(undefined, 0, 1),
  max: fc.constantFrom(undefined, 1, 2, 3),
});

function scalar(
  label: string,
  type: TypeLike,
  inputs: fc.Arbitrary<unknown> | readonly unknown[],
  example?: unknown,
  ...traits: Trait[]
): Sample {
  const arbitrary = inputs instanceof fc.Arbitrary ? inputs : fc.constantFrom(...inputs);

  return sample({ label, type, inputs: arbitrary, example, traits });
}

export const INT = scalar('int', t.int(), fc.oneof(fc.nat(200), fc.maxSafeInteger()), 7);

const price = z.object({ cents: z.int().transform((euros) => euros * 100) });

const fixed = [
  scalar('string', t.string(), anyTexts, 'default'),
  INT,
  scalar('int, or its word', t.int(), [2, 2, ONE], 7),
  scalar('float', t.number(), floats, 0.5),
  scalar('float, or a word', t.number(), [2.5, 2.5, ONE], 0.5),
  scalar('bool', t.boolean(), [true, false], true),
  scalar('pattern', t.string({ pattern: /^a.$/u }), ['a😀', 'aB', 'Ba']),
  scalar('numeric', 'numeric-string', ['12', '-1.5', '1e3', '0x1F', '12abc', '.5', '5.', '+1']),
  scalar('bigint', t.bigint(), ['12', '-12', 12, '1.5', '12345678901234567890', '+1', '007'], 5n),
  scalar('literal', t.literal('a', 1, 2.5, true, null), ['a', 1, 2.5, true, false, null], 'a'),
  scalar('hostile literal', t.literal(0, ...HOSTILE_TEXTS), [0, ...HOSTILE_TEXTS]),
  scalar('enum', t.enum({ A: 'a', B: 'b' }), ['a', 'b', 'A'], 'b'),
  scalar('email', t.email(), ['ada@example.com', 'ada@']),
  scalar('uuid', t.uuid(), [UUID, UUID.toUpperCase(), UUID.slice(1)]),
  scalar('url', t.url(), ['https://example.com/a?b', 'example.com']),
  scalar('URL', URL, ['https://example.com/a?b', 'example.com']),
  scalar('date', t.date(), moments, new Date(0)),
  scalar('date, any way', t.date(), [
    '2024-02-29',
    '2023-02-29',
    '2024-02-29T10:00:00+01:00',
    '2024',
    1.7e9,
  ]),
  scalar('day', t.day(), ['2024-02-29', '2023-02-29', '2024-02-29T10:00:00Z'], '2000-01-01'),
  scalar('time', t.time(), ['09:30', '23:59:59', '24:00', '9:30']),
  scalar('decimal', t.decimal(), ['19.90', '-0.5', 19.9, 1e-7, '1e3', '.5'], '0'),
  scalar('whole decimal', t.decimal({ scale: 0 }), ['19', 19, '19.0', 19.5]),
  scalar(
    'price',
    t.decimal({ scale: 2, min: '0.01' }),
    ['19.90', 19.9, '0.001', 0, '0'],
    '1',
    'narrowed',
  ),
  scalar(
    'day of 2024',
    t.day({ min: '2024-01-01', max: '2024-12-31' }),
    ['2024-01-01', '2024-12-31', '2025-01-01'],
    undefined,
    'narrowed',
  ),
  scalar(
    'past date',
    t.date({ max: () => new Date(0) }),
    ['1970-01-01', '1969-07-20T20:17:00Z', '2024-02-29'],
    undefined,
    'narrowed',
  ),
  scalar('quarters', t.number({ multipleOf: 0.25 }), [1, 2.5, 0.75, 0.1], 0.5),
  scalar('uuid 4', t.uuid({ version: 4 }), [
    UUID,
    UUID.replace('-42', '-12'),
    UUID.replace('-a4', '-c4'),
  ]),
  scalar(
    'any email',
    t.email({ international: true }),
    ['zoë@bücher.example', 'ada@example.com', 'zoë@'],
    undefined,
    'narrowed',
  ),
  scalar(
    'loose url',
    t.url({ requireProtocol: false }),
    ['example.com/a', 'https://example.com', 'a'],
    undefined,
    'narrowed',
  ),
  scalar(
    'format',
    t.format('ipv4', (text) => text === '10.0.0.1'),
    ['10.0.0.1', '10.0.0.1', '10.0.0'],
  ),
  scalar('instance', t.instance(Array), [[1], ['a'], {}], undefined, 'narrowed', 'open'),
  scalar(
    'date as a day',
    t.date({ formats: ['yyyy-MM-dd'] }),
    ['2024-02-29', '2023-02-29'],
    undefined,
    'one-way',
  ),
  scalar(
    'even',
    t.refine('int', (count) => count % 2 === 0),
    [0, 2, 3],
    2,
    'narrowed',
  ),
  scalar('json', t.json(), strays('json'), undefined, 'open'),
  scalar('mixed', t.unknown(), strays('json'), undefined, 'open'),
  scalar('zod text', z.string().min(2), ['ab', 'abc', 'a']),
  scalar('zod default', fromZod(z.boolean().default(true)), [true, false]),
  scalar('zod date', fromZod(z.strictObject({ at: z.date() })), [{ at: '2024-02-29T10:00:00Z' }]),
  scalar(
    'zod transform',
    fromZod(price),
    [{ cents: 2 }, { cents: 2, b: 1 }],
    undefined,
    'one-way',
    'open',
  ),
];

export const scalars: fc.Arbitrary<Sample> = fc.oneof(
  { arbitrary: fc.constantFrom(...fixed), weight: 6 },
  bounds.chain((each) => {
    const label = JSON.stringify(each);

    return fc.constantFrom(
      scalar(`string${label}`, t.string(each), shortTexts),
      scalar(`int${label}`, t.int(each), halves, 1),
      scalar(`float${label}`, t.number(each), halves, 1),
      scalar(`open float${label}`, t.number({ gt: each.min, lt: each.max, min: 0.5 }), halves),
    );
  }),
);
