// Sury is left out, because it stops at the first fault.
import { deepStrictEqual, ok } from 'node:assert';
import { type } from 'arktype';
import { plainToInstance } from 'class-transformer';
import { validateSync, type ValidationError } from 'class-validator';
import * as v from 'valibot';
import * as z from 'zod';
import { aheadOf, parsedInputs, type Bench } from '../harness/index.js';
import { classValidatorOptions, usedMapper } from '../workloads/mapping/libraries.js';
import { arkOrder } from '../workloads/order/arktype.js';
import { OrderDto } from '../workloads/order/class-validator.js';
import { Order } from '../workloads/order/classes.js';
import { orderData } from '../workloads/order/data.js';
import { valibotOrder } from '../workloads/order/valibot.js';
import { zodOrder } from '../workloads/order/zod.js';

/** What an API sends back for each fault. */
interface Fault {
  readonly path: string | null;
  readonly message: string;
}

interface FaultyOrder {
  readonly items: readonly { readonly quantity: number }[];
}

function faultyOrder(index: number): FaultyOrder {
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

function verify(answer: unknown, { items }: FaultyOrder): void {
  const faults = answer as Fault[];
  const line = items.findIndex(({ quantity }) => quantity < 0);
  const paths = faults.map(({ path }) => path).sort();

  deepStrictEqual(paths, ['customer.name', `items.${line}.quantity`, 'status']);
  ok(faults.every(({ message }) => message.includes(' ')));
}

function flatten(errors: readonly ValidationError[], prefix = ''): Fault[] {
  return errors.flatMap(({ property, constraints = {}, children = [] }) => [
    ...Object.values(constraints).map((message) => ({ path: prefix + property, message })),
    ...flatten(children, `${prefix}${property}.`),
  ]);
}

export default async function (bench: Bench): Promise<void> {
  const mapper = usedMapper();
  const compiledZod = z.compile(zodOrder, { strict: true });

  const peers = [
    {
      name: 'ArkType',
      run(input: unknown): unknown {
        const result = arkOrder(input);

        return (
          result instanceof type.errors &&
          result.issues.map(({ path, message }) => ({ path: path.join('.'), message }))
        );
      },
    },
    {
      name: 'Valibot',
      run: (input: unknown) =>
        v
          .safeParse(valibotOrder, input)
          .issues?.map((issue) => ({ path: v.getDotPath(issue), message: issue.message })),
    },
    {
      name: 'zod, compiled',
      run: (input: unknown) =>
        compiledZod
          .safeParse(input)
          .error?.issues.map(({ path, message }) => ({ path: path.join('.'), message })),
    },
    {
      name: 'zod',
      run: (input: unknown) =>
        zodOrder
          .safeParse(input)
          .error?.issues.map(({ path, message }) => ({ path: path.join('.'), message })),
    },
    {
      name: 'class-validator',
      run: (input: unknown) =>
        flatten(validateSync(plainToInstance(OrderDto, input), classValidatorOptions.refused)),
    },
  ];

  function report(input: unknown): unknown {
    const result = mapper.tryMap(Order, input);

    return (
      !result.ok &&
      result.error.messages.map((fault) => ({ path: fault.path, message: fault.toString() }))
    );
  }

  await bench.race({
    title: 'Report three faults, with paths and text',
    inputs: parsedInputs(bench.size(500, 10), faultyOrder),
    contenders: [{ name: 'Mapwright', run: report }, ...peers],
    verify,
    targets: [
      aheadOf(
        'Mapwright',
        peers.map(({ name }) => name),
        2,
      ),
    ],
  });
}
