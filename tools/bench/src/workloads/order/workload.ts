import type { Workload } from '../mapping/workload.js';
import { arkOrder } from './arktype.js';
import { OrderDto } from './class-validator.js';
import { Order } from './classes.js';
import { mappedOrder, orderData, orderInputs, type OrderData } from './data.js';
import { suryOrder } from './sury.js';
import { valibotOrder } from './valibot.js';
import { zodOrder } from './zod.js';

const order = orderData(1);
const { customer } = order;
const [item] = order.items;

export const orders: Workload<OrderData> = {
  mapwright: Order,
  sury: suryOrder,
  zod: zodOrder,
  arktype: arkOrder,
  valibot: valibotOrder,
  classValidator: () => OrderDto,
  unknownKeys: 'refused',
  inputs: orderInputs,
  expected: mappedOrder,
  invalid: [
    { ...order, extra: 1 },
    { ...order, status: 'lost' },
    { ...order, placedAt: 'yesterday' },
    { ...order, note: 1 },
    { ...order, tags: [1] },
    { ...order, customer: { ...customer, id: 0 } },
    { ...order, customer: { ...customer, name: '' } },
    { ...order, customer: { ...customer, address: { ...customer.address, extra: 1 } } },
    { ...order, items: [{ ...item, quantity: 1.5 }] },
    { ...order, items: [{ ...item, price: '1' }] },
    { ...order, items: [{ ...item, extra: 1 }] },
  ],
};
