import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { Colour } from './colour.js';

export enum Role {
  Reader = 'reader',
  Author = 'author',
  Translator = 'translator',
}

/** What a client sees of an account. `@Responds(Account)` keeps a row's other columns in. */
export class Account {
  @Field(t.uuid()) id!: string;
  @Field(t.email(), { example: 'ada@example.com' }) email!: string;
  @Field(t.string(), { example: 'Ada Lovelace' }) name!: string;
  @Field(t.enum(Role)) role!: Role;
  @Field(Colour, { example: '#ff8800' }) colour!: Colour;
  @Field() newsletter!: boolean;
  @Field() createdAt!: Date;
}
