import { Body, Controller, DefaultValuePipe, Get, Param, Post, Query } from '@nestjs/common';
import { ParseArrayPipe, ParseBoolPipe, ParseDatePipe, ParseEnumPipe } from '@nestjs/common';
import { HttpStatus, ParseFloatPipe, ParseIntPipe, ParseUUIDPipe } from '@nestjs/common';
import { describe, expect, it } from 'vitest';
import { MODES, PLATFORMS, served } from '../support/app.js';
import { Account, badInput, goodInput, seen, seenAccount } from '../support/classes.js';

@Controller()
class Parsed {
  @Get('int') int(@Query('v', ParseIntPipe) value: number) {
    return seen(value);
  }

  @Get('406') status(
    @Query('v', new ParseIntPipe({ errorHttpStatusCode: HttpStatus.NOT_ACCEPTABLE })) value: number,
  ) {
    return seen(value);
  }

  @Get('default') page(@Query('v', new DefaultValuePipe(1), ParseIntPipe) value: number) {
    return seen(value);
  }

  @Get('float') float(@Query('v', ParseFloatPipe) value: number) {
    return seen(value);
  }

  @Get('bool') bool(@Query('v', ParseBoolPipe) value: boolean) {
    return seen(value);
  }

  @Get('date') date(@Query('v', new ParseDatePipe()) value: Date) {
    return { time: value.getTime() };
  }

  @Get('uuid') uuid(@Query('v', ParseUUIDPipe) value: string) {
    return seen(value);
  }

  @Get('enum') choice(@Query('v', new ParseEnumPipe({ Red: 'red' })) value: string) {
    return seen(value);
  }

  @Get('list') list(@Query('v', new ParseArrayPipe({ items: Number })) value: number[]) {
    return seen(value);
  }

  @Get('path/:v') path(@Param('v', ParseIntPipe) value: number) {
    return seen(value);
  }

  @Post('field') field(@Body('v', ParseIntPipe) value: number) {
    return seen(value);
  }
}

@Controller()
class Mapped {
  @Post('accounts') list(@Body(new ParseArrayPipe({ items: Account })) accounts: Account[]) {
    return seen(accounts);
  }

  @Get('own') own(@Query('v', { transform: seen }) value: number) {
    return { given: value };
  }
}

const requests: [line: string, status: number, body?: object][] = [
  ['GET /int?v=12', 200],
  ['GET /int?v=007', 200],
  ['GET /int?v=1e3', 400],
  ['GET /int?v=abc', 400],
  ['GET /int', 400],
  ['GET /406?v=abc', 406],
  ['GET /default', 200],
  ['GET /default?v=1.0', 400],
  ['GET /float?v=.5', 200],
  ['GET /float?v=abc', 400],
  ['GET /bool?v=false', 200],
  ['GET /bool?v=1', 400],
  ['GET /date?v=2020/01/02', 200],
  ['GET /date?v=soon', 400],
  ['GET /uuid?v=a&v=b', 400],
  ['GET /enum?v=red', 200],
  ['GET /enum?v=blue', 400],
  ['GET /list?v=1,2', 200],
  ['GET /list?v=1,x', 400],
  ['GET /path/12', 200],
  ['GET /path/1e3', 400],
  ['POST /field', 201, { v: '5' }],
  ['POST /field', 400, { v: true }],
];

describe.each(PLATFORMS)("Nest's Parse pipes on %s", (platform) => {
  const callWithout = served({ platform, mapwright: false, controllers: [Parsed] });

  describe.each(['forRoot()', 'optIn'] as const)('under %s', (mode) => {
    const call = served({ platform, mapwright: MODES[mode], controllers: [Parsed, Mapped] });

    it.each(requests)('answer %s with the %i that they give alone', async (line, status, body) => {
      const { text } = await callWithout(line, body);

      expect(await call(line, body)).toMatchObject({ status, text });
    });

    it('give instances for a ParseArrayPipe of a class with fields', async () => {
      const { json } = await call('POST /accounts', [goodInput]);

      expect(json).toEqual({ type: 'Array', value: [seenAccount] });
    });

    it('refuse a bad item in a ParseArrayPipe of a class with fields', async () => {
      const { faults } = await call('POST /accounts', [goodInput, badInput]);

      expect(faults).toEqual(['1.name too_short']);
    });

    it('refuse an object for a ParseArrayPipe of a class with fields', async () => {
      expect((await call('POST /accounts', goodInput)).status).toBe(400);
    });

    const given = mode === 'optIn' ? seen('12') : seen(12);

    it(`differ from an app's own pipe, which gets a ${given.type}`, async () => {
      expect((await call('GET /own?v=12')).json).toEqual({ given });
    });
  });
});
