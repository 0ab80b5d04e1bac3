// The normalizer with real MikroORM and Sequelize entities. Neither ORM connects to a database.
import 'reflect-metadata';
import { defineClass, t } from '@mapwright/core';
import { Collection, EntitySchema, ref, type Ref } from '@mikro-orm/core';
import { MikroORM } from '@mikro-orm/postgresql';
import { DataTypes, Model, Sequelize } from 'sequelize';
import { describe, expect, test } from 'vitest';
import { normalizer, written } from './support/outputs.js';

describe('MikroORM', async () => {
  class Shop {
    id!: number;
    apiKey!: string;
    margin!: number;
    items = new Collection<Item>(this);
    clerks = new Collection<Clerk>(this);
  }

  class Item {
    id!: number;
    shop!: Shop;
  }

  /** Its relation to its shop is declared on both sides. */
  class Clerk {
    id!: number;
    pin!: string;
    shop!: Ref<Shop>;
  }

  /** Mapwright knows nothing of it. */
  class Review {
    id!: number;
    shop!: Ref<Shop>;
  }

  defineClass(Shop, {
    fields: {
      id: t.int(),
      apiKey: { type: t.string(), secret: true },
      items: t.list(Item),
      clerks: { type: t.list(Clerk), outputGroups: ['staff'] },
    },
  });
  defineClass(Item, { fields: { id: t.int() } });
  defineClass(Clerk, {
    fields: { id: t.int(), pin: { type: t.string(), secret: true }, shop: Shop },
  });

  const id = { type: 'number', primary: true } as const;
  const shopRef = { kind: 'm:1', entity: () => Shop, ref: true } as const;

  const orm = await MikroORM.init({
    dbName: 'unused',
    connect: false,
    entities: [
      new EntitySchema<Shop>({
        class: Shop,
        properties: {
          id,
          apiKey: { type: 'string' },
          margin: { type: 'number' },
          items: { kind: '1:m', entity: () => Item, mappedBy: 'shop' },
          clerks: { kind: '1:m', entity: () => Clerk, mappedBy: 'shop' },
        },
      }),
      new EntitySchema<Item>({
        class: Item,
        properties: { id, shop: { kind: 'm:1', entity: () => Shop } },
      }),
      new EntitySchema<Clerk>({
        class: Clerk,
        properties: { id, pin: { type: 'string' }, shop: shopRef },
      }),
      new EntitySchema<Review>({ class: Review, properties: { id, shop: shopRef } }),
    ],
  });

  const em = orm.em.fork();
  const shop = em.create(Shop, { id: 1, apiKey: 'hunter2', margin: 30 });
  const clerk = em.create(Clerk, { id: 3, pin: 'hunter3', shop });
  const review = em.create(Review, { id: 4, shop });

  em.create(Item, { id: 2, shop });

  const SHOP = { id: 1, items: [{ id: 2 }] };

  test("a collection's items are written by their class", async () => {
    expect(await written(shop)).toEqual(SHOP);
    expect(await written(shop, { as: Shop })).toEqual(SHOP);
    expect(await written(shop.items, { as: t.list(Item) })).toEqual(SHOP.items);
  });

  test('a reference is written as its entity', async () => {
    expect(await written(clerk)).toEqual({ id: 3, shop: SHOP });
    expect(await written(ref(shop), { as: Shop })).toEqual(SHOP);
    expect(await written(review, { as: t.shape({ shop: Shop }) })).toEqual({ shop: SHOP });
  });

  test.each<[string, unknown]>([
    ['an undeclared entity', review],
    ['a collection', shop.items],
    ['a reference', ref(shop)],
  ])('%s keeps secrets in where nothing is declared', async (_name, value) => {
    const json = JSON.stringify(await written(value));

    expect(JSON.stringify(value)).toContain('hunter');
    expect(json).toContain('"id":1');
    expect(json).not.toMatch(/hunter|clerks/);
  });

  test('a relation that is declared on both sides ends, with only declared fields', async () => {
    const data = await written(shop, { groups: ['staff'] });

    expect(data).toMatchObject({ ...SHOP, clerks: [{ id: 3, shop: { id: 1 } }] });
    expect(JSON.stringify(data)).not.toMatch(/hunter|margin/);
  });

  test('a collection that is not loaded is left out, or named under a projection', async () => {
    const loaded = orm.em.fork().map(Shop, { id: 5, api_key: 'hunter2' });

    expect(await written(loaded)).toEqual({ id: 5 });
    expect(() => normalizer.toJson(loaded, { as: Shop })).toThrow(
      'Cannot write "items": this collection is not loaded.',
    );
  });

  test('a collection that is not loaded is no empty list where nothing is declared', async () => {
    const { items } = orm.em.fork().map(Shop, { id: 5 });

    expect(await written({ items })).toEqual({});
    expect(() => normalizer.toJson({ items }, { as: 'array{items: json}' })).toThrow('not loaded');
  });

  test('a reference that is not loaded is no empty object', async () => {
    const loaded = orm.em.fork().map(Clerk, { id: 6, shop_id: 5 });
    const Margin = t.shape({ margin: t.optional(t.int()) });

    expect(await written(loaded, { as: t.shape({ shop: t.optional(Margin) }) })).toEqual({});
    expect(() => normalizer.toJson(loaded, { as: t.shape({ shop: Margin }) })).toThrow(
      'Cannot write "shop": this reference is not loaded.',
    );
  });

  test('the collection of a reference that is not loaded gets no default', async () => {
    const Stock = t.shape({ id: t.int(), items: t.optional(t.list(Item), []) });

    expect(await written(orm.em.fork().getReference(Shop, 5), { as: Stock })).toEqual({ id: 5 });
  });

  test('a reference that is not loaded is written as its primary key', async () => {
    const loaded = orm.em.fork().map(Clerk, { id: 6, pin: 'hunter3', shop_id: 5 });

    expect(await written(loaded)).toEqual({ id: 6, shop: { id: 5 } });
  });
});

