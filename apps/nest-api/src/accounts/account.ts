import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { Colour } from './colour.js';

export enum Role {
  Reader = 'reader',
  Author = 'author',
  Translator = 'translator',
}

/** Its `name` makes it one enum in a generated client, and not one for each field. */
export const NamedRole = t.annotate(t.enum(Role), { name: 'Role' });

/** What a client sees of an account. `@Responds(Account)` keeps a row's other columns in. */
export class Account {
  @Field(t.uuid()) id!: string;
  @Field(t.email(), { example: 'ada@example.com' }) email!: string;
  @Field(t.string(), { example: 'Ada Lovelace' }) name!: string;
  @Field(NamedRole) role!: Role;
  @Field(Colour, { example: '#ff8800' }) colour!: Colour;
  @Field() newsletter!: boolean;
  @Field() createdAt!: Date;
}
