import * as S from 'sury';
import { statuses } from './data.js';

const positiveInteger = S.integer.with(S.gt, 0);

// `deepStrict` doesn't reach into a list.
const item = S.strict(S.schema({ sku: S.string, quantity: positiveInteger, price: S.number }));

export const suryOrder = S.deepStrict(
  S.schema({
    id: S.string,
    status: S.union([...statuses]),
    placedAt: S.isoDateTime.with(S.to, S.date),
    note: S.nullable(S.string),
    customer: {
      id: positiveInteger,
      name: S.string.with(S.nonEmpty),
      verified: S.boolean,
      address: { street: S.string, city: S.string, postcode: S.string },
    },
    items: S.array(item),
    tags: S.array(S.string),
  }),
);
