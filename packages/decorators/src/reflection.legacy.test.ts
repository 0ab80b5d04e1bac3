import { Constructor, Field, Trim, type Decorator } from '@mapwright/decorators';
import { expect, test } from 'vitest';
import { faultsOf, mapper } from './testing/mapping.js';

class Address {
  @Field() city!: string;
}

class Member {
  @Field() name!: string;
  @Field() score!: number;
  @Field() points!: bigint;
  @Field() joined!: Date;
  @Field(undefined, { key: 'home' }) address!: Address;
  @Field() newsletter: boolean = false;
}

test('@Field() reads the type of its property', () => {
  const member = mapper.map(Member, {
    name: 'a',
    score: 1.5,
    points: 2,
    joined: 0,
    home: { city: 'b' },
  });

  expect(member).toEqual({
    name: 'a',
    score: 1.5,
    points: 2n,
    joined: new Date(0),
    address: { city: 'b' },
    newsletter: false,
  });
  expect(member.address).toBeInstanceOf(Address);
  expect(faultsOf(Address, { city: 1 })).toEqual(['city invalid_type']);
});

test('a bare name is typed by its parameter', () => {
  @Constructor('size', 'address')
  class Parcel {
    constructor(
      readonly size: number,
      readonly address: Address,
    ) {}

    @Constructor('city') static to(city: string): Parcel {
      return new Parcel(0, mapper.map(Address, { city }));
    }
  }

  expect(mapper.map(Parcel, { size: 1, address: { city: 'a' } }).address).toBeInstanceOf(Address);
  expect(mapper.map(Parcel, 'a').address.city).toBe('a');
});

test('a parameter that reflection cannot see is a mistake', () => {
  @Constructor('tags')
  class Tagged {
    constructor(readonly tags: string[]) {}
  }

  expect(() => mapper.warmup(Tagged)).toThrow(
    'Tagged(tags): The compiler says only that the type is Array',
  );
});

test('a decorator on a parameter is refused, since it is never told the name', () => {
  const trim: Decorator = Trim();

  expect(() => {
    class Named {
      constructor(@trim readonly name: string) {}
    }

    return Named;
  }).toThrow('Named: @Trim goes on a property');
});
