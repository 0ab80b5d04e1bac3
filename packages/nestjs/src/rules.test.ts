// The everyday rules, together in one app.
import { t } from '@mapwright/core';
import { Check, Field, LowerCase, PartialType, RequiredIf, SameAs } from '@mapwright/decorators';
import { createTranslator } from '@mapwright/i18n';
import { MappedParam, Responds } from '@mapwright/nestjs';
import { createOpenApiDocument } from '@mapwright/nestjs/swagger';
import { Body, Controller, Get, Logger, Patch, Post, Query } from '@nestjs/common';
import { DocumentBuilder } from '@nestjs/swagger';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createApp, PLATFORMS, serve } from './testing/app.js';

const Kind = t.annotate(t.literal('person', 'company'), {
  name: 'Kind',
  label: 'Kind of customer',
});

class Address {
  @Field(t.string()) city!: string;
  @Field(t.string()) country: string = 'FR';
}

class SignUp {
  @Field(t.email(), { messages: 'Enter your work email.' }) @LowerCase() email!: string;
  @Field(t.string({ min: 12 }), { label: 'Password', secret: true }) password!: string;
  @Field(t.string()) @SameAs('password') again!: string;
  @Field(t.optional(Kind, 'person')) kind!: 'person' | 'company';
  @Field(t.optional(t.string())) @RequiredIf('kind', 'company') vat?: string;
  @Field(t.optional(t.decimal({ scale: 2 }))) credit?: string;
  @Field(t.optional(Address)) address?: Address;
}

class Update extends PartialType(SignUp, { deep: true }) {}

@Check(({ from, to }) => from <= to, { fields: ['from', 'to'], path: 'to' })
class Search {
  @Field(t.day()) from!: string;
  @Field(t.day()) to!: string;
  @Field(t.optional(t.list(Kind, { unique: true }))) kinds?: ('person' | 'company')[];
}

@Controller()
class Customers {
  @Post() create(@Body() body: SignUp) {
    return body;
  }

  @Patch() update(@Body() body: Update) {
    return body;
  }

  @Get() @Responds(Search) search(@Query() query: Search) {
    return query;
  }

  @Get(':kind') list(@MappedParam('kind', Kind) kind: string) {
    return { kind };
  }
}

const valid = { email: 'ADA@example.com', password: 'correct horse', again: 'correct horse' };
const translator = createTranslator({ translations: { fr: { Password: 'Mot de passe' } } });

describe.each(PLATFORMS)('on %s', (platform) => {
  it('answers with neither the password nor its confirmation', async () => {
    const call = await serve(Customers, { platform });

    expect((await call('POST /', { ...valid, credit: 19.9 })).json).toEqual({
      email: 'ada@example.com',
      kind: 'person',
      credit: '19.9',
    });
    expect((await call('PATCH /', { address: { city: 'Lyon' } })).json).toEqual({
      address: { city: 'Lyon' },
    });
  });

  it('starts a line of the message with its label, or else its path', async () => {
    const call = await serve(Customers, { platform, options: { translator } });
    const sent = { email: 'ada', password: 'short', again: 'other', kind: 'company' };
    const tooShort = 'Ce texte doit contenir au moins 12 caractères.';

    expect((await call('POST /', sent, { 'accept-language': 'fr' })).json).toEqual({
      statusCode: 400,
      error: 'Bad Request',
      message: [
        'email: Enter your work email.',
        `Mot de passe: ${tooShort}`,
        'vat: Cette valeur est obligatoire.',
      ],
      errors: [
        { in: 'body', path: 'email', code: 'invalid_format', message: 'Enter your work email.' },
        {
          in: 'body',
          path: 'password',
          code: 'too_short',
          message: tooShort,
          label: 'Mot de passe',
        },
        {
          in: 'body',
          path: 'vat',
          code: 'missing_value',
          message: 'Cette valeur est obligatoire.',
        },
      ],
    });
    expect((await call('GET /robot')).json).toMatchObject({
      errors: [{ path: 'kind', label: 'Kind of customer' }],
    });
  });

  it('holds a query to them', async () => {
    const call = await serve(Customers, { platform });

    expect(
      (await call('GET /?from=2025-03-02&to=2025-03-01&kinds=person&kinds=person')).faults,
    ).toEqual(['query to custom', 'query kinds.1 duplicate_item']);
    expect((await call('GET /?from=2025-03-01&to=2025-03-01&kinds=person')).json).toEqual({
      from: '2025-03-01',
      to: '2025-03-01',
      kinds: ['person'],
    });
  });
});

it.each(['3.0.0', '3.1.0'])(
  'OpenAPI %s has a named enum once, and refers to it',
  async (openapi) => {
    const config = { ...new DocumentBuilder().build(), openapi };
    const { paths, components } = createOpenApiDocument(await createApp(Customers), config);
    const kind = { $ref: '#/components/schemas/Kind' };

    expect(components?.schemas?.Kind).toEqual({ type: 'string', enum: ['person', 'company'] });
    expect(
      Object.keys(components?.schemas ?? {}).filter((name) => name.startsWith('Kind')),
    ).toEqual(['Kind']);
    expect(paths['/{kind}']?.get?.parameters).toMatchObject([{ name: 'kind', schema: kind }]);
    expect(paths['/']?.get?.parameters?.[2]).toMatchObject({
      name: 'kinds',
      schema: { items: kind, uniqueItems: true },
    });
  },
);

it('logs one warning for an unknown option of the module', async () => {
  const warn = vi.spyOn(Logger.prototype, 'warn');

  onTestFinished(() => warn.mockRestore());
  await createApp(Customers, { options: { whiteList: true } as object });
  await createApp(Customers, { options: { whiteList: true } as object });

  expect(warn.mock.calls.flat()).toEqual([
    'MapwrightModule.forRoot() has no option "whiteList", so it is ignored. Did you mean "whitelist"?',
  ]);
});
