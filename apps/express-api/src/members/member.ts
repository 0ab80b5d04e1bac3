import { t, type Infer } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { PhoneNumber } from './phone-number.js';

export const Plan = t.literal('free', 'team', 'business');
export type Plan = Infer<typeof Plan>;

/** What a client sees of a member. A row's other columns stay in. */
export class Member {
  @Field(t.int()) id!: number;
  @Field(t.email()) email!: string;
  @Field(t.string()) name!: string;
  @Field(t.int()) age!: number;
  @Field(Plan) plan!: Plan;
  @Field(t.nullable(PhoneNumber)) phone!: PhoneNumber | null;
  @Field(t.date()) joinedAt!: Date;
}
