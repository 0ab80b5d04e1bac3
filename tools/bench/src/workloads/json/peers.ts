// Each peer is told the order's shape and none of its bounds, which the normalizer doesn't check either.
import fastJson from 'fast-json-stringify';
import * as S from 'sury';
import { statuses } from '../order/data.js';

function object(properties: Record<string, fastJson.Schema>): fastJson.Schema {
  return { type: 'object', properties, required: Object.keys(properties) };
}

const string = { type: 'string' } as const;
const integer = { type: 'integer' } as const;

const orderSchema = object({
  id: string,
  status: string,
  placedAt: { type: 'string', format: 'date-time' },
  note: { type: 'string', nullable: true },
  customer: object({
    id: integer,
    name: string,
    verified: { type: 'boolean' },
    address: object({ street: string, city: string, postcode: string }),
  }),
  items: {
    type: 'array',
    items: object({ sku: string, quantity: integer, price: { type: 'number' } }),
  },
  tags: { type: 'array', items: string },
});

export const fastJsonOrder = fastJson(orderSchema);
export const fastJsonOrders = fastJson({ type: 'array', items: orderSchema });

const suryOrder = S.schema({
  id: S.string,
  status: S.union([...statuses]),
  placedAt: S.date,
  note: S.union([S.string, null]),
  customer: {
    id: S.integer,
    name: S.string,
    verified: S.boolean,
    address: { street: S.string, city: S.string, postcode: S.string },
  },
  items: S.array(S.schema({ sku: S.string, quantity: S.integer, price: S.number })),
  tags: S.array(S.string),
});

export const suryOrderJson = S.encodeOrThrow(suryOrder, S.jsonString);
export const suryOrdersJson = S.encodeOrThrow(S.array(suryOrder), S.jsonString);
