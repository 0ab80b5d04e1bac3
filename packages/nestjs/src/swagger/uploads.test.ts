import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { Body, Controller, Post } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiProperty, type ApiBodyOptions } from '@nestjs/swagger';
import { expect, it } from 'vitest';
import { documentOf } from './testing/documents.js';

const FORM = 'multipart/form-data';
const photo = { type: 'string', format: 'binary' } as const;
const title = { type: 'string', minLength: 1 };

class Caption {
  @Field(t.string({ min: 1 })) title!: string;
}

class CaptionedPhoto extends Caption {
  @ApiProperty(photo) photo: unknown;
}

class Photo {
  @ApiProperty(photo) photo: unknown;
}

const onlyPhoto = { type: 'object', properties: { photo }, required: ['photo'] };
const fields = {
  type: 'object',
  properties: { title },
  required: ['title'],
  additionalProperties: false,
};
const upload = { ...fields, properties: { title, photo }, required: ['title', 'photo'] };

it.each<[string, ApiBodyOptions]>([
  ['a schema', { schema: onlyPhoto }],
  ['a class of its own', { type: Photo }],
  ['a subclass', { type: CaptionedPhoto }],
])("adds a file that @ApiBody gives as %s to the body's fields", async (_, options) => {
  @Controller()
  class Photos {
    @Post() @ApiConsumes(FORM) @ApiBody(options) add(@Body() _caption: Caption) {}
  }

  const { at, schemas } = await documentOf(Photos);

  expect(at('POST /').requestBody).toEqual({
    required: true,
    content: { [FORM]: { schema: upload } },
  });
  expect(Object.keys(schemas)).toEqual(['FaultList', 'Fault']);
});

it("takes a file from the body's own class, and shows it only in a form", async () => {
  @Controller()
  class Photos {
    @Post() add(@Body() _photo: CaptionedPhoto) {}
    @Post('both') @ApiConsumes(FORM, 'application/json') both(@Body() _photo: CaptionedPhoto) {}
    @Post('unread') @ApiConsumes(FORM) @ApiBody({ type: CaptionedPhoto }) unread() {}
  }

  const { at } = await documentOf(Photos);

  expect(at('POST /').requestBody?.content).toEqual({ [FORM]: { schema: upload } });
  expect(at('POST /unread').requestBody?.content).toEqual({ [FORM]: { schema: upload } });
  expect(at('POST /both').requestBody?.content).toEqual({
    [FORM]: { schema: upload },
    'application/json': { schema: fields },
  });
});

it('adds a list of optional files to the named keys of a body', async () => {
  class Album {
    @ApiProperty({ ...photo, isArray: true, required: false }) photos: unknown;
  }

  @Controller()
  class Photos {
    @Post() @ApiConsumes(FORM) @ApiBody({ type: Album }) add(@Body('title') _title: string) {}
  }

  expect((await documentOf(Photos)).at('POST /').requestBody?.content[FORM]?.schema).toEqual({
    type: 'object',
    properties: { title: { type: 'string' }, photos: { type: 'array', items: photo } },
  });
});

it.each([
  ['lists every field', { type: 'object', properties: { title: { type: 'string' }, photo } }],
  ['has no file', { type: 'object', properties: { other: { type: 'string' } } }],
])('leaves as it is a schema that %s', async (_, schema) => {
  @Controller()
  class Photos {
    @Post() @ApiConsumes(FORM) @ApiBody({ schema }) add(@Body() _caption: Caption) {}
  }

  expect((await documentOf(Photos)).at('POST /').requestBody?.content).toEqual({
    [FORM]: { schema },
  });
});
