// Rules across fields, with labels and messages.
import { t } from '@mapwright/core';
import { Check, Field, LowerCase, RequiredIf, SameAs } from '@mapwright/decorators';
import * as S from 'sury';
import * as z from 'zod';
import { parsedInputs } from '../../harness/index.js';
import { assertSameData } from '../mapping/same-data.js';
import { cycle } from '../order/data.js';
import type { EverydayWorkload } from './workload.js';

const kinds = ['person', 'company'] as const;

const EMAIL_MESSAGE = 'Enter your work email.';

class Registration {
  @Field(t.email(), { messages: EMAIL_MESSAGE }) @LowerCase() email!: string;
  @Field(t.string({ min: 12 }), { label: 'Password', secret: true }) password!: string;
  @Field(t.string()) @SameAs('password') repeated!: string;
  @Field(t.annotate(t.literal(...kinds), { name: 'Kind' })) kind!: (typeof kinds)[number];
  @Field(t.optional(t.string({ max: 20 }))) @RequiredIf('kind', 'company') vat?: string;
}

const zodRegistration = z
  .strictObject({
    email: z.email(EMAIL_MESSAGE).toLowerCase(),
    password: z.string().min(12),
    repeated: z.string(),
    kind: z.enum(kinds),
    vat: z.string().max(20).optional(),
  })
  .refine((form) => form.repeated === form.password, { path: ['repeated'] })
  .refine((form) => form.kind !== 'company' || form.vat !== undefined, { path: ['vat'] });

const suryRegistration = S.strict(
  S.schema({
    email: S.string.with(S.to, S.email, (text) => text.toLowerCase()),
    password: S.string.with(S.minLength, 12),
    repeated: S.string,
    kind: S.union([...kinds]),
    vat: S.optional(S.string.with(S.maxLength, 20)),
  }),
)
  .with(S.refine, (form) => form.repeated === form.password, { path: ['repeated'] })
  .with(S.refine, (form) => form.kind !== 'company' || form.vat !== undefined, { path: ['vat'] });

type RegistrationData = z.input<typeof zodRegistration>;

function registrationData(index: number): RegistrationData {
  const kind = cycle(kinds, index);
  const password = `correct horse ${index * 7919}`;

  return {
    email: index % 4 === 0 ? `Person${index}@Example.org` : `person${index}@example.org`,
    password,
    repeated: password,
    kind,
    ...(kind === 'company' && { vat: `DE${100_000_000 + index}` }),
  };
}

const company = registrationData(1);

export const registration: EverydayWorkload<RegistrationData> = {
  title: 'Map a registration with @SameAs and @RequiredIf',
  mapwright: Registration,
  zod: zodRegistration,
  sury: suryRegistration,
  inputs: (count) => parsedInputs(count, registrationData),
  verify: (answer, input) => assertSameData(answer, { ...input, email: input.email.toLowerCase() }),
  invalid: [
    { ...company, extra: 1 },
    { ...company, email: 'person' },
    { ...company, password: 'short', repeated: 'short' },
    { ...company, repeated: 'another password' },
    { ...company, kind: 'robot' },
    { ...registrationData(0), kind: 'company' },
  ],
};

@Check(({ from, to }) => from <= to, { fields: ['from', 'to'], path: 'to' })
class Absence {
  @Field(t.int({ min: 1 })) employee!: number;
  @Field(t.day({ min: '2020-01-01' })) from!: string;
  @Field(t.day()) to!: string;
  @Field(t.time()) leavesAt!: string;
}

const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/;

const zodAbsence = z
  .strictObject({
    employee: z.int().min(1),
    from: z.iso.date().refine((day) => day >= '2020-01-01'),
    to: z.iso.date(),
    leavesAt: z.string().regex(TIME),
  })
  .refine(({ from, to }) => from <= to, { path: ['to'] });

const suryAbsence = S.strict(
  S.schema({
    employee: S.integer.with(S.gte, 1),
    from: S.isoDate.with(S.refine, (day) => day >= '2020-01-01'),
    to: S.isoDate,
    leavesAt: S.string.with(S.pattern, TIME),
  }),
).with(S.refine, ({ from, to }) => from <= to, { path: ['to'] });

type AbsenceData = z.input<typeof zodAbsence>;

function absenceData(index: number): AbsenceData {
  const day = (offset: number): string =>
    new Date(Date.UTC(2025, 0, 1 + (index % 700) + offset)).toISOString().slice(0, 10);

  return { employee: 1 + index, from: day(0), to: day(index % 9), leavesAt: `1${index % 10}:30` };
}

const leave = absenceData(1);

export const absence: EverydayWorkload<AbsenceData> = {
  title: 'Map days and a time, with a check on two fields',
  mapwright: Absence,
  zod: zodAbsence,
  sury: suryAbsence,
  inputs: (count) => parsedInputs(count, absenceData),
  verify: assertSameData,
  invalid: [
    { ...leave, extra: 1 },
    { ...leave, from: '2019-12-31' },
    { ...leave, to: '2025-02-30' },
    { ...leave, to: '2024-12-31' },
    { ...leave, leavesAt: '24:00' },
  ],
};
