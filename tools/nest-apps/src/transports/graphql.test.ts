import { keyCase, MapperBuilder, t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { RequestError, Responds, type MapwrightOptions } from '@mapwright/nestjs';
import { ValidationPipe } from '@nestjs/common';
import * as gql from '@nestjs/graphql';
import { describe, expect, it } from 'vitest';
import { MODES, outcomeOf, served, startApp, type Setup } from '../support/app.js';
import { Claim, Names, NamesInRequest, Pair } from '../support/checks.js';
import { seen } from '../support/classes.js';
import { graphqlModule } from '../support/graphql.js';
import { faultsOf } from '../support/http.js';

@gql.InputType()
class Line {
  @gql.Field(() => gql.Int) @Field(t.int({ min: 1 })) unitCount!: number;
}

@gql.InputType()
class Order {
  @gql.Field(() => [Line]) @Field(t.list(Line)) lines!: Line[];
}

@gql.ArgsType()
class PageArgs {
  @gql.Field(() => gql.Int) @Field(t.int({ max: 50 })) pageSize!: number;
}

@gql.InputType()
class ClaimInput extends Claim {
  @gql.Field(() => String) declare name: string;
}

@gql.InputType()
class PairInput extends Pair {
  @gql.Field(() => String) declare first: string;
  @gql.Field(() => String) declare second: string;
}

@gql.ObjectType()
class Person {
  @gql.Field(() => String) @Field(t.string()) firstName = 'Ada';
}

const shown = (value: unknown) => JSON.stringify(seen(value));

@gql.Resolver(() => Person)
class Orders {
  @gql.Query(() => String) line(@gql.Args('input') input: Line) {
    return shown(input);
  }

  @gql.Query(() => String) order(@gql.Args('input') input: Order) {
    return shown(input.lines);
  }

  @gql.Query(() => String) page(@gql.Args() args: PageArgs) {
    return shown(args);
  }

  @gql.Query(() => String) lines(@gql.Args('input', { type: () => [Line] }) input: Line[]) {
    return shown(input);
  }

  @gql.Query(() => String) optional(@gql.Args('input', { nullable: true }) input?: Line) {
    return shown(input);
  }

  @gql.Query(() => String)
  nullable(@gql.Args('input', { type: () => Line, nullable: true }) input: Line | null) {
    return shown(input);
  }

  @gql.Query(() => String)
  sparse(@gql.Args('input', { type: () => [Line], nullable: 'itemsAndList' }) input?: unknown[]) {
    return shown(input);
  }

  @gql.Query(() => String) scalar(@gql.Args('input', { type: () => gql.ID }) input: number) {
    return shown(input);
  }

  @gql.Query(() => String) claim(@gql.Args('input') input: ClaimInput) {
    return shown(input.name);
  }

  @gql.Query(() => String) pair(@gql.Args('input') input: PairInput) {
    return shown(input.first);
  }

  @gql.Query(() => String) refuse() {
    throw RequestError.at('body', 'name', { code: 'not_unique' });
  }

  @gql.Query(() => Person) person() {
    return new Person();
  }

  @gql.ResolveField(() => String) basket(@gql.Args('input') input: Line) {
    return shown(input);
  }
}

const line = { type: 'Line', value: { unitCount: 1 } };

const accepted: [query: string, given: unknown][] = [
  ['line(input: { unitCount: 1 })', line],
  ['order(input: { lines: [{ unitCount: 1 }] })', { type: 'Array', value: [line] }],
  ['page(pageSize: 5)', { type: 'PageArgs', value: { pageSize: 5 } }],
  ['lines(input: [{ unitCount: 1 }])', { type: 'Array', value: [line] }],
  ['optional', seen(undefined)],
  ['optional(input: null)', seen(null)],
  ['nullable(input: null)', seen(null)],
  ['nullable(input: { unitCount: 1 })', line],
  ['sparse', seen(undefined)],
  ['sparse(input: [null, { unitCount: 1 }])', { type: 'Array', value: [seen(null), line] }],
  ['scalar(input: "12")', seen('12')],
  ['claim(input: { name: "free" })', seen('free')],
  ['pair(input: { first: "a", second: "b" })', seen('a')],
  // The same names again pass only if this request has a provider of its own.
  ['pair(input: { first: "b", second: "a" })', seen('b')],
];

const refused: [query: string, fault: string][] = [
  ['line(input: { unitCount: 0 })', 'input.unitCount too_small'],
  ['order(input: { lines: [{ unitCount: 0 }] })', 'input.lines.0.unitCount too_small'],
  ['page(pageSize: 51)', 'pageSize too_big'],
  ['lines(input: [{ unitCount: 1 }, { unitCount: 0 }])', 'input.1.unitCount too_small'],
  ['optional(input: { unitCount: 0 })', 'input.unitCount too_small'],
  ['nullable(input: { unitCount: 0 })', 'input.unitCount too_small'],
  ['sparse(input: [null, { unitCount: 0 }])', 'input.1.unitCount too_small'],
  ['person { basket(input: { unitCount: 0 }) }', 'input.unitCount too_small'],
  ['claim(input: { name: "taken" })', 'input.name not_unique'],
  ['pair(input: { first: "c", second: "c" })', 'input.second not_unique'],
  ['refuse', 'name not_unique'],
];

interface Result {
  readonly errors?: { extensions: { code: string; originalError?: unknown } }[];
}

const snakeCase: MapwrightOptions = { builder: new MapperBuilder().use(keyCase('snake')) };

describe.each<[string, Setup]>([
  ['under forRoot()', {}],
  ['under optIn', { mapwright: MODES.optIn }],
  ['with keyCase', { mapwright: snakeCase }],
  [
    'beside a global ValidationPipe',
    { prepare: (app) => app.useGlobalPipes(new ValidationPipe({ whitelist: true })) },
  ],
])('a resolver %s', (_title, setup) => {
  const providers = [Orders, Names, NamesInRequest];
  const call = served({ ...setup, imports: [graphqlModule()], providers });
  const ask = async (field: string) =>
    (await call('POST /graphql', { query: `{ ${field} }` })).json;

  it.each(accepted)('gets the arguments of %s', async (query, given) => {
    expect(await ask(`given: ${query}`)).toEqual({ data: { given: JSON.stringify(given) } });
  });

  it.each(refused)('answers %s with %s', async (query, fault) => {
    const { errors = [] } = (await ask(query)) as Result;

    expect(errors.map(({ extensions }) => extensions.code)).toEqual(['BAD_REQUEST']);
    expect(faultsOf(errors[0]?.extensions.originalError)).toEqual([fault]);
  });

  it("has its result sent under the schema's names", async () => {
    expect(await ask('person { firstName }')).toEqual({ data: { person: { firstName: 'Ada' } } });
  });
});

describe.each(['forRoot()', 'optIn'] as const)('a GraphQL app under %s', (mode) => {
  @gql.Resolver()
  class Projecting {
    @gql.Query(() => Person) @Responds(Person) me() {
      return new Person();
    }
  }

  it.each([
    ['@Responds on a resolver', [Projecting], /^DefinitionError: .*Projecting\.me/s],
    ['a check whose provider is missing', [Orders, NamesInRequest], /^DefinitionError: .*Names/s],
  ])("doesn't start with %s", async (_title, providers, error) => {
    const starting = startApp({ mapwright: MODES[mode], imports: [graphqlModule()], providers });

    expect(await outcomeOf(starting)).toMatch(error);
  });
});
