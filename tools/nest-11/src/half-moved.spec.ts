import { expect, it } from '@jest/globals';
import { Field } from '@mapwright/decorators';
import { MapwrightModule } from '@mapwright/nestjs';
import { Body, Controller, Post } from '@nestjs/common';
import { PartialType } from '@nestjs/swagger';
import { Test } from '@nestjs/testing';
import { Exclude } from 'class-transformer';
import { MinLength } from 'class-validator';

class Moved {
  @Field() name!: string;
}

class Unchecked {
  @Field() @MinLength(12) password!: string;
}

class Leaking {
  @Field() @Exclude({ toPlainOnly: true }) password!: string;
}

class Patch extends PartialType(Moved) {
  @Field() reason!: string;
}

it.each([
  ['Unchecked.password', Unchecked],
  ['Leaking.password', Leaking],
  ['Patch has fields, and is derived by Nest', Patch],
])("doesn't start with a half-moved class: %s", async (message, type) => {
  @Controller()
  class Routes {
    @Post() create(@Body() body: unknown): unknown {
      return body;
    }
  }

  Reflect.defineMetadata('design:paramtypes', [type], Routes.prototype, 'create');

  const testing = await Test.createTestingModule({
    imports: [MapwrightModule.forRoot({ passUnknownClasses: true })],
    controllers: [Routes],
  }).compile();

  await expect(testing.createNestApplication().init()).rejects.toThrow(message);
});
