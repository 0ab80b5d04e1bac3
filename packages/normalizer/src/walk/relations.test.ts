import { t } from '@mapwright/core';
import { describe, test } from 'vitest';
import { declare, expectJson, expectRefused } from '../testing/outputs.js';

const flatten = (entity: object): object => ({ ...entity });

class Collection {
  constructor(readonly items?: object[]) {}

  isInitialized() {
    return this.items !== undefined;
  }

  [Symbol.iterator]() {
    if (this.items === undefined) throw new Error('Not initialized.');

    return this.items.values();
  }

  toJSON(): unknown[] {
    return this.items?.map(flatten) ?? [];
  }
}

class Reference {
  constructor(readonly entity: object) {}

  isInitialized() {
    return true;
  }

  unwrap() {
    return this.entity;
  }

  toJSON() {
    return flatten(this.entity);
  }
}

const User = declare('User', {
  id: 'int',
  password: { type: 'string', secret: true },
  email: { type: 'string', outputGroups: ['admin'] },
});

const Team = declare('Team', { users: t.list(User) });
const Post = declare('Post', { author: User });

const columns = { id: 1, password: 'hunter2', email: 'a@example.com' };
const user = User.of({ ...columns, salt: 'x' });

describe('a collection', () => {
  const team = Team.of({ users: new Collection([user]) });
  const unloaded = Team.of({ users: new Collection() });

  test.each([undefined, Team, t.shape({ users: t.set(User) })])(
    'is iterated where a list is declared (%#)',
    (as) => expectJson(team, '{"users":[{"id":1}]}', { as }),
  );

  test('keeps secrets in where nothing is declared', () =>
    expectJson(new Collection([user]), '[{"id":1,"salt":"x"}]'));

  test('that is not loaded is left out, unless a projection requires it', async () => {
    const message =
      'Cannot write "users": this collection is not loaded. Populate it in the query, or declare it with t.optional.';

    await expectJson(unloaded, '{}');
    await expectJson(unloaded, '{}', { as: t.shape({ users: t.optional(t.list(User)) }) });
    await expectRefused(unloaded, { code: 'missing_value', message }, { as: Team });
  });

  test('that is not loaded is never an empty list where no list is declared', async () => {
    const row = { users: new Collection() };

    await expectJson(row, '{}');
    await expectJson(row, '{}', { as: 'array{users: unknown}' });
    await expectJson(row, '{}', { as: t.shape({ users: t.optional(t.list(User), []) }) });
    await expectRefused(
      row,
      { code: 'missing_value', path: 'users' },
      { as: 'array{users: json}' },
    );
  });

  test('of entities may stand for a list of ids', () => {
    const ids = Object.assign(new Collection([user]), { toJSON: () => [1] });

    return expectJson(ids, '[1]', { as: 'list<int>' });
  });

  test('whose items point back is cut where its toJSON() cuts it', () => {
    const Player = declare('Player', { id: 'int', club: () => Club });
    const Club: typeof User = declare('Club', { players: t.list(Player) });
    const club = Club.of({});

    club['players'] = Object.assign(new Collection([Player.of({ id: 2, club })]), {
      toJSON: () => [{ id: 2, club: 7, salt: 'x' }],
    });

    return expectJson(club, '{"players":[{"id":2,"club":7}]}');
  });
});

describe('a reference', () => {
  const author = new Reference(user);

  test.each([undefined, Post])('is unwrapped where a class is declared (%#)', (as) =>
    expectJson(Post.of({ author }), '{"author":{"id":1}}', { as }),
  );

  test('that is not loaded is never an empty object', async () => {
    const row = { author: new Reference({ id: 1, __helper: { __initialized: false } }) };
    const Sparse = t.shape({ name: t.optional(t.string()) });

    await expectJson(row, '{"author":{"id":1}}', { as: 'array{author: array{id?: int}}' });
    await expectJson(row, '{}', { as: t.shape({ author: t.optional(Sparse) }) });
    await expectRefused(
      row,
      { code: 'missing_value', path: 'author' },
      { as: t.shape({ author: Sparse }) },
    );
  });

  test("meets the field's transformer once", () => {
    const transformers = [{ transform: (_value: unknown, next: () => unknown) => [next()] }];
    const Quote = declare('Quote', { author: { type: User, transformers } });

    return expectJson(Quote.of({ author }), '{"author":[{"id":1}]}');
  });
});

describe('what toJSON() returns', () => {
  const presenter = { user: User.of(columns), toJSON: () => ({ owner: columns }) };

  test('loses the hidden fields of the instances that it flattened', async () => {
    await expectJson(presenter, '{"owner":{"id":1}}');
    await expectJson(presenter, '{"owner":{"id":1,"email":"a@example.com"}}', {
      groups: ['admin'],
    });
  });

  test('loses them throughout a long list', () => {
    const rows = Array.from({ length: 2500 }, () => presenter);

    return expectJson(rows, JSON.stringify(rows.map(() => ({ owner: { id: 1 } }))));
  });

  test('loses what the class of its field hides', () =>
    expectJson(Post.of({ author: { toJSON: () => columns } }), '{"author":{"id":1}}'));
});
