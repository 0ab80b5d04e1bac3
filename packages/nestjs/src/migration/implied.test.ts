import { defineClass, t, type TypeLike } from '@mapwright/core';
import * as formats from '@mapwright/formats';
import { phone } from '@mapwright/formats/phone';
import { Body, Controller, Post } from '@nestjs/common';
import * as old from 'class-validator';
import { describe, expect, it } from 'vitest';
import { createApp } from '../testing/app.js';

type Case = [title: string, rule: PropertyDecorator, type: TypeLike];

class Upload {}
class Photo extends Upload {}

const march = new Date('2025-03-01');
const april = new Date('2025-04-01');
const now = () => new Date();
const cents = { decimal_digits: '0,2' };
const rows = t.list(t.shape({ id: t.int() }), { unique: true });
const words = t.list(t.string(), { unique: true });
const labelled = (type: TypeLike) => t.annotate(type, { label: 'Value' });

/** Starts an app whose one body has a field of that type, with the old rule left on it. */
async function start(rule: PropertyDecorator, type: TypeLike): Promise<unknown> {
  class Dto {}

  defineClass(Dto, { fields: { value: type } });
  rule(Dto.prototype, 'value');

  @Controller()
  class Routes {
    @Post() create(@Body() body: Dto) {
      return body;
    }
  }

  return (await createApp(Routes)).init();
}

// prettier-ignore
const enforced: Case[] = [
  ['@IsEmail on an ASCII address', old.IsEmail(), t.email()],
  ['@IsUUID on any version', old.IsUUID(), t.uuid({ version: 7 })],
  ["@IsUUID('all') on a UUID", old.IsUUID('all'), t.uuid()],
  ["@IsUUID('4') on version 4", old.IsUUID('4'), t.uuid({ version: 4 })],
  ['@IsUUID([4, 7]) on version 7', old.IsUUID([4, 7]), t.uuid({ version: 7 })],
  ['@IsTimeZone', old.IsTimeZone(), t.timeZone()],
  ['@IsDateString on a day', old.IsDateString({ strict: true }), t.day()],
  ['@IsISO8601 on a date and time', old.IsISO8601(), formats.isoDateTime()],
  ['@IsRFC3339', old.IsRFC3339(), formats.isoDateTime()],
  ['@IsDecimal', old.IsDecimal(), t.decimal()],
  ['@IsDecimal with the same scale', old.IsDecimal(cents), t.decimal({ scale: 2 })],
  ['@IsNumberString on a decimal', old.IsNumberString(), t.decimal()],
  ['maxDecimalPlaces on a multiple', old.IsNumber({ maxDecimalPlaces: 2 }), t.number({ multipleOf: 0.05 })],
  ['maxDecimalPlaces on an int', old.IsNumber({ maxDecimalPlaces: 0 }), t.int()],
  ['@IsDivisibleBy on a multiple', old.IsDivisibleBy(5), t.int({ multipleOf: 15 })],
  ['@MinDate on the same bound', old.MinDate(march), t.date({ min: march })],
  ['@MaxDate on an earlier bound', old.MaxDate(april), t.date({ max: march })],
  ['@ArrayUnique', old.ArrayUnique(), words],
  ['@IsInstance of a parent class', old.IsInstance(Upload), t.instance(Photo)],
  ['@IsString on a format', old.IsString(), formats.slug()],
  ['@IsIP on either version', old.IsIP(), formats.ip()],
  ["@IsIP('6') on version 6", old.IsIP('6'), formats.ip({ version: 6 })],
  ['@IsFQDN that needs no dot', old.IsFQDN({ require_tld: false }), formats.hostname()],
  ['@IsMongoId', old.IsMongoId(), formats.objectId()],
  ['@IsISO31661Alpha2', old.IsISO31661Alpha2(), formats.countryCode()],
  ['@IsISO4217CurrencyCode', old.IsISO4217CurrencyCode(), formats.currencyCode()],
  ['@IsLocale', old.IsLocale(), formats.locale()],
  ['@IsIBAN', old.IsIBAN(), formats.iban()],
  ['@IsBIC', old.IsBIC(), formats.bic()],
  ['@IsCreditCard', old.IsCreditCard(), formats.creditCard()],
  ['@IsPostalCode of the same country', old.IsPostalCode('DE'), formats.postalCode('DE')],
  ['@IsPostalCode of any country', old.IsPostalCode('any'), formats.postalCode('DE')],
  ['@IsHexColor', old.IsHexColor(), formats.hexColor()],
  ['@IsBase64', old.IsBase64(), formats.base64()],
  ['@IsJWT', old.IsJWT(), formats.jwt()],
  ['@IsSemVer', old.IsSemVer(), formats.semver()],
  ['@IsPhoneNumber on international numbers', old.IsPhoneNumber(), phone()],
  ['a rule on an annotated type', old.Min(1), labelled(t.int({ min: 1 }))],
  ['@IsOptional on an annotated type', old.IsOptional(), labelled(t.optional(t.int()))],
  ['a rule on annotated items', old.IsJWT({ each: true }), labelled(t.list(labelled(formats.jwt())))],
  ['a rule on one part of an intersection', old.MaxLength(9), t.all(formats.slug(), t.string({ max: 9 }))],
];

