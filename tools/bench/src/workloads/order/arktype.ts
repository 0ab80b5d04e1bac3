import { type } from 'arktype';
import { statuses } from './data.js';

export const arkOrder = type({
  id: 'string',
  status: type.enumerated(...statuses),
  placedAt: 'string.date.iso.parse',
  note: 'string | null',
  customer: {
    id: 'number.integer > 0',
    name: 'string > 0',
    verified: 'boolean',
    address: { street: 'string', city: 'string', postcode: 'string' },
  },
  items: type({ sku: 'string', quantity: 'number.integer > 0', price: 'number' }).array(),
  tags: 'string[]',
}).onDeepUndeclaredKey('reject');
