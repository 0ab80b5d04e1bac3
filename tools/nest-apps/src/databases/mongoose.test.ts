// Mongoose's documents, hydrated as a query would. No server is needed.
import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import mongoose, { Schema, Types } from 'mongoose';
import { expect, test } from 'vitest';
import { normalizer, written } from '../support/outputs.js';

const { Long, UUID } = mongoose.mongo;
const odm = new mongoose.Mongoose();
const Users = odm.model('User', new Schema({ name: String, pin: String }));

const Orders = odm.model(
  'Order',
  new Schema({
    price: Schema.Types.Decimal128,
    fees: { type: Map, of: Schema.Types.Decimal128 },
    token: Schema.Types.UUID,
    buyer: { type: Schema.Types.ObjectId, ref: 'User' },
    watchers: [{ type: Schema.Types.ObjectId, ref: 'User' }],
  }),
);

class User {
  @Field(t.optional(t.string())) id?: string;
  @Field(t.optional(t.string())) name?: string;
}

class Order {
  @Field(t.string()) _id!: string;
  @Field(t.number()) price!: number;
  @Field(t.record(t.string(), t.decimal())) fees!: Record<string, string>;
  @Field(t.uuid()) token!: string;
  @Field(t.union(t.string(), User)) buyer!: string | User;
  @Field(t.list(t.union(t.string(), User))) watchers!: (string | User)[];

  @Field(t.number(), { readOnly: true }) get withFee(): number {
    return this.price + 1;
  }
}

const ID = 'a'.repeat(24);
const TOKEN = '5c91ffc2-f457-40f5-a1a6-c880da7dc436';
const id = new Types.ObjectId(ID);

const lean = {
  _id: id,
  price: Types.Decimal128.fromString('19.50'),
  fees: { card: Types.Decimal128.fromString('1.5E-8') },
  token: new UUID(TOKEN),
  buyer: id,
  watchers: [id],
};

const ORDER = {
  _id: ID,
  price: 19.5,
  fees: { card: '0.000000015' },
  token: TOKEN,
  buyer: ID,
  watchers: [ID],
  withFee: 20.5,
};

test.each<[string, unknown]>([
  ['a lean document', lean],
  ['a hydrated document', Orders.hydrate(lean)],
  ['the object of a hydrated document', Orders.hydrate(lean).toObject()],
  ['the JSON of a lean document', JSON.parse(JSON.stringify(lean))],
])('%s is projected', async (_name, order) => {
  expect(await written([order], { as: t.list(Order) })).toEqual([ORDER]);
});

test('a populated ref is a document', async () => {
  const order = Orders.hydrate(lean).set(
    'buyer',
    Users.hydrate({ _id: id, name: 'Ann', pin: '1' }),
  );

  expect(await written(order, { as: Order })).toEqual({ ...ORDER, buyer: { id: ID, name: 'Ann' } });
});

test('a ref that is not populated is an error where only a document is declared', async () => {
  const order = Orders.hydrate(lean);

  expect(() => normalizer.toJson(order, { as: t.shape({ watchers: t.list(User) }) })).toThrow(
    'Cannot write "watchers.0": expected User, but got an instance of ObjectId. If it is an id, populate',
  );
  expect(await written(order, { as: 'array{buyer: array{_id: string}}' })).toEqual({
    buyer: { _id: ID },
  });
});

test('a nested path that is not set is absent', async () => {
  const Shops = odm.model(
    'Shop',
    new Schema({ address: { city: String, gps: { north: Number } } }),
  );
  const Address = t.shape({ city: t.string() });
  const as = t.shape({ address: t.optional(Address) });

  expect(await written(Shops.hydrate({}), { as })).toEqual({});
  expect(await written(Shops.hydrate({ address: null }), { as })).toEqual({});
  expect(await written(Shops.hydrate({ address: { city: 'Lyon' } }), { as })).toEqual({
    address: { city: 'Lyon' },
  });
  expect(
    await written(Shops.hydrate({ address: null }), {
      as: t.shape({ address: t.nullable(Address) }),
    }),
  ).toEqual({ address: null });
  expect(() => normalizer.toJson(Shops.hydrate({}), { as: t.shape({ address: Address }) })).toThrow(
    'Cannot write "address": expected',
  );
  expect(() =>
    normalizer.toJson(Shops.hydrate({ address: { gps: { north: 1 } } }), { as }),
  ).toThrow('Cannot write "address.city"');
});

test('a Long is an int only if it is safe', async () => {
  const big = Long.fromString('9007199254740993');

  expect(await written([Long.fromNumber(5), big], { as: 'list{int, bigint}' })).toEqual([
    5,
    '9007199254740993',
  ]);
  expect(() => normalizer.toJson(big, { as: 'int' })).toThrow('exactly');
});
