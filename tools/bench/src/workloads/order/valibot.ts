import * as v from 'valibot';
import { statuses } from './data.js';

const positiveInteger = v.pipe(v.number(), v.integer(), v.minValue(1));

export const valibotOrder = v.strictObject({
  id: v.string(),
  status: v.picklist(statuses),
  placedAt: v.pipe(v.string(), v.isoTimestamp(), v.toDate()),
  note: v.nullable(v.string()),
  customer: v.strictObject({
    id: positiveInteger,
    name: v.pipe(v.string(), v.nonEmpty()),
    verified: v.boolean(),
    address: v.strictObject({ street: v.string(), city: v.string(), postcode: v.string() }),
  }),
  items: v.array(v.strictObject({ sku: v.string(), quantity: positiveInteger, price: v.number() })),
  tags: v.array(v.string()),
});
