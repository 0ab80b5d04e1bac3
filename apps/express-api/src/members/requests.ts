import { t } from '@mapwright/core';
import {
  Check,
  Field,
  LowerCase,
  OmitType,
  PartialType,
  Trim,
  UniqueCallback,
} from '@mapwright/decorators';
import { Plan } from './member.js';
import { Members } from './members.js';
import { PhoneNumber } from './phone-number.js';

/** As much as PostgreSQL's `integer` holds. */
const Id = t.int({ min: 1, max: 2 ** 31 - 1 });
const Age = t.int({ min: 13, max: 130 });

/** No control characters: PostgreSQL's `text` can't hold a NUL. */
const Name = t.string({ min: 1, max: 100, pattern: /^\P{Cc}*$/u });

export const PHONE_HINT = 'Give the number with its country code, as in +44 20 7946 0000.';

export const MemberId = t.shape({ id: Id });

export class SignUp {
  @Field(t.email()) @LowerCase() @UniqueCallback([Members, 'isEmailFree']) email!: string;
  @Field(t.string({ min: 12, max: 200 }), { secret: true }) password!: string;
  @Field(Name) @Trim() name!: string;
  @Field(Age) age!: number;
  @Field(Plan) plan: Plan = 'free';

  @Field(t.nullable(PhoneNumber), {
    label: 'Phone number',
    messages: { invalid_format: PHONE_HINT },
  })
  phone: PhoneNumber | null = null;
}

/** Holds only what was sent, so a change of name doesn't put the plan back to its default. */
export class MemberChanges extends PartialType(OmitType(SignUp, ['password'])) {}

@Check(({ min = 0, max = Infinity }) => min <= max, {
  fields: ['min', 'max'],
  path: 'max',
  body: 'Must not be below the minimum age.',
})
class AgeRange {
  @Field(t.optional(Age)) min?: number;
  @Field(t.optional(Age)) max?: number;
}

/** Reads `?plan=team&plan=business&age[min]=18&after=40&limit=20`. */
export class MemberFilter {
  @Field(t.optional(t.list(Plan))) plan?: Plan[];
  @Field(t.optional(AgeRange)) age?: AgeRange;
  /** The last id of the page before. */
  @Field(t.optional(Id)) after?: number;
  @Field(t.int({ min: 1, max: 100 })) limit: number = 20;
}
