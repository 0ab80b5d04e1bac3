// typia checks a value and builds nothing, so only the `Date` is made here.
import typia, { type tags } from 'typia';
import type { Status } from './data.js';

type PositiveInteger = number & tags.Type<'int64'> & tags.ExclusiveMinimum<0>;

interface SentOrder {
  id: string;
  status: Status;
  placedAt: string & tags.Format<'date-time'>;
  note: string | null;
  customer: {
    id: PositiveInteger;
    name: string & tags.MinLength<1>;
    verified: boolean;
    address: { street: string; city: string; postcode: string };
  };
  items: { sku: string; quantity: PositiveInteger; price: number }[];
  tags: string[];
}

const assertOrder = typia.createAssertEquals<SentOrder>();

export function readWithTypia(input: unknown): object {
  const order = assertOrder(input);

  return { ...order, placedAt: new Date(order.placedAt) };
}
