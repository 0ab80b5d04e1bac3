import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { Body, Controller, Get, Post, Query, ValidationPipe, type Type } from '@nestjs/common';
import * as graphql from '@nestjs/graphql';
import * as swagger from '@nestjs/swagger';
import { IsInt, Min } from 'class-validator';
import { describe, expect, it } from 'vitest';
import { MODES, outcomeOf, served, startApp, type Setup } from '../support/app.js';
import { graphqlModule } from '../support/graphql.js';
import { microservice } from '../support/messages.js';

@graphql.InputType()
class WithFields {
  @graphql.Field(() => Number) @swagger.ApiProperty() @Field(t.int({ min: 1 })) count!: number;
  @graphql.Field(() => String) @swagger.ApiProperty() @Field(t.string()) note!: string;
}

@graphql.InputType()
class WithoutFields {
  @graphql.Field(() => Number) @swagger.ApiProperty() @IsInt() @Min(1) count!: number;
  @graphql.Field(() => String) @swagger.ApiProperty() note!: string;
}

@graphql.InputType()
class Label {
  @graphql.Field(() => String) @swagger.ApiProperty() label!: string;
}

type Derive = (base: Type<WithoutFields>) => Type<object>;

const helpers = Object.entries<Derive>({
  "Swagger's PartialType": (base) => swagger.PartialType(base),
  "Swagger's PickType": (base) => swagger.PickType(base, ['count']),
  "Swagger's OmitType": (base) => swagger.OmitType(base, ['note']),
  "Swagger's IntersectionType": (base) => swagger.IntersectionType(Label, base),
  "Swagger's PartialType of a PickType": (base) =>
    swagger.PartialType(swagger.PickType(base, ['count'])),
  "GraphQL's PartialType": (base) => graphql.PartialType(base),
  "GraphQL's PickType": (base) => graphql.PickType(base, ['count']),
  "GraphQL's OmitType": (base) => graphql.OmitType(base, ['note']),
  "GraphQL's IntersectionType": (base) => graphql.IntersectionType(Label, base),
});

function handlersTaking(Base: Type<object>) {
  @graphql.InputType()
  class Derived extends Base {}

  @Controller()
  class Bodies {
    @Post() take(@Body() input: Derived) {
      return input;
    }
  }

  @Controller()
  class Queries {
    @Get() take(@Query() input: Derived) {
      return input;
    }
  }

  @microservice.Handlers()
  class Messages {
    @microservice.On('take') take(@microservice.Data() input: Derived) {
      return input;
    }
  }

  @graphql.Resolver()
  class Resolvers {
    @graphql.Query(() => String) take(@graphql.Args('input') input: Derived) {
      return JSON.stringify(input);
    }
  }

  return { Bodies, Queries, Messages, Resolvers };
}

const refusal = /^DefinitionError: .*Derived/s;

describe.each(helpers)('%s', (title, derive) => {
  describe.each(Object.entries(MODES))('of a class with fields, under %s', (_mode, mapwright) => {
    const { Bodies, Queries, Messages, Resolvers } = handlersTaking(derive(WithFields));
    const start = (setup: Setup) => outcomeOf(startApp({ ...setup, mapwright }));

    it('stops the start-up as a body', async () => {
      expect(await start({ controllers: [Bodies] })).toMatch(refusal);
    });

    it('stops the start-up as a query', async () => {
      expect(await start({ controllers: [Queries] })).toMatch(refusal);
    });

    it('stops the start-up as a payload', async () => {
      expect(await outcomeOf(microservice.start(Messages, { mapwright }))).toMatch(refusal);
    });

    if (title.startsWith('GraphQL')) {
      it("stops the start-up as a resolver's argument", async () => {
        const setup = { imports: [graphqlModule()], providers: [Resolvers] };

        expect(await start(setup)).toMatch(refusal);
      });
    }
  });

  describe.each(['passUnknownClasses', 'optIn'] as const)('of another class, under %s', (mode) => {
    const call = served({
      mapwright: MODES[mode],
      controllers: [handlersTaking(derive(WithoutFields)).Bodies],
      prepare: (app) => app.useGlobalPipes(new ValidationPipe()),
    });

    it('is left to ValidationPipe', async () => {
      expect((await call('POST /', { count: 1 })).json).toEqual({ count: 1 });
      expect((await call('POST /', { count: 0 })).json).toMatchObject({
        message: ['count must not be less than 1'],
      });
    });
  });
});
