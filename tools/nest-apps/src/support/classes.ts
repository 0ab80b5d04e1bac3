import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { IsInt, Min } from 'class-validator';

export const SECRET = 'hunter2';

export class Account {
  @Field(t.string({ min: 2 })) name!: string;
  @Field(t.string(), { secret: true }) password!: string;
}

/** A DTO that an app hasn't moved from class-validator. */
export class OldDto {
  @IsInt() @Min(1) count!: number;
}

export const goodInput = { name: 'ada', password: SECRET };

/** Has one error, `name too_short`. */
export const badInput = { name: 'a', password: SECRET };

/** All that may be sent of `account()` or `accountRow()`. */
export const publicAccount = { name: 'ada' };

export function account(): Account {
  return Object.assign(new Account(), goodInput);
}

/** A plain database row, of which only `@Responds(Account)` can hide anything. */
export function accountRow(): object {
  return { ...goodInput, notes: SECRET };
}

/** Shows the class and the secrets of what a handler was given, which a response would hide. */
export function seen(value: unknown): { type: string; value?: unknown } {
  if (value === undefined || value === null) return { type: String(value) };
  if (Array.isArray(value)) return { type: 'Array', value: value.map(seen) };

  return {
    type: value.constructor.name,
    value: typeof value === 'object' ? { ...value } : value,
  };
}

export const seenAccount = { type: 'Account', value: goodInput };
