import { ConflictException, ValidationPipe } from '@nestjs/common';
import * as gql from '@nestjs/graphql';
import { RpcException } from '@nestjs/microservices';
import { WsException } from '@nestjs/websockets';
import { Min } from 'class-validator';
import { describe, expect, it } from 'vitest';
import { MODES, running, served, type Setup } from '../support/app.js';
import { OldDto, seen } from '../support/classes.js';
import { graphqlModule } from '../support/graphql.js';
import { gateway, TRANSPORTS } from '../support/messages.js';
import { titled } from '../support/routes.js';
import { values } from './existing-app.js';

const validation = new ValidationPipe({ whitelist: true, transform: true });

describe.each(titled(TRANSPORTS))('optIn in %s', (_title, transport) => {
  const { Handlers, On, Data } = transport;

  @Handlers()
  class Existing {
    @On('scalar') scalar(@Data() payload: number) {
      return seen(payload);
    }

    @On('dto') dto(@Data(validation) payload: OldDto) {
      return seen(payload);
    }

    @On('value') value(@Data() title: string) {
      return new Map(values).get(title)?.();
    }

    @On('exception') exception() {
      const error = { reason: 'no', tags: new Set(['a']) };

      throw transport === gateway ? new WsException(error) : new RpcException(error);
    }
  }

  const before = running(() => transport.start(Existing, { mapwright: false }));
  const after = running(() => transport.start(Existing, { mapwright: MODES.optIn }));

  it.each<[string, string, unknown]>([
    ['a scalar of another type', 'scalar', 'abc'],
    ['a valid DTO', 'dto', { count: 1, extra: true }],
    ['an invalid DTO', 'dto', { count: 0 }],
    ['an exception', 'exception', {}],
    ...values.map(([title]): [string, string, unknown] => [`${title} as a result`, 'value', title]),
  ])('changes nothing for %s', async (_title, pattern, payload) => {
    expect(await after().ask(pattern, payload)).toStrictEqual(await before().ask(pattern, payload));
  });
});

@gql.InputType()
class OldInput {
  @gql.Field(() => gql.Int) @Min(1) count!: number;
}

@gql.ObjectType()
class Visit {
  readonly #place = 'Paris';
  @gql.Field(() => Date) at = new Date(0);
  @gql.Field(() => [String]) tags = new Set(['a']);

  @gql.Field(() => String) get place() {
    return this.#place;
  }
}

@gql.Resolver()
class Visits {
  @gql.Query(() => Visit) visit() {
    return new Visit();
  }

  @gql.Query(() => String) count(@gql.Args('input') input: OldInput) {
    return JSON.stringify(seen(input));
  }

  @gql.Query(() => String) conflict() {
    throw new ConflictException({ tags: new Set(['a']) });
  }
}

describe('optIn in a GraphQL app', () => {
  const setup = (): Setup => ({
    imports: [graphqlModule()],
    providers: [Visits],
    prepare: (app) => app.useGlobalPipes(validation),
  });
  const before = served({ ...setup(), mapwright: false });
  const after = served({ ...setup(), mapwright: MODES.optIn });

  it.each([
    ['visit { at tags place }', 'Paris'],
    ['count(input: { count: 1 })', 'OldInput'],
    ['count(input: { count: 0 })', 'must not be less than 1'],
    ['conflict', 'Conflict'],
  ])('changes no byte for %s', async (field, sign) => {
    const body = { query: `{ ${field} }` };
    const { status, headers, text } = await before('POST /graphql', body);
    const answer = await after('POST /graphql', body);

    expect(text).toContain(sign);
    expect(answer).toMatchObject({ status, text });
    expect({ ...answer.headers, date: '' }).toEqual({ ...headers, date: '' });
  });
});
