// An employee in each library: 22 values, mostly flat, with two small objects and no list.
import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { type } from 'arktype';
import * as v from 'valibot';
import * as z from 'zod';

export const contracts = ['permanent', 'fixed-term', 'freelance'] as const;

class Pay {
  @Field(t.int({ min: 0 })) salary!: number;
  @Field() currency!: string;
  @Field(t.number({ min: 0 })) bonusRate!: number;
  @Field() iban!: string;
}

class EmergencyContact {
  @Field() name!: string;
  @Field() relation!: string;
  @Field() phone!: string;
}

export class Employee {
  @Field(t.int({ min: 1 })) id!: number;
  @Field(t.string({ min: 1 })) firstName!: string;
  @Field(t.string({ min: 1 })) lastName!: string;
  @Field() login!: string;
  @Field() phone!: string;
  @Field() jobTitle!: string;
  @Field() department!: string;
  @Field() office!: string;
  @Field(t.literal(...contracts)) contract!: (typeof contracts)[number];
  @Field(t.nullable(t.int())) managerId!: number | null;
  @Field(t.int({ min: 1, max: 12 })) grade!: number;
  @Field(t.int({ min: 1, max: 48 })) weeklyHours!: number;
  @Field(t.int({ min: 0 })) holidayDays!: number;
  @Field() remote!: boolean;
  @Field() active!: boolean;
  @Field() pay!: Pay;
  @Field() emergencyContact!: EmergencyContact;
}

export const arkEmployee = type({
  id: 'number.integer >= 1',
  firstName: 'string > 0',
  lastName: 'string > 0',
  login: 'string',
  phone: 'string',
  jobTitle: 'string',
  department: 'string',
  office: 'string',
  contract: type.enumerated(...contracts),
  managerId: 'number.integer | null',
  grade: '1 <= number.integer <= 12',
  weeklyHours: '1 <= number.integer <= 48',
  holidayDays: 'number.integer >= 0',
  remote: 'boolean',
  active: 'boolean',
  pay: {
    salary: 'number.integer >= 0',
    currency: 'string',
    bonusRate: 'number >= 0',
    iban: 'string',
  },
  emergencyContact: { name: 'string', relation: 'string', phone: 'string' },
}).onDeepUndeclaredKey('reject');

export const valibotEmployee = v.strictObject({
  id: v.pipe(v.number(), v.integer(), v.minValue(1)),
  firstName: v.pipe(v.string(), v.nonEmpty()),
  lastName: v.pipe(v.string(), v.nonEmpty()),
  login: v.string(),
  phone: v.string(),
  jobTitle: v.string(),
  department: v.string(),
  office: v.string(),
  contract: v.picklist(contracts),
  managerId: v.nullable(v.pipe(v.number(), v.integer())),
  grade: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(12)),
  weeklyHours: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(48)),
  holidayDays: v.pipe(v.number(), v.integer(), v.minValue(0)),
  remote: v.boolean(),
  active: v.boolean(),
  pay: v.strictObject({
    salary: v.pipe(v.number(), v.integer(), v.minValue(0)),
    currency: v.string(),
    bonusRate: v.pipe(v.number(), v.minValue(0)),
    iban: v.string(),
  }),
  emergencyContact: v.strictObject({ name: v.string(), relation: v.string(), phone: v.string() }),
});

export const zodEmployee = z.strictObject({
  id: z.int().min(1),
  firstName: z.string().min(1),
  lastName: z.string().min(1),
  login: z.string(),
  phone: z.string(),
  jobTitle: z.string(),
  department: z.string(),
  office: z.string(),
  contract: z.enum(contracts),
  managerId: z.int().nullable(),
  grade: z.int().min(1).max(12),
  weeklyHours: z.int().min(1).max(48),
  holidayDays: z.int().min(0),
  remote: z.boolean(),
  active: z.boolean(),
  pay: z.strictObject({
    salary: z.int().min(0),
    currency: z.string(),
    bonusRate: z.number().min(0),
    iban: z.string(),
  }),
  emergencyContact: z.strictObject({ name: z.string(), relation: z.string(), phone: z.string() }),
});
