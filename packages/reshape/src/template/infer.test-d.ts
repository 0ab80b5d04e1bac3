import { t } from '@mapwright/core';
import {
  DROP,
  fieldMap,
  get,
  grab,
  KEEP,
  lexicon,
  parseFieldMap,
  pipe,
  reshape,
  SKIP,
} from '@mapwright/reshape';
import { expectTypeOf, it } from 'vitest';

interface Person {
  age: number;
}

class Contact {
  name = '';
}

it('infers the result of a template', () => {
  const mapping = reshape({
    version: 2,
    name: get(['given', 'family']).join(' '),
    skills: get('skills').split(',').each(pipe().trim().ifEmpty(SKIP).lower()).sort(),
    address: { city: get('home.city', { default: 'unknown' }), raw: get('home') },
    id: get('id').required().toInt(),
    born: get('born').toDate(),
    badge: (source) => (source.verified ? ('gold' as const) : SKIP),
    adult: (source: Person) => source.age >= 18,
    lines: get('items')
      .each({ sku: get('sku').toText().ifEmpty(DROP.THIS_OBJECT) })
      .default([]),
    note: get('note').trim().default(KEEP(null)),
    state: get('state')
      .lookup(lexicon({ A: 'active' }))
      .default('other'),
  });

  expectTypeOf(mapping({})).toEqualTypeOf<{
    version: 2;
    name: string;
    skills?: string[];
    address: { city: string; raw?: unknown };
    id: number;
    born?: Date;
    badge?: 'gold';
    adult: boolean;
    lines: { sku?: string }[];
    note: string | null;
    state: 'active' | 'other';
  }>();
});

it('types a chain step by step', () => {
  const lengths = get('a')
    .split(',')
    .each((word) => word.length);

  expectTypeOf(lengths({})).toEqualTypeOf<number[] | null | undefined>();
  expectTypeOf(
    pipe<string>()
      .trim()
      .call((text) => text.length)(''),
  ).toEqualTypeOf<number>();
  expectTypeOf(get('a').as('list<int>').first().default(0)({})).toEqualTypeOf<number>();
  expectTypeOf(get('a').required().toFloat().multiply(get('b').toInt())({})).toEqualTypeOf<
    number | null | undefined
  >();
});

it('infers the result of a function, a nested mapping and array.map', () => {
  const inner = reshape((source) => ({
    latest: grab<string>(source, 'visits[-1]'),
    at: new Date(),
  }));

  expectTypeOf([{}].map(inner)).toEqualTypeOf<{ latest?: string; at: Date }[]>();
  expectTypeOf(reshape({ inner })({}).inner.at).toEqualTypeOf<Date>();
  expectTypeOf(grab({}, 'a', { default: 1 })).toEqualTypeOf<unknown>();
});

it('follows the options', () => {
  expectTypeOf(reshape({ name: get('n') }, { output: Contact })({})).toEqualTypeOf<Contact>();
  expectTypeOf(reshape({ a: get('a').trim() }, { removeEmpty: false })({})).toEqualTypeOf<{
    a?: string | null;
  }>();
  expectTypeOf(parseFieldMap('', { output: t.shape({ id: t.int() }) })({})).toEqualTypeOf<{
    id: number;
  }>();
  expectTypeOf(parseFieldMap('')({})).toEqualTypeOf<Record<string, unknown>>();
});

it('infers the result of a field map', () => {
  const mapping = fieldMap(
    {
      name: 'Name',
      email: ['Contact.Email', 'lowercase'],
      revenue: { target: 'Revenue', transform: ['strip', 'float'], default: 0 },
      since: { target: 'Since', type: 'date' },
      code: ['Size', 'size'],
    },
    {
      transforms: { size: (text: string) => text.length },
      conditions: {
        Adult: (source: Person) => source.age >= 18,
        Known: (source) => 'id' in source,
      },
      hooks: [{ beforeWrite: (_value, context) => context.path }],
    },
  );

  expectTypeOf(mapping({})).toEqualTypeOf<{
    Name?: unknown;
    Contact?: { Email?: string };
    Revenue: number;
    Since?: Date;
    Size?: number;
    Adult: boolean;
    Known: boolean;
  }>();
});

it('lets a hook say what its value and its state are', () => {
  const audit = (seen: readonly string[]): number => seen.length;

  const mapping = reshape(
    { names: get<string[]>('people.*.name') },
    {
      hooks: [
        {
          beforeAll: (context) => context.set('seen', []),
          afterAll: (context) => audit(context.get('seen')),
        },
        { source: 'people.*.name', beforeTransform: (name: string) => name.trim() },
        { target: 'password', beforeWrite: () => SKIP },
      ],
    },
  );

  expectTypeOf(mapping({})).toEqualTypeOf<{ names?: string[] }>();
});
