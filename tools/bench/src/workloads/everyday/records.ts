// Records: one whose keys differ between inputs, and one that always has the same few.
import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import * as S from 'sury';
import * as z from 'zod';
import { parsedInputs } from '../../harness/index.js';
import { assertSameData } from '../mapping/same-data.js';
import { cycle } from '../order/data.js';
import type { EverydayWorkload } from './workload.js';

/** A prime number of keys, so that eight steps of any one length never meet a key twice. */
const warehouses = Array.from({ length: 41 }, (_, index) => `depot_${index}`);

function stockData(index: number): Record<string, number> {
  const step = 1 + (Math.floor(index / warehouses.length) % 40);

  return Object.fromEntries(
    Array.from({ length: 8 }, (_, position) => [
      cycle(warehouses, index + position * step),
      (index * 31 + position * 7) % 5000,
    ]),
  );
}

export const stockLevels: EverydayWorkload<Record<string, number>> = {
  title: 'Map a record of eight integers',
  mapwright: t.record(t.string(), t.int()),
  zod: z.record(z.string(), z.int()),
  sury: S.record(S.integer),
  inputs: (count) => parsedInputs(count, stockData),
  verify: assertSameData,
  invalid: [null, 'depot_1', { depot_1: 1.5 }, { depot_1: 1, depot_2: '2' }],
};

class Translation {
  @Field(t.string({ min: 1 })) title!: string;
  @Field() summary!: string;
}

class Product {
  @Field() sku!: string;
  @Field(t.int({ min: 0 })) cents!: number;
  @Field(t.record(t.string(), Translation)) translations!: Record<string, Translation>;
}

function productData(index: number): object {
  return {
    sku: `SKU-${1000 + index}`,
    cents: 199 + ((index * 53) % 9800),
    translations: {
      en: { title: `Chair ${index}`, summary: `An oak chair, model ${index}.` },
      de: { title: `Stuhl ${index}`, summary: `Ein Stuhl aus Eiche, Modell ${index}.` },
      fr: { title: `Chaise ${index}`, summary: `Une chaise en chêne, modèle ${index}.` },
    },
  };
}

const validProduct = productData(1);

export const product: EverydayWorkload = {
  title: 'Map a DTO with a record of translations',
  mapwright: Product,
  zod: z.strictObject({
    sku: z.string(),
    cents: z.int().min(0),
    translations: z.record(
      z.string(),
      z.strictObject({ title: z.string().min(1), summary: z.string() }),
    ),
  }),
  sury: S.strict(
    S.schema({
      sku: S.string,
      cents: S.integer.with(S.gte, 0),
      translations: S.record(
        S.strict(S.schema({ title: S.string.with(S.nonEmpty), summary: S.string })),
      ),
    }),
  ),
  inputs: (count) => parsedInputs(count, productData),
  verify: assertSameData,
  invalid: [
    { ...validProduct, extra: 1 },
    { ...validProduct, cents: -1 },
    { ...validProduct, translations: { en: 'Chair' } },
    { ...validProduct, translations: { en: { title: 'Chair' } } },
    { ...validProduct, translations: { en: { title: '', summary: '' } } },
    { ...validProduct, translations: { en: { title: 'Chair', summary: '', extra: 1 } } },
  ],
};
