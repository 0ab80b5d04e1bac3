import { t } from '@mapwright/core';
import {
  Field,
  LowerCase,
  OmitType,
  PartialType,
  Trim,
  UniqueCallback,
} from '@mapwright/decorators';
import { NamedRole, Role } from './account.js';
import { AccountsService } from './accounts.service.js';
import { Colour } from './colour.js';

// PostgreSQL's `text` can't hold a NUL, so a name has no control characters.
const Name = t.string({ min: 1, max: 100, pattern: /^\P{Cc}*$/u });

export class SignUp {
  @Field(t.email(), { example: 'ada@example.com' })
  @LowerCase()
  @UniqueCallback([AccountsService, 'isEmailFree'])
  email!: string;

  @Field(t.string({ min: 12, max: 200 }), {
    label: 'Password',
    secret: true,
    example: 'correct horse battery',
  })
  password!: string;

  @Field(Name, {
    label: 'Name',
    messages: { invalid_format: 'Must be one line of text.' },
    example: 'Ada Lovelace',
  })
  @Trim()
  name!: string;

  @Field(NamedRole)
  role: Role = Role.Reader;

  @Field(Colour, { description: 'Of the avatar.', example: '#ff8800' })
  colour: Colour = Colour.fromHex('#808080');

  @Field()
  newsletter: boolean = false;
}

/** It has no defaults, so it holds only what was sent. */
export class AccountChanges extends PartialType(OmitType(SignUp, ['password'])) {}

export class AccountFilter {
  @Field(t.optional(t.list(NamedRole)), { description: 'Any of these.' })
  role?: Role[];

  @Field(t.optional(t.boolean()))
  newsletter?: boolean;

  @Field(t.optional(t.date()), { description: 'Created at this time or later.' })
  since?: Date;

  @Field(t.int({ min: 1, max: 10_000 }))
  page: number = 1;

  @Field(t.int({ min: 1, max: 100 }))
  pageSize: number = 20;
}
