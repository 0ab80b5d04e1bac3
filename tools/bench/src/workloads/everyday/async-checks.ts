// Checks that await a lookup. The lookup answers at once, so the time is the library's own.
import { t } from '@mapwright/core';
import { Field, UniqueCallback } from '@mapwright/decorators';
import * as S from 'sury';
import * as z from 'zod';
import { parsedInputs } from '../../harness/index.js';
import { assertSameData } from '../mapping/same-data.js';
import { cycle } from '../order/data.js';
import type { EverydayWorkload } from './workload.js';

const takenEmails = new Set(['taken@example.com']);

function isEmailFree(email: string): Promise<boolean> {
  return Promise.resolve(!takenEmails.has(email));
}

class Organisations {
  readonly #slugs = new Set(['taken']);

  isSlugFree(slug: string): Promise<boolean> {
    return Promise.resolve(!this.#slugs.has(slug));
  }
}

const organisations = new Organisations();

const zodFreeEmail = z.email().refine(isEmailFree);

// Sury has no asynchronous refinement, and its docs advise a codec that returns the value as it is.
// The codec's target is a plain string, or Sury would test the format a second time.
const suryFreeEmail = S.email.with(S.to, S.string, {
  decode: {
    async: async (email) => {
      if (!(await isEmailFree(email))) {
        throw new Error('This email is taken.');
      }

      return email;
    },
  },
  encode: 'auto',
});

const suryFreeSlug = S.string.with(S.minLength, 3).with(S.to, S.string, {
  decode: {
    async: async (slug) => {
      if (!(await organisations.isSlugFree(slug))) {
        throw new Error('This slug is taken.');
      }

      return slug;
    },
  },
  encode: 'auto',
});

class Account {
  @Field(t.email()) @UniqueCallback(isEmailFree) email!: string;
  @Field(t.string({ min: 1 })) name!: string;
  @Field(t.int({ min: 18 })) age!: number;
}

function accountData(index: number): object {
  return { email: `user${index}@example.com`, name: `User ${index}`, age: 18 + (index % 60) };
}

const validAccount = accountData(1);

export const account: EverydayWorkload = {
  title: 'Map three fields, one with an asynchronous check',
  isAsync: true,
  mapwright: Account,
  zod: z.strictObject({ email: zodFreeEmail, name: z.string().min(1), age: z.int().min(18) }),
  sury: S.strict(
    S.schema({
      email: suryFreeEmail,
      name: S.string.with(S.nonEmpty),
      age: S.integer.with(S.gte, 18),
    }),
  ),
  inputs: (count) => parsedInputs(count, accountData),
  verify: assertSameData,
  invalid: [
    { ...validAccount, extra: 1 },
    { ...validAccount, email: 'taken@example.com' },
    { ...validAccount, email: 'user' },
    { ...validAccount, name: '' },
    { ...validAccount, age: 17 },
  ],
};

const regions = ['eu', 'us', 'asia'] as const;

class Owner {
  @Field() name!: string;
  @Field(t.email()) @UniqueCallback(isEmailFree) email!: string;
}

class Organisation {
  @Field(t.string({ min: 3 })) @UniqueCallback([Organisations, 'isSlugFree']) slug!: string;
  @Field() name!: string;
  @Field(t.literal(...regions)) region!: (typeof regions)[number];
  @Field(t.int({ min: 1 })) seats!: number;
  @Field() isPublic!: boolean;
  @Field(t.optional(t.string())) vatNumber?: string;
  @Field(t.list(t.string())) teams!: string[];
  @Field() owner!: Owner;
}

function organisationData(index: number): object {
  return {
    slug: `org-${index}`,
    name: `Organisation ${index}`,
    region: cycle(regions, index),
    seats: 1 + (index % 250),
    isPublic: index % 5 === 0,
    ...(index % 2 === 0 && { vatNumber: `GB${100_000_000 + index}` }),
    teams: ['sales', 'support', `project-${index}`].slice(index % 3),
    owner: { name: `Owner ${index}`, email: `owner${index}@example.com` },
  };
}

const validOrganisation = organisationData(1);

export const organisation: EverydayWorkload = {
  title: 'Map a nested DTO with two asynchronous checks, one in a service',
  isAsync: true,
  asyncOptions: { resolve: () => organisations },
  mapwright: Organisation,
  zod: z.strictObject({
    slug: z
      .string()
      .min(3)
      .refine((slug) => organisations.isSlugFree(slug)),
    name: z.string(),
    region: z.enum(regions),
    seats: z.int().min(1),
    isPublic: z.boolean(),
    vatNumber: z.string().optional(),
    teams: z.array(z.string()),
    owner: z.strictObject({ name: z.string(), email: zodFreeEmail }),
  }),
  sury: S.strict(
    S.schema({
      slug: suryFreeSlug,
      name: S.string,
      region: S.union([...regions]),
      seats: S.integer.with(S.gte, 1),
      isPublic: S.boolean,
      vatNumber: S.optional(S.string),
      teams: S.array(S.string),
      owner: S.strict(S.schema({ name: S.string, email: suryFreeEmail })),
    }),
  ),
  inputs: (count) => parsedInputs(count, organisationData),
  verify: assertSameData,
  invalid: [
    { ...validOrganisation, extra: 1 },
    { ...validOrganisation, slug: 'taken' },
    { ...validOrganisation, slug: 'x' },
    { ...validOrganisation, region: 'moon' },
    { ...validOrganisation, seats: 0 },
    { ...validOrganisation, teams: [1] },
    { ...validOrganisation, owner: { name: 'Owner', email: 'taken@example.com' } },
    { ...validOrganisation, owner: { name: 'Owner', email: 'owner@example.com', extra: 1 } },
  ],
};
