// TypeORM's lazy relations, on SQLite in WebAssembly. Reading such a property runs a query.
import { defineClass, t } from '@mapwright/core';
import { Responds } from '@mapwright/nestjs';
import { Sse } from '@nestjs/common';
import { from, map } from 'rxjs';
import { DataSource, EntitySchema } from 'typeorm';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { MODES, PLATFORMS, served } from '../support/app.js';
import { INTERCEPTORS } from '../support/interceptors.js';
import { controllerOf, lineOf, titled } from '../support/routes.js';

class Cart {
  declare id: number;
  declare lines: Promise<Line[]>;
  declare audits: Promise<Audit[]>;
}

class Line {
  declare sku: string;
  declare cost: number;
  declare cart: Promise<Cart>;
}

class Audit {
  declare id: number;
  declare cart: Cart;
}

defineClass(Line, { fields: { sku: t.string(), cost: { type: t.int(), secret: true } } });
defineClass(Cart, {
  fields: {
    id: t.int(),
    lines: t.list(Line),
    audits: { type: 'list<array{id: int}>', outputGroups: ['admin'] },
  },
});

const id = { type: Number, primary: true };
const toMany = { type: 'one-to-many', inverseSide: 'cart', lazy: true } as const;
const toCart = { type: 'many-to-one', target: 'Cart', lazy: true } as const;

/* eslint-disable @typescript-eslint/no-unsafe-class-instance-assignment -- TypeORM declares its options as a class */
const db = await new DataSource({
  type: 'sqljs',
  synchronize: true,
  entities: [
    new EntitySchema<Cart>({
      name: 'Cart',
      target: Cart,
      columns: { id },
      relations: { lines: { ...toMany, target: 'Line' }, audits: { ...toMany, target: 'Audit' } },
    }),
    new EntitySchema<Line>({
      name: 'Line',
      target: Line,
      columns: { sku: { type: String, primary: true }, cost: { type: Number } },
      relations: { cart: toCart },
    }),
    new EntitySchema<Audit>({
      name: 'Audit',
      target: Audit,
      columns: { id },
      relations: { cart: toCart },
    }),
  ],
}).initialize();
/* eslint-enable @typescript-eslint/no-unsafe-class-instance-assignment */

await db.query('insert into cart values (1)');
await db.query("insert into line (sku, cost, cartId) values ('A', 7, 1)");

afterAll(() => db.destroy());

const loads = vi.spyOn(db.relationLoader, 'load');
const cart = () => db.manager.findOneByOrFail(Cart, { id: 1 });
const CART = { id: 1, lines: [{ sku: 'A' }] };

const sent = [
  { title: 'a declared entity', result: cart, sent: CART },
  {
    title: 'a page',
    result: async () => ({ total: 1, items: [await cart()] }),
    sent: { total: 1, items: [CART] },
  },
  { title: 'an entity under Responds', result: cart, decorators: [Responds(Cart)], sent: CART },
];

const collections = {
  title: 'collections',
  result: async () => ({ set: new Set([await cart()]), map: new Map([['a', await cart()]]) }),
};

const failing = (): Cart =>
  Object.defineProperty(Object.assign(new Cart(), { id: 2 }), 'lines', {
    get: () => Promise.reject(new Error('The query failed.')),
  });

const refused = [
  { title: 'rejections', result: () => ({ first: failing(), second: failing() }) },
  {
    title: 'rejections under Responds',
    result: () => [failing(), failing()],
    decorators: [Responds(t.list(Cart))],
  },
];

const other = [
  collections,
  {
    title: 'SQLite columns',
    result: () => db.query("select 1 as paid, '19.90' as price, '2024-01-01 10:00:00+00' as at"),
    decorators: [Responds('list<array{paid: bool, price: float, at: date}>')],
  },
  {
    title: 'events',
    result: () => from(cart()).pipe(map((data) => ({ data }))),
    decorators: [Sse('events'), Responds(Cart)],
  },
];

describe.each(PLATFORMS)('a lazy relation on %s', (platform) => {
  describe.each(Object.entries(MODES))('under %s', (mode, mapwright) => {
    const controllers = Object.entries(INTERCEPTORS).map(([prefix, bound]) =>
      controllerOf(prefix, [...sent, ...refused, ...other], bound),
    );
    const call = served({ platform, mapwright, controllers });

    describe.each(Object.keys(INTERCEPTORS))('behind %s', (prefix) => {
      it.each(titled(sent))('is the only one loaded for %s', async (title, route) => {
        loads.mockClear();

        const { json } = await call(lineOf(prefix, title));

        expect(json).toEqual(prefix === 'envelope' ? { data: route.sent } : route.sent);
        expect(loads.mock.calls.map(([relation]) => relation.propertyName)).toEqual(['lines']);
      });

      // Vitest fails the run for an unhandled rejection.
      it.each(titled(refused))('is a 500 for %s', async (title) => {
        expect(await call(lineOf(prefix, title))).toMatchObject({
          status: 500,
          json: { statusCode: 500 },
        });
      });
    });

    it('is awaited inside a Set and a Map', async () => {
      const { json } = await call(lineOf('instanceToPlain', collections.title));

      expect(json).toMatchObject({ set: [CART] });

      if (mode !== 'optIn') expect(json).toMatchObject({ map: { a: CART } });
    });

    it('is awaited in a server-sent event', async () => {
      expect((await call(lineOf('no-interceptor', 'events'))).text).toContain(JSON.stringify(CART));
    });

    it("stands beside SQLite's columns", async () => {
      expect((await call(lineOf('no-interceptor', 'SQLite columns'))).json).toEqual([
        { paid: true, price: 19.9, at: '2024-01-01T10:00:00.000Z' },
      ]);
    });
  });
});
