import { setTimeout } from 'node:timers/promises';
import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { expect, it, vi } from 'vitest';
import type { Adapter, Route } from './adapter.js';
import { serve } from './client.js';

class Line {
  @Field(t.number()) price!: number;
  @Field(t.int(), { secret: true }) cost!: number;
}

class Cart {
  @Field(t.list(Line)) lines!: Line[];
  @Field(t.list(Line), { secret: true }) drafts!: Line[];
  @Field(t.list(Line), { outputGroups: ['admin'] }) refunds!: Line[];
}

const CART = { lines: [{ price: 19.9 }] };

export function describeLazyRelations(adapter: Adapter): void {
  const query = vi.fn();
  const unsent = { get: query, enumerable: true };

  const cart = (base: object = {}): object =>
    Object.defineProperties(base, {
      lines: { get: () => setTimeout(1, [{ price: 19.9, cost: 1 }]), enumerable: true },
      drafts: unsent,
      refunds: unsent,
      undeclared: unsent,
    });

  const failing = (): object => ({ lines: Promise.reject(new Error('The query failed.')) });

  const sent: [name: string, response: Route['response'], () => unknown, expected: unknown][] = [
    ['a-row', Cart, () => cart(), CART],
    ['an-instance', undefined, () => cart(new Cart()), CART],
    ['a-list', t.list(Cart), () => [cart(), Promise.resolve(cart())], [CART, CART]],
    ['streamed-rows', t.list(Cart), () => [cart(), cart()].values(), [CART, CART]],
  ];

  const routes = sent.map(([name, response, handle]): Route => ({
    method: 'get',
    path: `/${name}`,
    response,
    handle,
  }));

  const { call } = serve(adapter, [
    ...routes,
    {
      method: 'get',
      path: '/failing',
      response: t.list(Cart),
      handle: () => [...Array.from({ length: 10 }, () => cart()), failing(), failing()],
    },
  ]);

  it.each(sent)(
    'awaits only the fields that it sends of %s',
    async (name, _type, _handle, expected) => {
      expect(await call(`GET /${name}`)).toMatchObject({ status: 200, json: expected });
      expect(query).not.toHaveBeenCalled();
    },
  );

  // Vitest fails the run for an unhandled rejection.
  it('answers 500 for a promise that rejects, even before its turn', async () => {
    const answer = await call('GET /failing');

    expect(answer.status).toBe(500);
    expect(answer.text).not.toContain('price');
  });
}
