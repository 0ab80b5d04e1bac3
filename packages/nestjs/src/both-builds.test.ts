// Loads the CommonJS build beside the source, so it needs `npm run build` first.
import { createRequire } from 'node:module';
import { keyCase, MapperBuilder } from '@mapwright/core';
import type * as nestjs from '@mapwright/nestjs';
import { Controller, Post } from '@nestjs/common';
import { expect, it } from 'vitest';
import { serve } from './testing/app.js';

const { MappedBody, Responds } = createRequire(import.meta.url)('../dist/cjs') as typeof nestjs;

@Controller()
class FromCommonJs {
  @Post()
  @Responds('{firstName: string}')
  create(@MappedBody('{firstName: string}') body: object) {
    return { ...body, note: 'private' };
  }
}

it("gives the module's options to decorators of the other build", async () => {
  const builder = new MapperBuilder().use(keyCase('snake'));
  const call = await serve(FromCommonJs, { options: { builder } });

  expect((await call('POST /', { first_name: 'Ada' })).json).toEqual({ first_name: 'Ada' });
});