// prettier-ignore
const notEnforced: Case[] = [
  ['@IsEmail on an international address', old.IsEmail(), t.email({ international: true })],
  ["@IsUUID('4') on any version", old.IsUUID('4'), t.uuid()],
  ['@IsUUID(4) on any version', old.IsUUID(4), t.uuid()],
  ['@IsUUID(4) on version 7', old.IsUUID(4), t.uuid({ version: 7 })],
  ['@IsUrl on a URL that may be localhost', old.IsUrl(), t.url({ requireProtocol: false })],
  ['@IsDateString on a time', old.IsDateString(), t.time()],
  ['@IsRFC3339 on a day', old.IsRFC3339(), t.day()],
  ['@IsMilitaryTime on a time that may have seconds', old.IsMilitaryTime(), t.time()],
  ['@IsDecimal with a smaller scale', old.IsDecimal(cents), t.decimal({ scale: 3 })],
  ['@IsDecimal with an exact scale', old.IsDecimal({ decimal_digits: '2' }), t.decimal({ scale: 2 })],
  ['@IsDecimal that needs a point', old.IsDecimal({ force_decimal: true }), t.decimal()],
  ['@IsNumber on a decimal', old.IsNumber(), t.decimal()],
  ['@Min on a decimal', old.Min(1), t.decimal({ min: 1 })],
  ['maxDecimalPlaces on any number', old.IsNumber({ maxDecimalPlaces: 2 }), t.number()],
  ['maxDecimalPlaces on a finer multiple', old.IsNumber({ maxDecimalPlaces: 2 }), t.number({ multipleOf: 0.005 })],
  ['@IsDivisibleBy on another multiple', old.IsDivisibleBy(15), t.int({ multipleOf: 5 })],
  ['@MinDate on an earlier bound', old.MinDate(april), t.date({ min: march })],
  ['@MaxDate on no bound', old.MaxDate(april), t.date({ min: march })],
  ['@MinDate with a function', old.MinDate(now), t.date({ min: march })],
  ['@ArrayUnique on any list', old.ArrayUnique(), t.list(t.string())],
  ['@ArrayUnique by a property', old.ArrayUnique((row: { id: number }) => row.id), rows],
  ['@ArrayUnique by a method of text', old.ArrayUnique((word: string) => word.toLowerCase()), words],
  ['@IsInstance of a subclass', old.IsInstance(Photo), t.instance(Upload)],
  ['@IsIP(4) on either version', old.IsIP(4), formats.ip()],
  ['@IsIP on a range', old.IsIP(), formats.cidr()],
  ['@IsFQDN on a name that may have no dot', old.IsFQDN(), formats.hostname()],
  ['@IsIBAN with a whitelist', old.IsIBAN({ whitelist: ['DE'] }), formats.iban()],
  ['@IsPostalCode of another country', old.IsPostalCode('FR'), formats.postalCode('DE')],
  ['@IsBase64 for URLs', old.IsBase64({ urlSafe: true }), formats.base64()],
  ['@IsPhoneNumber on national numbers', old.IsPhoneNumber(), phone({ country: 'GB' })],
  ['@IsPhoneNumber of one country alone', old.IsPhoneNumber('GB'), phone({ country: 'GB' })],
  ['a rule that an annotated type lacks', old.Min(1), labelled(t.int())],
  ['a rule that no part of an intersection has', old.IsJWT(), t.all(formats.slug(), t.string())],
];

describe('an old rule that the type enforces may stay', () => {
  it.each(enforced)('%s', async (_title, rule, type) => {
    await expect(start(rule, type)).resolves.toBeDefined();
  });
});

describe('an old rule that the type does not enforce stops the app', () => {
  it.each(notEnforced)('%s', async (_title, rule, type) => {
    await expect(start(rule, type)).rejects.toThrow(/Dto\.value .* rule would be skipped/);
  });

  it('@ValidateIf, with the name of its replacement', async () => {
    const rule = old.ValidateIf(() => true);

    await expect(start(rule, t.optional(t.string()))).rejects.toThrow(
      '@ValidateIf() would be skipped. Say it with t.optional and @RequiredIf',
    );
  });
});
