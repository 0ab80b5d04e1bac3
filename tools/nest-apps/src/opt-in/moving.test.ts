// What class-validator or class-transformer did for a class until it got fields.
import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { Responds } from '@mapwright/nestjs';
import { Body, ClassSerializerInterceptor, Controller, createParamDecorator } from '@nestjs/common';
import { Get, ParseArrayPipe, Post, SerializeOptions, ValidationPipe } from '@nestjs/common';
import { MessagePattern, Payload } from '@nestjs/microservices';
import { PartialType } from '@nestjs/swagger';
import { Exclude, Expose, Type } from 'class-transformer';
import { IsInt, ValidateNested } from 'class-validator';
import { describe, expect, it, vi } from 'vitest';
import { outcomeOf, served, startApp } from '../support/app.js';
import { Account, account, accountRow, goodInput, publicAccount } from '../support/classes.js';
import { controllerOf, lineOf, titled } from '../support/routes.js';

const mapwright = { optIn: true };

const Custom = createParamDecorator(() => goodInput);

class OldHolder {
  @ValidateNested() @Type(() => Account) owner!: Account;
}

class Team {
  @Field(Account) owner!: Account;
}

@Exclude()
class Listed {
  @Expose() @Field(t.int()) id = 1;
  @Field(t.string()) hash = 'hash';
}

describe('a route with @SerializeOptions({ type }) of a class with fields', () => {
  const asAccount = [SerializeOptions({ type: Account }) as MethodDecorator];
  const routes = [
    { title: 'a row', result: accountRow, decorators: asAccount, sent: publicAccount },
    { title: 'rows', result: () => [accountRow()], decorators: asAccount, sent: [publicAccount] },
    { title: 'an instance', result: account, decorators: asAccount, sent: publicAccount },
    {
      title: 'a row in a row',
      result: () => ({ owner: goodInput }),
      decorators: [SerializeOptions({ type: Team }) as MethodDecorator],
      sent: { owner: publicAccount },
    },
  ];
  const controllers = [controllerOf('typed', routes, [ClassSerializerInterceptor])];
  const call = served({ mapwright, controllers });

  it.each(titled(routes))('keeps the secret of %s in', async (title, { sent }) => {
    expect((await call(lineOf('typed', title))).json).toEqual(sent);
  });
});

describe('start-up', () => {
  @Controller()
  class SerializesHolder {
    @Get() @SerializeOptions({ type: OldHolder }) get() {}
  }

  @Controller()
  class ParsesHolders {
    @Post() post(@Body(new ParseArrayPipe({ items: OldHolder })) _holders: OldHolder[]) {}
  }

  @Controller()
  class ExpectsHolder {
    @Post() post(@Body(new ValidationPipe({ expectedType: OldHolder })) _holder: object) {}
  }

  @Controller()
  class ChecksCustom {
    @Post() post(@Custom(new ValidationPipe({ validateCustomDecorators: true })) _one: Account) {}
  }

  @Controller()
  class TakesListed {
    @Post() post(@Body() _listed: Listed) {}
  }

  class Derived extends PartialType(Account) {}

  @Controller()
  class SendsDerived {
    @Get() @Responds(Derived) get() {}
  }

  it.each([
    ["a response of Swagger's PartialType", SendsDerived, 'Derived is derived from Account'],
    ['a serialized holder', SerializesHolder, 'would send the hidden fields of Account'],
    ["ParseArrayPipe's items", ParsesHolders, 'OldHolder.owner holds Account'],
    ['an expectedType', ExpectsHolder, 'OldHolder.owner holds Account'],
    ["a custom decorator's pipe", ChecksCustom, "can't see the fields of Account"],
    ['@Exclude() on a class', TakesListed, "Listed.hash has a @Field, so the class's @Exclude()"],
  ])('is stopped by a rule that %s would lose', async (_title, controller, cause) => {
    expect(await outcomeOf(startApp({ mapwright, controllers: [controller] }))).toContain(cause);
  });

  it('warns of each value that no one validates, and of no other', async () => {
    @Controller()
    class Mixed {
      @Post() custom(@Custom() _account: Account) {}
      @MessagePattern('text') text(@Payload() _text: string) {}
      @MessagePattern('none') none() {}
      @MessagePattern('account') account(@Payload() _account: Account) {}
    }

    const logger = { log: vi.fn(), error: vi.fn(), warn: vi.fn<(message: string) => void>() };
    const pipe = new ValidationPipe({ validateCustomDecorators: true });

    await outcomeOf(
      startApp({ controllers: [Mixed], logger, prepare: (app) => app.useGlobalPipes(pipe) }),
    );

    expect(logger.warn.mock.calls.map(([message]) => message.split(':')[0])).toEqual([
      'Mixed.custom',
      'Mixed.text',
    ]);
  });
});

describe('a ValidationPipe with an expectedType', () => {
  class OldRules {
    @IsInt() name!: number;
  }

  @Controller()
  class Expecting {
    @Post('old') old(@Body(new ValidationPipe({ expectedType: OldRules })) _body: Account) {}
    @Post('new') new(@Body(new ValidationPipe({ expectedType: Account })) _body: object) {}
  }

  const call = served({ mapwright, controllers: [Expecting] });

  it('still applies the rules of a class that has not moved', async () => {
    expect((await call('POST /old', goodInput)).json).toMatchObject({
      message: ['name must be an integer number'],
    });
  });

  it('has a class that has moved validated', async () => {
    expect((await call('POST /new', { name: 'ada' })).faults).toEqual(['password missing_value']);
  });
});
