// Objects that constructors build. The peers build the same instances in a transform.
import { deepStrictEqual } from 'node:assert';
import { InputError, t } from '@mapwright/core';
import { Constructor } from '@mapwright/decorators';
import * as S from 'sury';
import * as z from 'zod';
import { parsedInputs } from '../../harness/index.js';
import { cycle } from '../order/data.js';
import type { EverydayWorkload } from './workload.js';

const currencies = ['EUR', 'GBP', 'USD'] as const;

type Currency = (typeof currencies)[number];

@Constructor(['cents', t.int({ min: 0 })], ['currency', t.literal(...currencies)])
class Money {
  constructor(
    readonly cents: number,
    readonly currency: Currency,
  ) {}
}

@Constructor(['sku', t.string()], ['quantity', t.int({ min: 1 })], ['price', Money])
class Line {
  constructor(
    readonly sku: string,
    readonly quantity: number,
    readonly price: Money,
  ) {}
}

@Constructor(['id', t.string()], ['lines', t.list(Line)])
class Cart {
  constructor(
    readonly id: string,
    readonly lines: Line[],
  ) {}
}

const zodMoney = z
  .strictObject({ cents: z.int().min(0), currency: z.enum(currencies) })
  .transform(({ cents, currency }) => new Money(cents, currency));

const zodLine = z
  .strictObject({ sku: z.string(), quantity: z.int().min(1), price: zodMoney })
  .transform(({ sku, quantity, price }) => new Line(sku, quantity, price));

const suryMoney = S.strict(
  S.schema({ cents: S.integer.with(S.gte, 0), currency: S.union([...currencies]) }),
).with(S.to, S.instance(Money), ({ cents, currency }) => new Money(cents, currency));

const suryLine = S.strict(
  S.schema({ sku: S.string, quantity: S.integer.with(S.gte, 1), price: suryMoney }),
).with(S.to, S.instance(Line), ({ sku, quantity, price }) => new Line(sku, quantity, price));

interface CartData {
  id: string;
  lines: { sku: string; quantity: number; price: { cents: number; currency: Currency } }[];
}

function cartData(index: number): CartData {
  return {
    id: `cart_${index}`,
    lines: Array.from({ length: 5 }, (_, line) => ({
      sku: `SKU-${1000 + ((index * 17 + line * 271) % 9000)}`,
      quantity: 1 + ((index + line) % 9),
      price: {
        cents: 199 + ((index * 53 + line * 977) % 9800),
        currency: cycle(currencies, index),
      },
    })),
  };
}

function builtCart({ id, lines }: CartData): Cart {
  return new Cart(
    id,
    lines.map(
      ({ sku, quantity, price }) => new Line(sku, quantity, new Money(price.cents, price.currency)),
    ),
  );
}

const validPrice = { cents: 100, currency: 'EUR' };
const validLine = { sku: 'SKU-1000', quantity: 1, price: validPrice };

export const cart: EverydayWorkload<CartData> = {
  title: 'Construct five lines of value objects, three levels deep',
  mapwright: Cart,
  zod: z
    .strictObject({ id: z.string(), lines: z.array(zodLine) })
    .transform(({ id, lines }) => new Cart(id, lines)),
  sury: S.strict(S.schema({ id: S.string, lines: S.array(suryLine) })).with(
    S.to,
    S.instance(Cart),
    ({ id, lines }) => new Cart(id, lines),
  ),
  inputs: (count) => parsedInputs(count, cartData),
  verify: (answer, input) => deepStrictEqual(answer, builtCart(input)),
  invalid: [
    { id: 'cart', lines: [validLine], extra: 1 },
    { id: 1, lines: [validLine] },
    { id: 'cart', lines: [{ ...validLine, quantity: 0 }] },
    { id: 'cart', lines: [{ ...validLine, extra: 1 }] },
    { id: 'cart', lines: [{ ...validLine, price: { ...validPrice, cents: 1.5 } }] },
    { id: 'cart', lines: [{ ...validLine, price: { ...validPrice, currency: 'XXX' } }] },
    { id: 'cart', lines: [{ ...validLine, price: { ...validPrice, extra: 1 } }] },
  ],
};

@Constructor(['address', t.email()])
class Email {
  constructor(readonly address: string) {}
}

@Constructor(['code', t.string()])
class Sku {
  constructor(readonly code: string) {
    if (!code.startsWith('SKU-')) {
      throw new InputError('Must start with SKU-.');
    }
  }
}

class StockAlert {
  constructor(
    readonly email: Email,
    readonly sku: Sku,
    readonly substitute: Sku,
    readonly hours: number,
  ) {}

  @Constructor(['email', Email], ['sku', Sku], ['substitute', Sku], ['days', t.int({ min: 1 })])
  static forDays(email: Email, sku: Sku, substitute: Sku, days: number): StockAlert {
    return new StockAlert(email, sku, substitute, days * 24);
  }
}

const zodSku = z.string().transform((code) => new Sku(code));

const zodStockAlert = z
  .strictObject({
    email: z.email().transform((address) => new Email(address)),
    sku: zodSku,
    substitute: zodSku,
    days: z.int().min(1),
  })
  .transform(({ email, sku, substitute, days }) =>
    StockAlert.forDays(email, sku, substitute, days),
  );

const surySku = S.string.with(S.to, S.instance(Sku), (code) => new Sku(code));

const suryStockAlert = S.strict(
  S.schema({
    email: S.email.with(S.to, S.instance(Email), (address) => new Email(address)),
    sku: surySku,
    substitute: surySku,
    days: S.integer.with(S.gte, 1),
  }),
).with(S.to, S.instance(StockAlert), ({ email, sku, substitute, days }) =>
  StockAlert.forDays(email, sku, substitute, days),
);

interface StockAlertData {
  email: string;
  sku: string;
  substitute: string;
  days: number;
}

function stockAlertData(index: number): StockAlertData {
  return {
    email: `buyer${index}@example.com`,
    sku: `SKU-${1000 + index}`,
    substitute: `SKU-${5000 + index * 3}`,
    days: 1 + (index % 30),
  };
}

const validAlert = stockAlertData(1);

export const stockAlert: EverydayWorkload<StockAlertData> = {
  title: 'Construct value objects from bare strings, in a static factory',
  mapwright: StockAlert,
  zod: zodStockAlert,
  sury: suryStockAlert,
  inputs: (count) => parsedInputs(count, stockAlertData),
  verify: (answer, { email, sku, substitute, days }) =>
    deepStrictEqual(
      answer,
      new StockAlert(new Email(email), new Sku(sku), new Sku(substitute), days * 24),
    ),
  invalid: [
    { ...validAlert, extra: 1 },
    { ...validAlert, email: 'buyer' },
    { ...validAlert, sku: '1000' },
    { ...validAlert, substitute: 1000 },
    { ...validAlert, days: 0 },
  ],
};
