import { MapwrightValidationPipe } from '@mapwright/nestjs';
import * as common from '@nestjs/common';
import { Body, Controller, Post, UsePipes, ValidationPipe } from '@nestjs/common';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { NEST_MAJOR, PLATFORMS, served } from '../support/app.js';
import { slugOf } from '../support/routes.js';

/** Adds one each time that it runs, so the result shows how often it did. */
const schema = z.object({ runs: z.number().transform((runs) => runs + 1) });

const pipes = Object.entries<() => common.PipeTransform[]>({
  'no other pipe': () => [],
  'a pipe that does nothing': () => [{ transform: (value: unknown) => value }],
  'a ValidationPipe': () => [new ValidationPipe({ whitelist: true, transform: true })],
  'a MapwrightValidationPipe': () => [new MapwrightValidationPipe()],
  'a StandardSchemaValidationPipe': () => [new common.StandardSchemaValidationPipe()],
  'both validation pipes of Nest': () => [
    new ValidationPipe(),
    new common.StandardSchemaValidationPipe(),
  ],
});

function controllerWith(title: string, bound: () => common.PipeTransform[]) {
  @Controller(slugOf(title))
  class Schemas {
    @Post('method') @UsePipes(...bound()) method(@Body({ schema }) body: unknown) {
      return body;
    }

    @Post('parameter') parameter(@Body({ schema, pipes: bound() }) body: unknown) {
      return body;
    }
  }

  return Schemas;
}

// Nest 11 has no such option, so its controllers can't even be declared there.
describe.runIf(NEST_MAJOR >= 12).each(PLATFORMS)('@Body({ schema }) on %s', (platform) => {
  const controllersOf = (rows: typeof pipes) =>
    NEST_MAJOR >= 12 ? rows.map(([title, bound]) => controllerWith(title, bound)) : [];

  describe.each(pipes)('beside %s', (title, bound) => {
    const callLocal = served({ platform, controllers: controllersOf([[title, bound]]) });
    const callGlobal = served({
      platform,
      controllers: controllersOf([[title, () => []]]),
      prepare: (app) => app.useGlobalPipes(...bound()),
    });

    it.each([
      ['on the method', callLocal, 'method'],
      ['on the parameter', callLocal, 'parameter'],
      ['globally', callGlobal, 'method'],
    ])('bound %s is validated once', async (_level, call, path) => {
      const line = `POST /${slugOf(title)}/${path}`;

      expect((await call(line, { runs: 0 })).json).toEqual({ runs: 1 });
      expect((await call(line, { runs: 'none' })).status).toBe(400);
    });
  });
});
