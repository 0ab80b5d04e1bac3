import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { ClassSerializerInterceptor, UseInterceptors } from '@nestjs/common';
import * as gql from '@nestjs/graphql';
import { describe, expect, it } from 'vitest';
import { MODES, served } from '../support/app.js';
import { SECRET } from '../support/classes.js';
import { graphqlModule } from '../support/graphql.js';

/** An entity, which the schema doesn't know. */
class User {
  readonly #greeting = 'Hello';
  @Field(t.string()) name = 'ada';
  @Field(t.string(), { secret: true }) password = SECRET;
  @Field(t.string(), { outputGroups: ['admin'] }) notes = SECRET;

  get greeting(): string {
    return `${this.#greeting}, ${this.name}`;
  }
}

class Holder {
  owner = new User();
}

@gql.ObjectType()
class UserView {
  @gql.Field(() => String) name!: string;
  @gql.Field(() => String) greeting!: string;
  @gql.Field(() => String, { nullable: true }) password?: string;
  @gql.Field(() => String, { nullable: true }) notes?: string;
}

@gql.ObjectType()
class HolderView {
  @gql.Field(() => UserView) owner!: UserView;
}

class Json {}

@gql.Scalar('AnyJson', () => Json)
class JsonScalar {
  serialize = (value: unknown) => value;
  parseValue = (value: unknown) => value;
  parseLiteral = () => undefined;
}

@gql.Resolver(() => UserView)
class Users {
  @gql.Query(() => UserView) user() {
    return new User();
  }

  @gql.Query(() => UserView) @UseInterceptors(ClassSerializerInterceptor) serialized() {
    return new User();
  }

  @gql.Query(() => [UserView]) loaded() {
    return [Promise.resolve(new User())];
  }

  @gql.Query(() => HolderView) held() {
    return new Holder();
  }

  @gql.Query(() => Json) json() {
    return { user: new User() };
  }

  @gql.ResolveField(() => UserView) friend() {
    return new User();
  }

  @gql.ResolveField(() => gql.Int) passwordLength(@gql.Parent() user: User) {
    return user.password.length;
  }

  @gql.ResolveField(() => gql.Int) notesLength(user: User) {
    return user.notes.length;
  }
}

const ALL = '{ name password notes }';
const shown = { name: 'ada', password: null, notes: null };

describe.each(Object.entries(MODES))("a resolver's result under %s", (_mode, mapwright) => {
  const call = served({ mapwright, imports: [graphqlModule()], providers: [Users, JsonScalar] });

  it.each([
    ['an entity', `{ user ${ALL} }`, { user: shown }],
    ['an entity behind the serializer', `{ serialized ${ALL} }`, { serialized: shown }],
    ['a promise in a list', `{ loaded ${ALL} }`, { loaded: [shown] }],
    ['an instance of an unknown class', `{ held { owner ${ALL} } }`, { held: { owner: shown } }],
    ['a JSON scalar', '{ json }', { json: { user: { name: 'ada' } } }],
    [
      'a field resolver with no parameters',
      `{ user { friend ${ALL} } }`,
      { user: { friend: shown } },
    ],
  ])('has no hidden field in %s', async (_title, query, data) => {
    expect((await call('POST /graphql', { query })).json).toEqual({ data });
  });

  it('keeps its getters, and is whole for its field resolvers', async () => {
    const query = '{ user { greeting passwordLength notesLength } }';
    const user = { greeting: 'Hello, ada', passwordLength: 7, notesLength: 7 };

    expect((await call('POST /graphql', { query })).json).toEqual({ data: { user } });
  });
});
