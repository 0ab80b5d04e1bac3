import { parsedInputs } from '../../harness/index.js';

export const statuses = ['pending', 'paid', 'shipped'] as const;

export type Status = (typeof statuses)[number];

/** An order as it is sent: about 480 bytes of JSON with five items. */
export interface OrderData {
  id: string;
  status: Status;
  placedAt: string;
  note: string | null;
  customer: {
    id: number;
    name: string;
    verified: boolean;
    address: { street: string; city: string; postcode: string };
  };
  items: { sku: string; quantity: number; price: number }[];
  tags: string[];
}

const cities = ['Lisbon', 'Oslo', 'Kraków', 'Leeds', 'Turin'];
const tags = ['gift', 'express', 'fragile', 'repeat', 'trade', 'sale', 'web'];

/** The items of a list in turn, over and over. */
export function cycle<Item>(items: readonly Item[], index: number): Item {
  return items[index % items.length] as Item;
}

/** The order of that number. No two are alike. */
export function orderData(index: number, itemCount = 5): OrderData {
  return {
    id: `ord_${100_000 + index}`,
    status: cycle(statuses, index),
    placedAt: new Date(Date.UTC(2024, 0, 1) + index * 37_123_457).toISOString(),
    note: index % 2 === 0 ? null : `Leave at door ${index}`,
    customer: {
      id: 1 + index * 7,
      name: `Customer ${index}`,
      verified: index % 5 !== 0,
      address: {
        street: `${1 + (index % 200)} Mill Lane`,
        city: cycle(cities, index),
        postcode: String(10_000 + ((index * 131) % 90_000)),
      },
    },
    items: Array.from({ length: itemCount }, (_, line) => ({
      sku: `SKU-${1000 + ((index * 17 + line * 271) % 9000)}`,
      quantity: 1 + ((index + line) % 9),
      price: (199 + ((index * 53 + line * 977) % 9800)) / 100,
    })),
    tags: [cycle(tags, index), cycle(tags, index + 3)],
  };
}

/** `count` distinct orders, from `JSON.parse`. */
export function orderInputs(count: number, itemCount = 5): OrderData[] {
  return parsedInputs(count, (index) => orderData(index, itemCount));
}

/** What an order maps to, as plain objects. */
export function mappedOrder(data: OrderData): Omit<OrderData, 'placedAt'> & { placedAt: Date } {
  return { ...data, placedAt: new Date(data.placedAt) };
}
