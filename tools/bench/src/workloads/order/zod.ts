import * as z from 'zod';
import { statuses } from './data.js';

export const zodOrder = z.strictObject({
  id: z.string(),
  status: z.enum(statuses),
  placedAt: z.iso.datetime({ offset: true }).transform((text) => new Date(text)),
  note: z.string().nullable(),
  customer: z.strictObject({
    id: z.int().positive(),
    name: z.string().min(1),
    verified: z.boolean(),
    address: z.strictObject({ street: z.string(), city: z.string(), postcode: z.string() }),
  }),
  items: z.array(
    z.strictObject({ sku: z.string(), quantity: z.int().positive(), price: z.number() }),
  ),
  tags: z.array(z.string()),
});
