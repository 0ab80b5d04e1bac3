import { orderData } from '../order/data.js';
import { rows, type Receipt, type Welcome } from './data.js';
import type { Setup } from './server.js';

/** One route, as a client uses it. */
export interface Route {
  readonly title: string;
  readonly path: string;
  /** For a POST: the body that is timed, and one that a validating server must refuse. */
  readonly bodies?: { readonly good: unknown; readonly bad: unknown };
  readonly answer: (setup: Setup) => unknown;
  /** The most that Mapwright should cost, as a multiple of no validation. */
  readonly target: number;
}

const ORDERS = 100;

const orders = Array.from({ length: ORDERS }, (_, index) => orderData(index));
const spoiled = { ...orderData(ORDERS), items: [{ sku: 'SKU-1', quantity: 0, price: 1 }] };

export const routes: readonly Route[] = [
  {
    title: 'a POST of two fields',
    path: '/sign-up',
    bodies: { good: { name: 'Ada', age: 36 }, bad: { name: 'Ada', age: 0 } },
    answer: (): Welcome => ({ welcome: 'Ada, 36' }),
    target: 1.1,
  },
  {
    title: `a POST of ${ORDERS} orders`,
    path: '/orders',
    // The one bad item is in the last order, so a server must read them all to find it.
    bodies: { good: { orders }, bad: { orders: [...orders.slice(1), spoiled] } },
    answer: (setup): Receipt => ({ orders: ORDERS, dates: setup === 'no validation' ? 0 : ORDERS }),
    target: 1.15,
  },
  { title: `a GET of ${rows.length} plain rows`, path: '/rows', answer: () => rows, target: 1.3 },
  {
    title: `a GET of ${rows.length} rows with @Responds`,
    path: '/typed-rows',
    answer: () => rows,
    target: 0.9,
  },
];
