import { DefinitionError, InputError, MapperBuilder, keyCase, t } from '@mapwright/core';
import {
  Check,
  Constructor,
  Field,
  IntersectionType,
  LowerCase,
  OmitType,
  PartialType,
  PickType,
  RequiredIf,
  SameAs,
  SingleValue,
  Trim,
  UpperCase,
} from '@mapwright/decorators';
import { describe, expect, test, vi } from 'vitest';
import { faultsOf, mapper } from './testing/mapping.js';

describe('@SameAs', () => {
  class SignUp {
    @Field(t.string({ min: 4 }), { secret: true, label: 'Password' })
    @Check((password: string) => password !== 'password')
    password!: string;

    @Field(t.string({ max: 20 })) @SameAs('password') again!: string;
    @Field(t.optional(t.int())) age?: number;
  }

  test('reports in field order, whatever else fails, and shows neither value', () => {
    const { error } = mapper.tryMap(SignUp, { password: 'hunter2', again: 'hunter3', age: 'a' });

    expect(mapper.map(SignUp, { password: 'hunter2', again: 'hunter2' }).again).toBe('hunter2');
    expect(error?.messages.map(({ path, code }) => [path, code])).toEqual([
      ['again', 'not_same'],
      ['age', 'invalid_type'],
    ]);
    expect(error?.messages[0]?.parameters).toEqual({ other: 'password' });
    expect(error?.messages[0]?.toString()).toBe('Must match Password.');
    expect(JSON.stringify(error?.node)).not.toContain('hunter');
  });

  test.each([
    [{ password: 'abc', again: 'other' }, 'password too_short'],
    [{ password: 'password', again: 'other' }, 'password custom'],
    [{ password: 'hunter2', again: 'a'.repeat(21) }, 'again too_long'],
    [{ password: 'hunter2' }, 'again missing_value'],
  ])('is silent while either field has an error of its own: %j', (source, fault) => {
    expect(faultsOf(SignUp, source)).toEqual([fault]);
  });

  test('is silent after an asynchronous check has failed too', async () => {
    class Change {
      @Field(t.string()) @SameAs('email') again!: string;
      @Field(t.string()) @Check(() => Promise.resolve(false)) email!: string;
    }

    const { error } = await mapper.tryMapAsync(Change, { email: 'a', again: 'b' });

    expect(error?.messages.map(({ path }) => path)).toEqual(['email']);
  });

  test('compares mapped values by content, and names the key that the caller uses', () => {
    class Change {
      @Field(t.email()) @Trim() @LowerCase() newEmail!: string;
      @Field(t.email()) @LowerCase() @SameAs('newEmail') again!: string;
      @Field(t.date()) day = new Date(0);
      @Field(t.optional(t.date())) @SameAs('day') sameDay?: Date;
    }

    const snake = new MapperBuilder().use(keyCase('snake')).mapper();
    const source = { new_email: ' ADA@example.com', again: 'Ada@example.com', same_day: 0 };
    const [message] =
      snake.tryMap(Change, { ...source, again: 'eve@example.com' }).error?.messages ?? [];

    expect(snake.map(Change, source).again).toBe('ada@example.com');
    expect([message?.toString(), message?.sourceValue]).toEqual([
      'Must match new_email.',
      undefined,
    ]);
  });

  @Constructor(['text', t.string()])
  class Hidden {
    readonly #text: string;

    constructor(text: string) {
      this.#text = text;
    }

    get length(): number {
      return this.#text.length;
    }
  }

  @Constructor(['text', t.string()])
  class Masked extends Hidden {
    get text(): string {
      return '*'.repeat(this.length);
    }
  }

  @SingleValue()
  class Assigned {
    #text = '';

    @Field(t.string()) set text(text: string) {
      this.#text = text;
    }

    get text(): string {
      return this.#text;
    }
  }

  test.each([Hidden, Masked, Assigned])('tells apart instances with private state: %o', (type) => {
    class Change {
      @Field(t.list(type)) passwords!: object[];
      @Field(t.list(type)) @SameAs('passwords') again!: object[];
    }

    expect(faultsOf(Change, { passwords: ['a'], again: ['a'] })).toEqual([]);
    expect(faultsOf(Change, { passwords: ['a'], again: ['b'] })).toEqual(['again not_same']);
  });

  test('in a PATCH, needs both fields or neither', () => {
    class Update extends PartialType(SignUp) {}

    expect(faultsOf(Update, { age: 1 })).toEqual([]);
    expect(faultsOf(Update, { password: 'hunter2' })).toEqual(['again not_same']);
    expect(faultsOf(Update, { again: 'hunter2' })).toEqual(['again not_same']);
  });

  test('is left behind with the other field, and what was a secret stays one', () => {
    class Alone extends OmitType(SignUp, ['password']) {}

    expect(faultsOf(Alone, { again: 'a' })).toEqual([]);
    expect(mapper.tryMap(Alone, { again: 12345 }).error?.message).toBe(
      'again: Expected text, but got ***.',
    );
  });
});

