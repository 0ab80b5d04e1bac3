import { t } from '@mapwright/core';
import {
  Constructor,
  Field,
  OmitType,
  PartialType,
  UniqueCallback,
  type Ref,
} from '@mapwright/decorators';
import { expectTypeOf, test } from 'vitest';

enum Level {
  Low,
  High,
}

class Address {
  @Field() city!: string;
}

class Accounts {
  isFree(email: string): boolean {
    return email !== '';
  }
}

test('a @Field must fit its property', () => {
  class Right<Item> {
    @Field() name!: string;
    @Field() score!: number;
    @Field() active: boolean = false;
    @Field() joined!: Date;
    @Field() address!: Address;
    @Field('int<1, 5>') rank!: number;
    @Field(t.enum(Level)) level!: Level;
    @Field(t.optional(t.nullable(t.int()))) age?: number | null;
    @Field(t.optional(t.int(), 1)) page!: number;
    @Field(t.list(t.param('T'))) items!: Item[];
    @Field(t.optional(() => Right)) next?: Ref<Right<unknown>>;
    @Field(t.list(Address)) lazy!: Promise<Address[]>;
    @Field(t.int()) protected hidden!: number;
    @Field() @UniqueCallback([Accounts, 'isFree']) email!: string;
  }

  class Wrong {
    // @ts-expect-error -- a number is no string
    @Field(t.int()) age!: string;
    // @ts-expect-error -- the property can't hold null
    @Field(t.nullable(t.int())) count!: number;
    // @ts-expect-error -- the property can't be absent
    @Field(t.optional(t.int())) page!: number;
    // @ts-expect-error -- any string is too wide
    @Field('string') status!: 'a' | 'b';
    // @ts-expect-error -- reflection reads literals as any string
    @Field() kind!: 'a' | 'b';
    // @ts-expect-error -- reflection reads an enum as any number
    @Field() level!: Level;
    // @ts-expect-error -- reflection can't see that it is optional
    @Field() nickname?: string;
    // @ts-expect-error -- reflection can't see the items
    @Field() tags!: string[];
    // @ts-expect-error -- reflection can't see null
    @Field() address!: Address | null;
    // @ts-expect-error -- there is no such method
    @Field() @UniqueCallback([Accounts, 'isTaken']) email!: string;
  }

  expectTypeOf(new Right().rank).toBeNumber();
  expectTypeOf(new Wrong().age).toBeString();
});

test('a @Constructor must fit its function', () => {
  @Constructor(['red', 'int'], 'name', ['...tags', 'string'])
  class Right {
    constructor(
      readonly red: number,
      readonly name: string,
      ..._tags: string[]
    ) {}

    @Constructor(['hex', t.string()], ['alpha', t.optional('int')])
    static fromHex(hex: string, alpha = 1): Right {
      return new Right(alpha, hex);
    }
  }

  // @ts-expect-error -- the parameter is a number
  @Constructor(['red', 'string'])
  class Wrong {
    constructor(readonly red: number) {}

    // @ts-expect-error -- a parameter is left out
    @Constructor(['a', 'int']) static sum(a: number, b: number): Wrong {
      return new Wrong(a + b);
    }

    // @ts-expect-error -- there is one parameter too many
    @Constructor(['a', 'int'], ['b', 'int']) static of(a: number): Wrong {
      return new Wrong(a);
    }
  }

  expectTypeOf(Right.fromHex('')).toEqualTypeOf<Right>();
  expectTypeOf(Wrong.of(1)).toEqualTypeOf<Wrong>();
});

test('derived classes have derived types', () => {
  expectTypeOf(new (PartialType(Address))()).toEqualTypeOf<{ city?: string }>();
  expectTypeOf(new (OmitType(Address, ['city']))()).not.toHaveProperty('city');
});
