// Must compile alike with legacy and with standard decorators, expected errors included.
import { MapperBuilder, t, type Infer } from '@mapwright/core';
import { Constructor, Field, UniqueCallback } from '@mapwright/decorators';

@Constructor(['cents', t.int()], ['currency', t.string()])
class Money {
  constructor(
    readonly cents: number,
    readonly currency: string,
  ) {}
}

class SignUp {
  @Field(t.email()) @UniqueCallback((email) => email !== 'taken@example.com') email!: string;
  @Field('int<13, 130>') age!: number;
  @Field(t.list(Money)) credits!: Money[];
  @Field(t.optional(t.date())) birthday?: Date;
}

/** Declarations that the compiler has to refuse. */
export function mistakes(): unknown[] {
  class Wrong {
    // @ts-expect-error An integer is not a string.
    @Field(t.int()) age!: string;
    // @ts-expect-error The property has no room for null.
    @Field(t.nullable(t.int())) count!: number;
  }

  // @ts-expect-error The signature says that an id is a number.
  const rows: Infer<'list<array{id: int}>'> = [{ id: '1' }];

  return [Wrong, rows];
}

const input = { email: 'ada@example.com', age: 36, credits: [{ cents: 250, currency: 'EUR' }] };

void new MapperBuilder()
  .mapper()
  .mapAsync(SignUp, input)
  .then(({ email, credits }) => console.log(email.toUpperCase(), credits));