describe('@RequiredIf', () => {
  class Customer {
    @Field(t.optional(t.nullable(t.string({ min: 2 })))) @RequiredIf('kind', 'company') vat?:
      string | null;
    @Field(t.literal('person', 'company')) kind: 'person' | 'company' = 'company';
    @Field(t.optional(t.int(), 30)) age!: number;

    @Field(t.optional(t.string()), { messages: { missing_value: 'Who signs for you?' } })
    @RequiredIf('age', (age) => age < 18)
    @RequiredIf('age', 99)
    guardian?: string;
  }

  test.each([
    [{ kind: 'person' }, []],
    [{ kind: 'person', vat: null }, []],
    [{ kind: 'company', vat: 'DE1' }, []],
    [{ kind: 'company' }, ['vat missing_value']],
    [{ kind: 'company', vat: null }, ['vat missing_value']],
    [{ kind: 'company', vat: '' }, ['vat too_short']],
    [{}, ['vat missing_value']],
    [{ age: 'a' }, ['vat missing_value', 'age invalid_type']],
    [{ kind: 'firm' }, ['kind invalid_value']],
    [{ kind: 'person', age: 17 }, ['guardian missing_value']],
    [{ kind: 'person', age: 99 }, ['guardian missing_value']],
  ])('%j has the errors %j', (source, faults) => {
    expect(faultsOf(Customer, source)).toEqual(faults);
  });

  test("has the text of any missing value, or the field's own", () => {
    expect(mapper.tryMap(Customer, { age: 1 }).error?.messages.map(String)).toEqual([
      'This value is required.',
      'Who signs for you?',
    ]);
  });

  test('counts an empty value of a form as absent', () => {
    const form = new MapperBuilder().allowTextValues().mapper();

    expect(form.tryMap(Customer, { kind: 'company', vat: '' }).error?.messages[0]?.code).toBe(
      'missing_value',
    );
  });

  test('gives its test an absent sibling, except in a PATCH, which may be keeping a stored one', () => {
    class Contact {
      @Field(t.optional(t.string())) phone?: string;
      @Field(t.optional(t.email()))
      @RequiredIf('phone', (phone) => phone === undefined)
      email?: string;
    }

    expect(faultsOf(Contact, {})).toEqual(['email missing_value']);
    expect(faultsOf(Contact, { phone: '1' })).toEqual([]);
    expect(faultsOf(PartialType(Contact), {})).toEqual([]);
    expect(faultsOf(PartialType(Customer), {})).toEqual([]);
    expect(faultsOf(PartialType(Customer), { kind: 'company' })).toEqual(['vat missing_value']);
    expect(faultsOf(PickType(Customer, ['vat']), {})).toEqual([]);
  });

  test("holds for a constructor's parameters, and for an instance that is given again", () => {
    @Constructor('kind', 'vat')
    class Built {
      @Field(t.string()) kind: string;
      @Field(t.optional(t.string())) @RequiredIf('kind', 'company') vat: string | undefined;

      constructor(kind: string, vat?: string) {
        this.kind = kind;
        this.vat = vat;
      }
    }

    expect(faultsOf(Built, { kind: 'company' })).toEqual(['vat missing_value']);
    expect(faultsOf(Customer, new Customer())).toEqual(['vat missing_value']);
  });
});