describe('Sequelize', () => {
  class Author extends Model {}
  class Post extends Model {}
  class Page {
    constructor(readonly post: unknown) {}
  }
  class PostView {}

  defineClass(Author, {
    fields: {
      id: t.int(),
      password: { type: t.string(), secret: true },
      recovery: { type: t.json(), secret: true },
      verified: { type: t.boolean(), outputGroups: ['admin'] },
    },
  });
  defineClass(PostView, {
    fields: { id: t.int(), draft: { type: t.string(), secret: true }, author: Author },
  });
  defineClass(Page, { fields: { post: PostView } });

  const options = { sequelize: new Sequelize({ dialect: 'postgres' }), timestamps: false };
  const { STRING, BOOLEAN, JSONB } = DataTypes;

  Author.init({ password: STRING, recovery: JSONB, verified: BOOLEAN }, options);
  Post.init({ draft: STRING, verified: BOOLEAN }, options);
  Post.belongsTo(Author, { as: 'author' });
  Post.belongsToMany(Author, { as: 'readers', through: 'Reading' });

  const author = { id: 1, password: 'hunter2', recovery: { codes: ['a'] }, verified: true };
  const post = Post.build(
    { id: 1, draft: 'soon', verified: true, author, readers: [{ ...author, id: 2 }] },
    { include: ['author', 'readers'] },
  );

  const POST = { id: 1, verified: true, author: { id: 1 }, readers: [{ id: 2 }] };

  test('an undeclared model keeps in what its includes hide, and keeps its own columns', async () => {
    expect(await written(post)).toEqual({ ...POST, draft: 'soon' });
  });

  test('a presenter keeps in what the model that it flattens hides', async () => {
    const presenter = { post, toJSON: () => ({ entry: post.toJSON<object>() }) };

    expect(await written(presenter)).toMatchObject({ entry: { author: { id: 1 } } });
    expect(normalizer.toJson(presenter)).not.toMatch(/hunter2|codes/);
  });

  test("a model in a field keeps in what the field's class hides", async () => {
    expect(await written(new Page(post))).toEqual({ post: POST });
  });

  test("a model's columns are converted, and a getter is run on it", async () => {
    class Sale extends Model {}

    class SaleView {
      declare price: number;
      declare count: number;

      get total() {
        return this.price * this.count;
      }
    }

    Sale.init({ price: DataTypes.DECIMAL, count: DataTypes.BIGINT }, options);
    defineClass(SaleView, {
      fields: { price: t.number(), count: t.int(), total: { type: t.number(), readOnly: true } },
    });

    const sale = Sale.build({ price: '2.50', count: '3' });

    expect(await written(sale, { as: SaleView })).toEqual({ price: 2.5, count: 3, total: 7.5 });
  });

  test('a model is projected', async () => {
    expect(await written([post], { as: t.list(PostView) })).toEqual([{ id: 1, author: { id: 1 } }]);
  });
});
