import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';

export class Login {
  @Field(t.email()) email!: string;
  @Field(t.string({ min: 8 }), { secret: true }) password!: string;
}

export class Paging {
  @Field(t.int({ min: 1 }), { description: 'From 1.' }) page: number = 1;
  @Field(t.optional(t.boolean())) active?: boolean;
}

export const login = { email: 'ada@example.com', password: 'long enough' };

/** Shows the class of what a handler was given, which JSON would hide. */
export function seen(value: unknown): { type: string | undefined; value: unknown } {
  const type = value === undefined ? 'undefined' : (Object(value) as object).constructor.name;

  return { type, value };
}
