import { type } from 'arktype';
import * as S from 'sury';
import * as v from 'valibot';
import * as z from 'zod';
import type { Workload } from '../mapping/workload.js';

type Schemas = Workload<unknown>;

export function suryDelivery(): Schemas['sury'] {
  const date = S.isoDateTime.with(S.to, S.date);
  const user = S.schema({ id: S.integer, login: S.string, site_admin: S.boolean });
  const repository = S.schema({
    id: S.integer,
    full_name: S.string,
    private: S.boolean,
    description: S.nullable(S.string),
    owner: user,
  });
  const ticket = S.schema({
    number: S.integer,
    title: S.string,
    body: S.nullable(S.string),
    user,
    assignees: S.array(user),
    created_at: date,
    closed_at: S.nullable(date),
  });
  const common = { action: S.string, repository, sender: user };

  return S.union([
    { event: 'issues', ...common, issue: ticket },
    { event: 'pull_request', ...common, pull_request: ticket },
  ]);
}

export function zodDelivery(): Schemas['zod'] {
  const date = z.iso.datetime({ offset: true }).transform((text) => new Date(text));
  const user = z.object({ id: z.int(), login: z.string(), site_admin: z.boolean() });
  const repository = z.object({
    id: z.int(),
    full_name: z.string(),
    private: z.boolean(),
    description: z.string().nullable(),
    owner: user,
  });
  const ticket = z.object({
    number: z.int(),
    title: z.string(),
    body: z.string().nullable(),
    user,
    assignees: z.array(user),
    created_at: date,
    closed_at: date.nullable(),
  });
  const common = { action: z.string(), repository, sender: user };

  return z.discriminatedUnion('event', [
    z.object({ event: z.literal('issues'), ...common, issue: ticket }),
    z.object({ event: z.literal('pull_request'), ...common, pull_request: ticket }),
  ]);
}

export function arkDelivery(): Schemas['arktype'] {
  const user = type({ id: 'number.integer', login: 'string', site_admin: 'boolean' });
  const repository = type({
    id: 'number.integer',
    full_name: 'string',
    private: 'boolean',
    description: 'string | null',
    owner: user,
  });
  const ticket = type({
    number: 'number.integer',
    title: 'string',
    body: 'string | null',
    user,
    assignees: user.array(),
    created_at: 'string.date.iso.parse',
    closed_at: 'string.date.iso.parse | null',
  });
  const common = type({ action: 'string', repository, sender: user });

  return common
    .merge({ event: "'issues'", issue: ticket })
    .or(common.merge({ event: "'pull_request'", pull_request: ticket }))
    .onDeepUndeclaredKey('delete');
}

export function valibotDelivery(): Schemas['valibot'] {
  const integer = v.pipe(v.number(), v.integer());
  const date = v.pipe(v.string(), v.isoTimestamp(), v.toDate());
  const user = v.object({ id: integer, login: v.string(), site_admin: v.boolean() });
  const repository = v.object({
    id: integer,
    full_name: v.string(),
    private: v.boolean(),
    description: v.nullable(v.string()),
    owner: user,
  });
  const ticket = v.object({
    number: integer,
    title: v.string(),
    body: v.nullable(v.string()),
    user,
    assignees: v.array(user),
    created_at: date,
    closed_at: v.nullable(date),
  });
  const common = { action: v.string(), repository, sender: user };

  return v.variant('event', [
    v.object({ event: v.literal('issues'), ...common, issue: ticket }),
    v.object({ event: v.literal('pull_request'), ...common, pull_request: ticket }),
  ]);
}
