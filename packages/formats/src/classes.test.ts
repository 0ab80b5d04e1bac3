import { MapperBuilder, t, type Infer } from '@mapwright/core';
import { Field, Trim, UpperCase } from '@mapwright/decorators';
import { creditCard, currencyCode, iban, ip } from '@mapwright/formats';
import { phone } from '@mapwright/formats/phone';
import { createTranslator } from '@mapwright/i18n';
import { toJsonSchema } from '@mapwright/schema';
import { expect, expectTypeOf, it } from 'vitest';

class Payout {
  @Field(iban(), { label: 'IBAN', messages: 'Check the {label}.' }) account!: string;
  @Field(currencyCode()) @Trim() @UpperCase() currency!: string;
  @Field(t.optional(creditCard()), { secret: true }) card?: string;
  @Field(t.nullable(phone({ country: 'FR' }))) phone: string | null = null;
  @Field(t.list(ip())) allowed: string[] = [];
}

const mapper = new MapperBuilder().mapper();
const account = 'DE89 3704 0044 0532 0130 00';

function errorsOf(input: object, language: string): string[] {
  const { error } = mapper.tryMap(Payout, { account, currency: 'EUR', ...input });
  const errors = error ? createTranslator().translate(error, language) : [];

  return errors.map(({ path, message }) => `${path}: ${message}`);
}

it('validates the fields of a class, after their converters', () => {
  expect(mapper.map(Payout, { account, currency: ' eur ', phone: '01 42 68 53 00' })).toEqual({
    account,
    currency: 'EUR',
    phone: '01 42 68 53 00',
    allowed: [],
  });
});

it("reports each error at its path, in the field's own words, and hides a secret", () => {
  const input = { account: 'DE00', card: '4242424242424241', allowed: ['::1', 'localhost'] };

  expect(errorsOf(input, 'en')).toEqual([
    'account: Check the IBAN.',
    expect.stringMatching(/^card: Expected the format credit-card\D+$/),
    'allowed.1: Expected the format ip, but got "localhost".',
  ]);
});

it('translates its error', () => {
  expect(errorsOf({ currency: 'BTC' }, 'fr')).toEqual([
    expect.stringMatching(/^currency: Cette valeur doit respecter le format currency-code .*BTC/),
  ]);
});

it('describes the fields in JSON Schema', () => {
  expect(toJsonSchema(Payout)).toMatchObject({
    properties: { account: { format: 'iban' }, allowed: { items: { format: 'ip' } } },
  });
});

it("applies a converter to the fields of its format, and to no other's", () => {
  const compacting = new MapperBuilder()
    .registerConverter({
      from: 'string',
      to: iban(),
      convert: (text: string, next) => next(text.replaceAll(' ', '')),
    })
    .mapper();

  expect(
    compacting.map(Payout, { account, currency: 'EUR', card: '4242 4242 4242 4242' }),
  ).toMatchObject({ account: 'DE89370400440532013000', card: '4242 4242 4242 4242' });
});

it('infers text, and serves as a type without being called', () => {
  const Server = t.shape({ address: ip });

  expectTypeOf<Infer<typeof Server>>().toEqualTypeOf<{ address: string }>();
  expect(mapper.map(Server, { address: '::1' })).toEqual({ address: '::1' });
});