describe('@Check with fields', () => {
  const isOrdered = vi.fn(({ from, to }: { from: string; to: string }) => from <= to);

  @Check(isOrdered, { fields: ['from', 'to'], path: 'to', code: 'reversed' })
  class Stay {
    @Field(t.day()) from = '2025-03-01';
    @Field(t.day()) to!: string;
    @Field(t.int()) guests!: number;
  }

  test('runs whatever else fails, and is given only its fields, with their defaults', () => {
    expect(faultsOf(Stay, { to: '2025-02-01', other: 1 })).toEqual([
      'to reversed',
      'guests missing_value',
      'other unexpected_key',
    ]);
    expect(isOrdered.mock.lastCall?.[0]).toStrictEqual({ from: '2025-03-01', to: '2025-02-01' });
  });

  test('waits for each of its fields to be valid', () => {
    expect(faultsOf(Stay, { from: 'soon', to: '2025-02-01', guests: 1 })).toEqual([
      'from invalid_date',
    ]);
  });

  test('stays with a derived class that has all its fields', () => {
    class Named {
      @Field(t.optional(t.string())) name?: string;
    }

    const reversed = { from: '2025-03-02', to: '2025-03-01' };

    expect(faultsOf(PickType(Stay, ['from', 'to']), reversed)).toEqual(['to reversed']);
    expect(faultsOf(OmitType(Stay, ['guests']), reversed)).toEqual(['to reversed']);
    expect(faultsOf(IntersectionType(Named, Stay), { ...reversed, guests: 1 })).toEqual([
      'to reversed',
    ]);
    expect(faultsOf(PartialType(Stay), reversed)).toEqual(['to reversed']);
    expect(faultsOf(PartialType(Stay), { to: '2025-01-01' })).toEqual([]);
    expect(faultsOf(PickType(Stay, ['to']), { to: '2025-01-01' })).toEqual([]);
  });

  test('runs on absent optional fields, may be a service, and may not quote a secret', async () => {
    class Accounts {
      isKnown({ pin }: { pin?: string }): Promise<boolean> {
        return Promise.reject(new InputError(`No account has ${pin ?? 'no PIN'}.`));
      }
    }

    @Check([Accounts, 'isKnown'], { fields: ['pin'] })
    class Login {
      @Field(t.optional(t.string()), { secret: true }) pin?: string;
    }

    const textOf = async (source: object) =>
      (await mapper.tryMapAsync(Login, source, { resolve: () => new Accounts() })).error?.message;

    expect(await textOf({})).toBe('No account has no PIN.');
    expect(await textOf({ pin: '98765' })).toBe('This value is not valid.');
  });

  test('takes its fields from the instance where no input has them all', () => {
    @Check(({ from, to }) => from <= to, { fields: ['from', 'to'] })
    @Constructor(['from', t.int()], ['to', t.int()])
    class Span {
      constructor(
        readonly from: number,
        readonly to: number,
      ) {}
    }

    @Check(({ total }) => total < 10, { fields: ['total'] })
    class Cart {
      @Field(t.int()) price!: number;

      @Field(t.int(), { readOnly: true }) get total(): number {
        return this.price * 2;
      }
    }

    expect(faultsOf(Span, { from: 2, to: 1 })).toEqual(['custom']);
    expect(faultsOf(Span, new Span(2, 1))).toEqual(['custom']);
    expect([faultsOf(Cart, { price: 4 }), faultsOf(Cart, { price: 5 })]).toEqual([[], ['custom']]);
  });
});

test('a rule that names no sibling, or that could never apply, is a DefinitionError', () => {
  class Misspelled {
    @Field(t.string()) password!: string;
    @Field(t.string()) @SameAs('pasword' as never) again!: string;
  }

  class Always {
    @Field(t.string()) kind!: string;
    @Field(t.string()) @RequiredIf('kind', 'company') vat!: string;
  }

  class Listed {
    @Field(t.string()) kind!: string;
    @Field(t.optional(t.string())) @RequiredIf('kind', ['a', 'b'] as never) vat?: string;
  }

  class Closed {
    @Field(t.string()) kind!: string;
    @Field(t.optional(t.string()), { readOnly: true }) @SameAs('kind') copy?: string;
  }

  @Check(() => true, { fields: ['form' as never] })
  class Unknown {
    @Field(t.string()) from!: string;
  }

  class Misplaced {
    @Field(t.string()) @Check(() => true, { fields: ['from'] }) from!: string;
  }

  const problems = [Misspelled, Always, Listed, Closed, Unknown, Misplaced].map((type) => {
    try {
      mapper.warmup(type);

      return 'no error';
    } catch (error) {
      return error instanceof DefinitionError && error.message;
    }
  });

  expect(problems).toEqual([
    'Misspelled.again: @SameAs names "pasword", but input sets no other field of that name. Use one of: password.',
    expect.stringContaining('Always.vat: @RequiredIf is on a field that is always required.'),
    expect.stringContaining('Listed.vat: @RequiredIf compares with a string'),
    expect.stringContaining('Closed.copy is read-only'),
    'Unknown has a check that names "form", which is no field, in its "fields". Use some of: from.',
    expect.stringContaining('"fields", which is for a check on a class'),
  ]);
});

test('case is converted before the type sees the text, in items and across a class', () => {
  @LowerCase()
  class Search {
    @Field(t.list(t.string(), { unique: true })) tags!: string[];
  }

  class Price {
    @Field(t.literal('EUR', 'USD')) @UpperCase() currency!: 'EUR' | 'USD';
  }

  expect(mapper.map(Price, { currency: 'eur' }).currency).toBe('EUR');
  expect(mapper.map(Search, { tags: ['ÉTÉ', 'I'] }).tags).toEqual(['été', 'i']);
  expect(faultsOf(Search, { tags: ['a', 'A'] })).toEqual(['tags.1 duplicate_item']);
});

test('an unknown option of @Field logs one warning, with the nearest name', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);

  class Account {
    @Field(t.string(), { message: 'Bad.' } as object) name!: string;
  }

  mapper.warmup(Account);

  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(
      /^Mapwright: @Field on (?:Account\.)?name has no option "message".* "messages"\?$/,
    ),
  ]);
  warn.mockRestore();
});
