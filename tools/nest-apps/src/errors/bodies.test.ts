import { Body, Controller, Get, Header, Post, Query } from '@nestjs/common';
import { describe, expect, it } from 'vitest';
import { PLATFORMS, served } from '../support/app.js';
import { Account } from '../support/classes.js';

@Controller()
class Accounts {
  @Post() create(@Body() body: Account) {
    return body;
  }

  @Get('csv') @Header('Content-Type', 'text/csv') csv(@Query('rows') rows: number) {
    return `rows\n${rows}\n`;
  }
}

describe.each(PLATFORMS)('on %s', (platform) => {
  describe.each([
    ['list', 'application/json'],
    ['problem', 'application/problem+json'],
  ] as const)("with errorFormat '%s'", (errorFormat, type) => {
    const call = served({ platform, mapwright: { errorFormat }, controllers: [Accounts] });

    it.each([
      ['an empty JSON body', ''],
      ['no body', undefined],
    ])('%s counts as {}', async (_title, body) => {
      const faults = ['name missing_value', 'password missing_value'];

      expect(await call('POST /', body)).toMatchObject({ status: 400, type, faults });
    });

    it.each([
      ['cut short', '{"name":'],
      ['with a trailing comma', '{"name":"ada",}'],
    ])('JSON %s is invalid_json', async (_title, body) => {
      const faults = ['invalid_json'];

      expect(await call('POST /', body)).toMatchObject({ status: 400, type, faults });
    });

    if (errorFormat === 'problem') {
      it('a problem keeps its media type on a route that has its own', async () => {
        const faults = [expect.stringMatching(/^rows /)];

        expect(await call('GET /csv?rows=x')).toMatchObject({ status: 400, type, faults });
        expect(await call('GET /csv?rows=1')).toMatchObject({ status: 200, type: 'text/csv' });
      });
    }
  });
});
