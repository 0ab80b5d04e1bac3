// Groups of fields with a rule across them. No other generated field has one of their names.
import { t, type FieldDeclaration, type TypeLike } from '@mapwright/core';
import fc from 'fast-check';
import type { Field } from './fields.js';
import { sample, SECRET, type Trait } from './sample.js';

function field(
  name: string,
  type: TypeLike,
  values: readonly unknown[],
  options: FieldDeclaration & Pick<Field, 'initial'> & { readonly traits?: Trait[] } = {},
): Field {
  const { initial, traits, ...declaration } = options;
  const label = JSON.stringify({ ...declaration, initial });
  const inputs = fc.constantFrom(...values);

  return {
    name,
    sample: sample({ type, label, inputs, ...(traits && { traits }) }),
    declaration: { ...declaration, type },
    initial,
  };
}

const KIND = t.literal('person', 'company');
const KINDS = ['person', 'company'];

const kinds = fc.constantFrom(
  field('kind', KIND, KINDS),
  field('kind', t.optional(KIND), KINDS, { key: 'the kind' }),
  field('kind', t.optional(KIND, 'company'), KINDS),
  field('kind', t.optional(KIND, 'person'), KINDS),
);

const requiredIf = [{ field: 'kind', is: 'company' }];

const vats = fc.constantFrom(
  field('vat', t.optional('string'), ['DE1'], { requiredIf }),
  field('vat', t.nullable('string'), ['DE1', 'DE2', null], { requiredIf }),
  field('vat', t.optional('?string', null), ['DE1', 'DE2', null], { requiredIf, key: 'the vat' }),
  field('vat', t.optional('?string', 'DE0'), ['DE1', 'DE2', null], { requiredIf }),
);

const confirmed = fc.constantFrom(
  [
    field('code', t.int(), [1]),
    field('again', t.int(), [1, 1, 1, 2], { sameAs: 'code', traits: ['narrowed'] }),
  ],
  [
    field('pin', t.string(), [SECRET], { secret: true, traits: ['one-way', 'narrowed'] }),
    field('again', t.string(), [SECRET, SECRET, SECRET, `${SECRET}?`], { sameAs: 'pin' }),
  ],
);

export const crossFields: fc.Arbitrary<readonly Field[]> = fc.oneof(
  { arbitrary: fc.constant([]), weight: 5 },
  { arbitrary: fc.tuple(kinds, vats), weight: 2 },
  confirmed,
);
