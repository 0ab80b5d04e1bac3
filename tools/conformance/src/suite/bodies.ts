import { MapperBuilder, t } from '@mapwright/core';
import { Field, PartialType } from '@mapwright/decorators';
import { describe, expect, it } from 'vitest';
import type { Adapter, Route } from './adapter.js';
import { serve } from './client.js';

class Profile {
  @Field(t.string({ min: 1 })) name!: string;
  @Field(t.int({ min: 0 })) age!: number;
  @Field(t.optional(t.date())) born?: Date;
  @Field(t.optional(t.list(t.string()))) tags?: string[];
  @Field(t.optional(t.shape({ city: t.string() }))) address?: { city: string };
}

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

export function describeBodies(adapter: Adapter): void {
  const received: unknown[] = [];

  function handle({ body }: { body?: unknown }): unknown {
    received.push(body);

    return body;
  }

  const routes: Route[] = [
    { method: 'post', path: '/profiles', body: Profile, status: 201, handle },
    { method: 'patch', path: '/profiles', body: PartialType(Profile), handle },
    { method: 'post', path: '/numbers', body: t.list(t.int(), { max: 3 }), handle },
  ];

  const { call } = serve(adapter, routes);

  it('gives the handler an instance', async () => {
    const json = { name: 'Ada', age: 36, born: '1815-12-10' };
    const answer = await call('POST /profiles', { json });

    expect(answer.status).toBe(201);
    expect(received.at(-1)).toBeInstanceOf(Profile);
    expect(received.at(-1)).toEqual({ ...json, born: new Date('1815-12-10T00:00:00Z') });
  });

  it.each([
    ['text for a number', { age: '36' }, ['body age invalid_type']],
    ['a lone value for a list', { tags: 'a' }, ['body tags invalid_type']],
    ['an unknown key', { admin: true }, ['body admin unexpected_key']],
    ['a bracket key', { 'tags[]': 'a' }, ['body tags[] unexpected_key']],
    ['a nested fault', { tags: ['a', 1] }, ['body tags.1 invalid_type']],
    ['two faults', { name: '', age: -1 }, ['body name too_short', 'body age too_small']],
  ])('refuses JSON with %s, and never calls the handler', async (_name, change, faults) => {
    const calls = received.length;
    const answer = await call('POST /profiles', { json: { name: 'Ada', age: 36, ...change } });

    expect(answer).toMatchObject({ status: 400, faults });
    expect(received).toHaveLength(calls);
  });

  it('takes no number for a date', async () => {
    const answer = await call('PATCH /profiles', { json: { born: 1_700_000_000 } });

    expect(answer).toMatchObject({ status: 400, errors: [{ in: 'body', path: 'born' }] });
  });

  it('maps a list', async () => {
    expect((await call('POST /numbers', { json: [1, 2] })).json).toEqual([1, 2]);
    expect((await call('POST /numbers', { json: [1, 2, 3, 4] })).faults).toEqual([
      'body  too_long',
    ]);
  });

  it('counts no body as {}', async () => {
    expect(await call('PATCH /profiles')).toMatchObject({ status: 200, text: '{}' });
    expect((await call('POST /profiles')).faults).toEqual([
      'body name missing_value',
      'body age missing_value',
    ]);
  });

  it('takes {} for a body', async () => {
    expect(await call('PATCH /profiles', { json: {} })).toMatchObject({ status: 200, text: '{}' });
  });

  it.each<[string, Record<string, string>]>([
    ['of a type that no parser reads', { 'content-type': 'application/xml' }],
    ['with no type', {}],
    ['sent in chunks', { 'content-type': 'application/xml', 'transfer-encoding': 'chunked' }],
  ])('answers 415 to a body %s, never an empty PATCH', async (_name, headers) => {
    const calls = received.length;
    const answer = await call('PATCH /profiles', { headers, body: '{"age":1}' });

    expect(answer.status).toBe(415);
    expect(received).toHaveLength(calls);
  });

  it('answers malformed JSON as a fault, and shows none of it', async () => {
    const headers = { 'content-type': 'application/json' };
    const answer = await call('POST /profiles', { headers, body: '{"password": hunter2}' });

    expect(answer).toMatchObject({
      status: 400,
      mediaType: adapter.faultType,
      faults: ['body  invalid_json'],
    });
    expect(answer.text).not.toContain('hunter');
  });

  it.each([
    ['age=36&name=Ada+L', { name: 'Ada L', age: 36 }],
    ['age=', {}],
    ['tags=a', { tags: ['a'] }],
    ['tags=a&tags=b', { tags: ['a', 'b'] }],
    ['tags[]=a&tags[]=b', { tags: ['a', 'b'] }],
    ['tags[0]=a&tags[1]=b', { tags: ['a', 'b'] }],
    ['address[city]=Turin', { address: { city: 'Turin' } }],
  ])('reads the form %s as text', async (body, expected) => {
    expect((await call('PATCH /profiles', { headers: FORM, body })).json).toEqual(expected);
  });

  it.each([
    '{"name":"hunter2"}',
    '{\n  "tags": ["hunter2"], "name": "a=b&1=hunter2"\n}',
    '[{"name":"hunter2"}]',
    '["hunter2"]',
    "'{name:hunter2}'",
  ])('answers 415 to %j sent as a form, and shows none of it', async (body) => {
    const answer = await call('PATCH /profiles', { headers: FORM, body });

    expect(answer).toMatchObject({
      status: 415,
      faults: ['headers content-type unsupported_media_type'],
    });
    expect(answer.text).not.toContain('hunter');
  });

  it('refuses the faults and unknown keys of a form', async () => {
    const answer = await call('PATCH /profiles', { headers: FORM, body: 'age=old&admin=1' });

    expect(answer.faults).toEqual(['body age invalid_type', 'body admin unexpected_key']);
  });

  describe('with a builder', () => {
    const builder = new MapperBuilder().allowSuperfluousKeys().supportDateFormats('unix');
    const lenient = serve(adapter, routes, { builder });

    it('follows its settings and its date formats', async () => {
      const answer = await lenient.call('PATCH /profiles', { json: { born: 86_400, admin: 1 } });

      expect(answer.json).toEqual({ born: '1970-01-02T00:00:00.000Z' });
    });
  });
}
