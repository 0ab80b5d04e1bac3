// Converters and checks, second shape: a sign-up.
import { t } from '@mapwright/core';
import { Check, Convert, Field, Required, Trim } from '@mapwright/decorators';
import * as S from 'sury';
import * as z from 'zod';
import { parsedInputs } from '../../harness/index.js';
import { assertSameData } from '../mapping/same-data.js';
import { cycle } from '../order/data.js';
import type { EverydayWorkload } from './workload.js';

const tiers = ['solo', 'team', 'business'] as const;

type Tier = (typeof tiers)[number];

const SEATS_MESSAGE = 'A solo plan has one seat.';
const REPEAT_MESSAGE = 'Must match the password.';

@Check((plan: Plan) => plan.tier !== 'solo' || plan.seats === 1, {
  path: 'seats',
  body: SEATS_MESSAGE,
})
class Plan {
  @Field(t.literal(...tiers)) tier!: Tier;
  @Field(t.int({ min: 1 })) seats!: number;
}

class SignUp {
  @Field(t.string()) @Required() name!: string;

  @Field(t.email())
  @Trim()
  @Convert({ from: 'string', convert: (text, next) => next(text.toLowerCase()) })
  email!: string;

  @Field(t.string({ min: 12 }), { secret: true }) password!: string;

  @Field(t.string(), { secret: true })
  @Check((repeated: string, _name, allData) => repeated === allData.password, {
    body: REPEAT_MESSAGE,
  })
  repeatedPassword!: string;

  @Field() plan!: Plan;

  get mailbox(): string {
    return `${this.name} <${this.email}>`;
  }
}

const NOT_BLANK = /\S/;

const zodSignUp = z
  .strictObject({
    name: z.string().regex(NOT_BLANK),
    email: z.string().trim().toLowerCase().pipe(z.email()),
    password: z.string().min(12),
    repeatedPassword: z.string(),
    plan: z
      .strictObject({ tier: z.enum(tiers), seats: z.int().min(1) })
      .refine((plan) => plan.tier !== 'solo' || plan.seats === 1, {
        path: ['seats'],
        error: SEATS_MESSAGE,
      }),
  })
  .refine((form) => form.repeatedPassword === form.password, {
    path: ['repeatedPassword'],
    error: REPEAT_MESSAGE,
  });

const suryPlan = S.strict(
  S.schema({ tier: S.union([...tiers]), seats: S.integer.with(S.gte, 1) }),
).with(S.refine, (plan) => plan.tier !== 'solo' || plan.seats === 1, {
  path: ['seats'],
  error: SEATS_MESSAGE,
});

const surySignUp = S.strict(
  S.schema({
    name: S.string.with(S.pattern, NOT_BLANK),
    email: S.string.with(S.trim).with(S.to, S.email, (text) => text.toLowerCase()),
    password: S.string.with(S.minLength, 12),
    repeatedPassword: S.string,
    plan: suryPlan,
  }),
).with(S.refine, (form) => form.repeatedPassword === form.password, {
  path: ['repeatedPassword'],
  error: REPEAT_MESSAGE,
});

type SignUpData = z.input<typeof zodSignUp>;

function signUpData(index: number): SignUpData {
  const tier = cycle(tiers, index);
  const password = `correct horse ${index * 7919}`;

  return {
    name: `Person ${index}`,
    email: index % 4 === 0 ? ` Person${index}@Example.org ` : `person${index}@example.org`,
    password,
    repeatedPassword: password,
    plan: { tier, seats: tier === 'solo' ? 1 : 2 + (index % 40) },
  };
}

const valid = signUpData(1);

export const signUp: EverydayWorkload<SignUpData> = {
  title: 'Map a sign-up with chained converters and two checks',
  mapwright: SignUp,
  zod: zodSignUp,
  sury: surySignUp,
  inputs: (count) => parsedInputs(count, signUpData),
  verify: (answer, input) =>
    assertSameData(answer, { ...input, email: input.email.trim().toLowerCase() }),
  invalid: [
    { ...valid, extra: 1 },
    { ...valid, name: '  ' },
    { ...valid, name: null },
    { ...valid, email: ' person ' },
    { ...valid, password: 'short', repeatedPassword: 'short' },
    { ...valid, repeatedPassword: 'another password' },
    { ...valid, plan: { tier: 'solo', seats: 2 } },
    { ...valid, plan: { tier: 'team', seats: 0 } },
    { ...valid, plan: { tier: 'team', seats: 2, extra: 1 } },
  ],
};
