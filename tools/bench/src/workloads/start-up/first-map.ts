// A fresh process: replies with the milliseconds to import a library, declare the order and map one.
import { deepStrictEqual } from 'node:assert';
import { plain, reply } from '../../harness/index.js';
import { mappedOrder, orderData } from '../order/data.js';

const order = orderData(1);

const firstMaps = {
  async Mapwright(): Promise<unknown> {
    const { MapperBuilder } = await import('@mapwright/core');
    const { Order } = await import('../order/classes.js');

    return new MapperBuilder().mapper().map(Order, order);
  },

  async zod(): Promise<unknown> {
    const { zodOrder } = await import('../order/zod.js');

    return zodOrder.parse(order);
  },

  async Valibot(): Promise<unknown> {
    const { parse } = await import('valibot');
    const { valibotOrder } = await import('../order/valibot.js');

    return parse(valibotOrder, order);
  },

  async 'class-validator'(): Promise<unknown> {
    const { plainToInstance } = await import('class-transformer');
    const { validateSync } = await import('class-validator');
    const { OrderDto } = await import('../order/class-validator.js');
    const instance = plainToInstance(OrderDto, order);

    return validateSync(instance).length === 0 && instance;
  },
};

/** What this script takes as its argument. */
export type Library = keyof typeof firstMaps;

const start = performance.now();
const result = await firstMaps[process.argv[2] as Library]();
const elapsed = performance.now() - start;

deepStrictEqual(plain(result), mappedOrder(order));
reply(elapsed);
