import { MapperBuilder, t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { expect, it } from 'vitest';
import type { Adapter, Route } from './adapter.js';
import { serve } from './client.js';

class User {
  @Field(t.int()) id!: number;
  @Field(t.string(), { key: 'full_name' }) name!: string;
  @Field(t.string(), { secret: true }) password!: string;
  @Field(t.string(), { outputGroups: ['admin'] }) email!: string;
}

class Cents {
  constructor(readonly count: number) {}
}

const row = { id: 1, name: 'Zoë', password: 'hunter2', email: 'zoe@example.com', note: 'private' };
const user = Object.assign(new User(), row);
const shown = { id: 1, full_name: 'Zoë' };

const builder = new MapperBuilder().registerTransformer({
  from: Cents,
  transform: (cents) => (cents.count / 100).toFixed(2),
});

type Case = [name: string, route: Pick<Route, 'response' | 'groups'>, result: unknown];

const sent: [...Case, expected: unknown][] = [
  ['projects a row through the declared type', { response: User }, row, shown],
  ['projects a list', { response: t.list(User) }, [row, row], [shown, shown]],
  ['adds a group', { response: User, groups: ['admin'] }, row, { ...shown, email: row.email }],
  ['keeps a nested secret in with no type', {}, { users: [user] }, { users: [shown] }],
  ["runs the builder's transformers", {}, { price: new Cents(1250) }, { price: '12.50' }],
  [
    'writes what JSON.stringify would not',
    {},
    { big: 10n ** 20n, set: new Set([1]), map: new Map([['at', new Date(0)]]) },
    { big: '100000000000000000000', set: [1], map: { at: '1970-01-01T00:00:00.000Z' } },
  ],
];

const refused: Case[] = [
  ['a row that lacks a field', { response: User }, { ...row, id: undefined }],
  ['no result, where there is a type', { response: User }, undefined],
  ['a number that JSON lacks', {}, { name: 'Zoë', ratio: NaN }],
];

export function describeResponses(adapter: Adapter): void {
  const routes = [...sent, ...refused].map(([name, route, result]): Route => ({
    ...route,
    method: 'get',
    path: pathOf(name),
    handle: () => Promise.resolve(result),
  }));

  const handle = (): undefined => undefined;
  const empty: Route[] = [
    { method: 'post', path: '/empty', status: 204, handle },
    { method: 'post', path: '/bodiless', status: 204, response: User, handle },
    { method: 'post', path: '/optional', status: 202, response: t.optional(User), handle },
  ];

  const { call } = serve(adapter, [...routes, ...empty], { builder });

  it.each(sent)('%s', async (name, _route, _result, expected) => {
    const answer = await call(`GET ${pathOf(name)}`);

    expect(answer).toMatchObject({ status: 200, mediaType: 'application/json' });
    expect(answer.json).toEqual(expected);
  });

  it.each(refused)('answers 500 for %s', async (name) => {
    const answer = await call(`GET ${pathOf(name)}`);

    expect(answer.status).toBe(500);
    expect(answer.text).not.toContain('Zoë');
  });

  it.each(empty)('sends no body for no result, at $path', async ({ path, status }) => {
    expect(await call(`POST ${path}`)).toMatchObject({ status, text: '' });
  });
}

function pathOf(name: string): string {
  return `/${name.replaceAll(/\W/g, '-')}`;
}
