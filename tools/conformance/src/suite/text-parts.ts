import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { expect, it } from 'vitest';
import type { Adapter } from './adapter.js';
import { serve } from './client.js';

class Search {
  @Field(t.optional(t.int({ min: 1 }))) page?: number;
  @Field(t.optional(t.boolean())) active?: boolean;
  @Field(t.optional(t.string())) text?: string;
  @Field(t.optional(t.date())) since?: Date;
  @Field(t.optional(t.list(t.string()))) tag?: string[];
  @Field(t.optional(t.shape({ min: t.int() }))) filter?: { min: number };
  @Field(t.optional(t.list(t.shape({ by: t.string() })))) sort?: { by: string }[];
}

class Caller {
  @Field(t.int(), { key: 'x-api-version' }) version!: number;
  @Field(t.optional(t.boolean()), { key: 'X-Dry-Run' }) dryRun?: boolean;
}

export function describeTextParts(adapter: Adapter): void {
  const { call } = serve(adapter, [
    { method: 'get', path: '/search', query: Search, handle: ({ query }) => query },
    {
      method: 'get',
      path: '/teams/:id/:slug',
      params: { id: t.int(), slug: t.string() },
      handle: ({ params }) => params,
    },
    {
      method: 'get',
      path: '/caller',
      headers: Caller,
      handle: ({ headers }): unknown => Object.values(headers as Caller),
    },
  ]);

  it.each([
    ['', {}],
    ['?page=2', { page: 2 }],
    ['?page=', {}],
    ['?active=false', { active: false }],
    ['?text=007', { text: '007' }],
    ['?text=a+b%26%C3%A9', { text: 'a b&é' }],
    ['?since=2024-02-29', { since: '2024-02-29T00:00:00.000Z' }],
    ['?tag=a', { tag: ['a'] }],
    ['?tag=a&tag=b', { tag: ['a', 'b'] }],
    ['?tag[]=a', { tag: ['a'] }],
    ['?tag%5B%5D=a&tag%5B%5D=b', { tag: ['a', 'b'] }],
    ['?tag[1]=b&tag[0]=a', { tag: ['a', 'b'] }],
    ['?filter[min]=3', { filter: { min: 3 } }],
    ['?sort[0][by]=a&sort[1][by]=b', { sort: [{ by: 'a' }, { by: 'b' }] }],
    ['?utm_source=mail&x=1&x[y]=2&[=1', {}],
    ['?__proto__[page]=2&constructor[prototype][page]=2', {}],
  ])('reads the query "%s"', async (query, expected) => {
    const { status, json } = await call(`GET /search${query}`);

    expect({ status, json }).toEqual({ status: 200, json: expected });
  });

  it('keeps every value of a long list, past the limits of the usual parsers', async () => {
    const tag = Array.from({ length: 1200 }, (_, index) => String(index));
    const query = tag.map((each) => `tag=${each}`).join('&');

    expect((await call(`GET /search?${query}&page=2`)).json).toEqual({ tag, page: 2 });
  });

  it.each([
    ['page=abc', 'query page invalid_type'],
    ['page=0', 'query page too_small'],
    ['page=1&page=2', 'query page invalid_type'],
    ['active=maybe', 'query active invalid_type'],
    ['since=1700000000', 'query since invalid_date'],
    ['text[$ne]=x', 'query text invalid_type'],
    ['text=a&text[b]=c', 'query text invalid_type'],
    ['filter[min]=low', 'query filter.min invalid_type'],
  ])('refuses the query %s', async (query, fault) => {
    expect(await call(`GET /search?${query}`)).toMatchObject({ status: 400, faults: [fault] });
  });

  it('casts path parameters to their types', async () => {
    expect((await call('GET /teams/7/007')).json).toEqual({ id: 7, slug: '007' });
    expect((await call('GET /teams/seven/a')).faults).toEqual(['params id invalid_type']);
  });

  it('reads headers in any case, and ignores the others', async () => {
    const headers = { 'X-API-Version': '2', 'x-dry-run': 'true', 'x-other': 'a' };

    expect((await call('GET /caller', { headers })).json).toEqual([2, true]);
  });

  it('names a header that is missing', async () => {
    expect((await call('GET /caller')).faults).toEqual(['headers x-api-version missing_value']);
  });
}
