// Decimals, multiples and unique items.
import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import * as S from 'sury';
import * as z from 'zod';
import { parsedInputs } from '../../harness/index.js';
import { assertSameData } from '../mapping/same-data.js';
import type { EverydayWorkload } from './workload.js';

class Line {
  @Field(t.string({ min: 1 })) sku!: string;
  @Field(t.decimal({ scale: 2, min: 0 })) price!: string;
  @Field(t.number({ multipleOf: 0.25 })) hours!: number;
}

class Invoice {
  @Field(t.list(Line, { unique: 'sku' })) lines!: Line[];
  @Field(t.list(t.string(), { unique: true })) tags!: string[];
}

// The peers have no decimal or unique items, so they get the pattern and the `Set` that users write.
const PRICE = /^\d+(?:\.\d{1,2})?$/;

const zodInvoice = z.strictObject({
  lines: z
    .array(
      z.strictObject({
        sku: z.string().min(1),
        price: z.string().regex(PRICE),
        hours: z.number().multipleOf(0.25),
      }),
    )
    .refine((lines) => new Set(lines.map(({ sku }) => sku)).size === lines.length),
  tags: z.array(z.string()).refine((tags) => new Set(tags).size === tags.length),
});

const suryLine = S.strict(
  S.schema({
    sku: S.string.with(S.minLength, 1),
    price: S.string.with(S.pattern, PRICE),
    hours: S.number.with(S.multipleOf, 0.25),
  }),
);

const suryInvoice = S.strict(
  S.schema({
    lines: S.array(suryLine).with(
      S.refine,
      (lines) => new Set(lines.map(({ sku }) => sku)).size === lines.length,
    ),
    tags: S.array(S.string).with(S.refine, (tags) => new Set(tags).size === tags.length),
  }),
);

type InvoiceData = z.input<typeof zodInvoice>;

function invoiceData(index: number): InvoiceData {
  return {
    lines: Array.from({ length: 2 + (index % 4) }, (_, line) => ({
      sku: `SKU-${index + line}`,
      price: (((index + line) * 137) / 100).toFixed(2),
      hours: (1 + ((index + line) % 32)) / 4,
    })),
    tags: ['consulting', `client-${index % 50}`, `quarter-${index % 4}`],
  };
}

const line = { sku: 'A', price: '1.50', hours: 1 };

export const invoice: EverydayWorkload<InvoiceData> = {
  title: 'Map an invoice with decimals and unique lines',
  mapwright: Invoice,
  zod: zodInvoice,
  sury: suryInvoice,
  inputs: (count) => parsedInputs(count, invoiceData),
  verify: assertSameData,
  invalid: [
    { lines: [line, line], tags: [] },
    { lines: [line], tags: ['a', 'a'] },
    { lines: [{ ...line, price: '1.505' }], tags: [] },
    { lines: [{ ...line, price: '-1' }], tags: [] },
    { lines: [{ ...line, hours: 0.3 }], tags: [] },
    { lines: [{ ...line, extra: 1 }], tags: [] },
  ],
};
