import { MapperBuilder, keyCase, t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { Responds } from '@mapwright/nestjs';
import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import * as swagger from '@nestjs/swagger';
import { expect, it } from 'vitest';
import { documentOf, ref } from './testing/documents.js';

@swagger.ApiSchema({ name: 'Invoice', description: 'A bill.' })
@swagger.ApiExtension('x-table', 'invoices')
class InvoiceDto {
  @Field(t.int({ min: 1 }), { description: 'From the field.' })
  @swagger.ApiPropertyOptional({ description: 'In cents.', example: 5, type: String, minimum: 9 })
  totalCents!: number;

  @Field(t.email())
  @swagger.ApiProperty({ deprecated: true, format: 'uri', examples: { a: { value: 'a@b.co' } } })
  payer!: string;

  @Field(t.string(), { secret: true }) @swagger.ApiProperty({ format: 'password' }) pin!: string;

  @swagger.ApiProperty({ enum: ['a'], enumName: 'Unsent' }) notAField!: string;
}

class Reminder extends InvoiceDto {}

@Controller()
class Invoices {
  @Post() @Responds(t.list(InvoiceDto)) create(@Body() _invoice: InvoiceDto) {}
  @Get() @swagger.ApiOkResponse({ type: Reminder }) find(@Query() _invoice: InvoiceDto) {}
}

it('names and describes both sides of a class by @ApiSchema, and no subclass', async () => {
  const { schemas } = await documentOf(Invoices);
  const described = { description: 'A bill.', 'x-table': 'invoices' };

  expect(schemas).toMatchObject({ Invoice: described, InvoiceInput: described });
  expect(Object.keys(schemas).sort().join()).toBe('Fault,FaultList,Invoice,InvoiceInput,Reminder');
  expect(schemas['Reminder']).not.toHaveProperty('description');
});

it('adds what @ApiProperty explains, and nothing that the field contradicts', async () => {
  const builder = new MapperBuilder().use(keyCase('snake'));
  const { schemas } = await documentOf(Invoices, { options: { builder } });
  const properties = {
    total_cents: { type: 'integer', minimum: 1, description: 'In cents.', example: 5 },
    payer: { type: 'string', format: 'email', deprecated: true, example: 'a@b.co' },
  };

  expect(schemas['Invoice']).toMatchObject({ properties, required: ['total_cents', 'payer'] });
  expect(schemas['Reminder']?.properties).toEqual(schemas['Invoice']?.properties);
  expect(Object.keys(schemas['Invoice']?.properties ?? {})).toEqual(['total_cents', 'payer']);
  expect(schemas['InvoiceInput']).toHaveProperty('properties.pin.format', 'password');
});

it('adds it to the parameters of a query class', async () => {
  expect((await documentOf(Invoices)).at('GET /').parameters).toMatchObject([
    { name: 'totalCents', required: true, description: 'In cents.' },
    { name: 'payer', deprecated: true },
    { name: 'pin' },
  ]);
});

it("takes only the comments from the plugin's list of properties", async () => {
  class Session {
    @swagger.ApiProperty() token!: string;
  }

  class User {
    @Field(t.int(), { description: 'From the field.' }) id!: number;
    @Field(t.optional(t.string())) name?: string;
    @Field(t.string(), { secret: true }) password = 'changeme';

    static _OPENAPI_METADATA_FACTORY() {
      return {
        id: { required: true, type: () => Number, description: 'From a comment.', minimum: 5 },
        name: { required: true, type: () => Object, description: 'Given.', example: 'Ada' },
        password: { required: true, type: () => String, default: 'changeme' },
        session: { required: true, type: () => Session },
      };
    }
  }

  @Controller()
  class Users {
    @Get() @swagger.ApiResponse({ status: 200, type: [User] }) list() {}
  }

  const { schemas, at } = await documentOf(Users);

  expect(at('GET /').responses[200]).toHaveProperty(
    ['content', 'application/json', 'schema', 'items'],
    ref('User'),
  );
  expect(schemas).toEqual({
    User: {
      type: 'object',
      properties: {
        id: { type: 'integer', description: 'From the field.' },
        name: { type: 'string', description: 'Given.', example: 'Ada' },
      },
      required: ['id'],
      additionalProperties: false,
    },
  });
});
