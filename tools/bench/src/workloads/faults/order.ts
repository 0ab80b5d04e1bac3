// An order with an unknown status, an empty name and a negative quantity.
import type { Mapper } from '@mapwright/core';
import { plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';
import * as v from 'valibot';
import * as z from 'zod';
import type { Contender } from '../../harness/index.js';
import { classValidatorOptions } from '../mapping/libraries.js';
import { arkOrder } from '../order/arktype.js';
import { OrderDto } from '../order/class-validator.js';
import { Order } from '../order/classes.js';
import { orderData } from '../order/data.js';
import { valibotOrder } from '../order/valibot.js';
import { zodOrder } from '../order/zod.js';
import {
  arkTypeFaults,
  assertFaultsAt,
  classValidatorFaults,
  mapwrightFaults,
  valibotFaults,
  zodFaults,
} from './reports.js';

interface FaultyOrder {
  readonly items: readonly { readonly quantity: number }[];
}

export function faultyOrder(index: number): FaultyOrder {
  const order = orderData(index);
  const faults = {
    status: `lost-${index}`,
    customer: { ...order.customer, name: '' },
    items: order.items.map((item, line) =>
      line === index % 5 ? { ...item, quantity: -1 - index } : item,
    ),
  };

  return { ...order, ...faults };
}

export function verifyOrderFaults(report: unknown, { items }: FaultyOrder): void {
  const line = items.findIndex(({ quantity }) => quantity < 0);

  assertFaultsAt(report, ['customer.name', `items.${line}.quantity`, 'status']);
}

/** Mapwright, then its peers. */
export function orderReporters(mapper: Mapper): Contender<unknown>[] {
  const compiledZod = z.compile(zodOrder, { strict: true });

  return [
    { name: 'Mapwright', run: (input) => mapwrightFaults(mapper.tryMap(Order, input)) },
    { name: 'ArkType', run: (input) => arkTypeFaults(arkOrder(input)) },
    { name: 'Valibot', run: (input) => valibotFaults(v.safeParse(valibotOrder, input)) },
    { name: 'zod, compiled', run: (input) => zodFaults(compiledZod.safeParse(input)) },
    { name: 'zod', run: (input) => zodFaults(zodOrder.safeParse(input)) },
    {
      name: 'class-validator',
      run: (input) =>
        classValidatorFaults(
          validateSync(plainToInstance(OrderDto, input), classValidatorOptions.refused),
        ),
    },
  ];
}
