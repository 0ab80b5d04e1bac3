// A profile: two required fields and eight optional ones.
import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { type } from 'arktype';
import { IsBoolean, IsInt, IsNumber, IsOptional, IsString } from 'class-validator';
import * as S from 'sury';
import * as v from 'valibot';
import * as z from 'zod';
import { parsedInputs } from '../../harness/index.js';
import type { Workload } from './workload.js';

class Profile {
  @Field(t.int()) id!: number;
  @Field() name!: string;
  @Field(t.optional(t.string())) nickname?: string;
  @Field(t.optional(t.string())) company?: string;
  @Field(t.optional(t.string())) city?: string;
  @Field(t.optional(t.string())) phone?: string;
  @Field(t.optional(t.int())) age?: number;
  @Field(t.optional(t.number())) rating?: number;
  @Field(t.optional(t.boolean())) verified?: boolean;
  @Field(t.optional(t.boolean())) newsletter?: boolean;
}

class ProfileDto {
  @IsInt() id!: number;
  @IsString() name!: string;
  @IsOptional() @IsString() nickname?: string;
  @IsOptional() @IsString() company?: string;
  @IsOptional() @IsString() city?: string;
  @IsOptional() @IsString() phone?: string;
  @IsOptional() @IsInt() age?: number;
  @IsOptional() @IsNumber() rating?: number;
  @IsOptional() @IsBoolean() verified?: boolean;
  @IsOptional() @IsBoolean() newsletter?: boolean;
}

/** `count` profiles. Each has the optional fields whose bits are set in its `mask`. */
export function profileInputs(count: number, mask: (index: number) => number): object[] {
  return parsedInputs(count, (index) => {
    const optional = Object.entries({
      nickname: `nick${index}`,
      company: `Company ${index % 50}`,
      city: `City ${index % 30}`,
      phone: `+44 20 7946 ${1000 + index}`,
      age: 18 + (index % 60),
      rating: (index % 50) / 10,
      verified: index % 3 === 0,
      newsletter: index % 2 === 0,
    });
    const present = optional.filter((_, bit) => (mask(index) >> bit) & 1);

    return { id: index, name: `Person ${index}`, ...Object.fromEntries(present) };
  });
}

export const profiles: Workload<object> = {
  mapwright: Profile,
  sury: S.strict(
    S.schema({
      id: S.integer,
      name: S.string,
      nickname: S.optional(S.string),
      company: S.optional(S.string),
      city: S.optional(S.string),
      phone: S.optional(S.string),
      age: S.optional(S.integer),
      rating: S.optional(S.number),
      verified: S.optional(S.boolean),
      newsletter: S.optional(S.boolean),
    }),
  ),
  zod: z.strictObject({
    id: z.int(),
    name: z.string(),
    nickname: z.string().optional(),
    company: z.string().optional(),
    city: z.string().optional(),
    phone: z.string().optional(),
    age: z.int().optional(),
    rating: z.number().optional(),
    verified: z.boolean().optional(),
    newsletter: z.boolean().optional(),
  }),
  arktype: type({
    '+': 'reject',
    id: 'number.integer',
    name: 'string',
    'nickname?': 'string',
    'company?': 'string',
    'city?': 'string',
    'phone?': 'string',
    'age?': 'number.integer',
    'rating?': 'number',
    'verified?': 'boolean',
    'newsletter?': 'boolean',
  }),
  valibot: v.strictObject({
    id: v.pipe(v.number(), v.integer()),
    name: v.string(),
    nickname: v.optional(v.string()),
    company: v.optional(v.string()),
    city: v.optional(v.string()),
    phone: v.optional(v.string()),
    age: v.optional(v.pipe(v.number(), v.integer())),
    rating: v.optional(v.number()),
    verified: v.optional(v.boolean()),
    newsletter: v.optional(v.boolean()),
  }),
  classValidator: () => ProfileDto,
  unknownKeys: 'refused',
  inputs: (count) => profileInputs(count, (index) => index * 37),
  expected: (input) => input,
  invalid: [{ id: 1 }, { id: 1, name: 'A', age: 1.5 }, { id: 1, name: 'A', extra: 1 }],
};
