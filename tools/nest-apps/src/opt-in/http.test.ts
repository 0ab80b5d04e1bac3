import { t } from '@mapwright/core';
import { MappedHeaders, MappedParam, MappedQuery, Responds } from '@mapwright/nestjs';
import { Body, ClassSerializerInterceptor, Controller, Get, Post } from '@nestjs/common';
import { ValidationPipe } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { describe, expect, it } from 'vitest';
import { MODES, PLATFORMS, served, type Setup } from '../support/app.js';
import { Account, accountRow, badInput, goodInput, publicAccount } from '../support/classes.js';
import type { Call } from '../support/http.js';
import { controllerOf, lineOf } from '../support/routes.js';
import { Inputs, inputs, results } from './existing-app.js';

@Controller('moved')
class Moved {
  @Post() create(@Body() body: Account) {
    return body;
  }

  @Get('row') @Responds(Account) row() {
    return accountRow();
  }

  @Get('mapped/:id')
  mapped(
    @MappedParam('id', t.int({ min: 1 })) id: number,
    @MappedQuery(t.shape({ on: t.boolean() })) query: object,
    @MappedHeaders(t.shape({ 'x-count': t.int() })) headers: object,
  ) {
    return { id, ...query, ...headers };
  }
}

const requests: typeof inputs = [
  ...inputs,
  ...results.map(({ title }): (typeof inputs)[number] => [
    `a result that is ${title}`,
    lineOf('results', title),
  ]),
];

describe.each(PLATFORMS)('optIn on %s', (platform) => {
  describe.each<[string, Setup]>([
    ['nothing global', {}],
    [
      'ValidationPipe and ClassSerializerInterceptor',
      {
        prepare: (app) =>
          app
            .useGlobalPipes(new ValidationPipe({ whitelist: true, transform: true }))
            .useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector))),
      },
    ],
  ])('in an app with %s', (_title, globals) => {
    const existing = [Inputs, controllerOf('results', results)];
    const setup = { ...globals, platform };
    const before = served({ ...setup, mapwright: false, controllers: existing });
    const after = served({ ...setup, mapwright: MODES.optIn, controllers: [...existing, Moved] });

    it.each(requests)('changes no byte for %s', async (title, ...request) => {
      const answerOf = async (call: Call) => {
        const { status, headers, bytes } = await call(...request);

        return { status, headers: { ...headers, date: undefined }, body: bytes.toString('latin1') };
      };
      const expected = await answerOf(before);

      expect(expected.status === 404).toBe(title === 'an unknown route');
      expect(await answerOf(after)).toEqual(expected);
    });

    it('validates a class with fields, and keeps its secret in', async () => {
      expect((await after('POST /moved', goodInput)).json).toEqual(publicAccount);
      expect((await after('POST /moved', badInput)).faults).toEqual(['name too_short']);
    });

    it('validates @Mapped parameters', async () => {
      const headers = { 'x-count': '2' };
      const good = await after('GET /moved/mapped/1?on=false', undefined, headers);
      const bad = await after('GET /moved/mapped/0?on=false', undefined, headers);

      expect(good.json).toEqual({ id: 1, on: false, 'x-count': 2 });
      expect(bad.faults).toEqual(['id too_small']);
    });

    it('projects under @Responds', async () => {
      expect((await after('GET /moved/row')).json).toEqual(publicAccount);
    });
  });
});
