import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import { Responds } from '@mapwright/nestjs';
import { Collection, EntitySchema } from '@mikro-orm/core';
import { MikroORM } from '@mikro-orm/postgresql';
import { DataTypes, Model, Sequelize } from 'sequelize';
import { afterAll, describe, expect, it } from 'vitest';
import { MODES, PLATFORMS, served } from '../support/app.js';
import { account, publicAccount, SECRET } from '../support/classes.js';
import { INTERCEPTORS } from '../support/interceptors.js';
import { controllerOf, lineOf, titled } from '../support/routes.js';

class Book {
  @Field(t.int()) id!: number;
  @Field(t.string(), { secret: true }) draft!: string;
  author?: Author;
  shelf?: Shelf;
}

class Author {
  @Field(t.int()) id!: number;
  @Field(t.string(), { secret: true }) apiKey!: string;
  @Field(t.list(Book)) books = new Collection<Book>(this);
}

/** Has no fields, so the ORM's own `hidden` is what keeps its code in. */
class Shelf {
  id!: number;
  code!: string;
  books = new Collection<Book>(this);
}

const id = { type: 'number', primary: true } as const;
const orm = await MikroORM.init({
  dbName: 'unused',
  connect: false,
  entities: [
    new EntitySchema<Book>({
      class: Book,
      properties: {
        id,
        draft: { type: 'string' },
        author: { kind: 'm:1', entity: () => Author, nullable: true },
        shelf: { kind: 'm:1', entity: () => Shelf, nullable: true },
      },
    }),
    new EntitySchema<Author>({
      class: Author,
      properties: {
        id,
        apiKey: { type: 'string' },
        books: { kind: '1:m', entity: () => Book, mappedBy: 'author' },
      },
    }),
    new EntitySchema<Shelf>({
      class: Shelf,
      properties: {
        id,
        code: { type: 'string', hidden: true },
        books: { kind: '1:m', entity: () => Book, mappedBy: 'shelf' },
      },
    }),
  ],
});

function author() {
  const books = [{ id: 2, draft: SECRET }];

  return orm.em.fork().create(Author, { id: 1, apiKey: SECRET, books });
}

function shelf(books: { id: number; draft: string }[]) {
  const entity = orm.em.fork().create(Shelf, { id: 1, code: SECRET, books });

  // MikroORM serializes a collection as its ids, unless a query has populated it.
  entity.books.populated();

  return entity;
}

class Member extends Model {
  @Field(t.int()) declare id: number;
  @Field(t.string(), { secret: true }) declare token: string;
}

class Team extends Model {}

// Sequelize connects at the first query, and `build` makes none.
const sequelize = new Sequelize({ dialect: 'postgres' });
const options = { sequelize, timestamps: false };

Member.init({ token: DataTypes.STRING, notes: DataTypes.STRING }, options);
Team.init({ title: DataTypes.STRING, owner: DataTypes.VIRTUAL }, options);
Team.hasMany(Member, { as: 'members' });

const memberRow = { id: 2, token: SECRET, notes: 'undeclared' };
const team = () =>
  Team.build({ id: 1, members: [memberRow] }, { include: [{ model: Member, as: 'members' }] });

afterAll(() => Promise.all([orm.close(), sequelize.close()]));

const declared = [
  { title: 'a declared MikroORM entity', result: author, sent: { id: 1, books: [{ id: 2 }] } },
  {
    title: 'a MikroORM entity under Responds',
    result: () => shelf([{ id: 2, draft: SECRET }]),
    decorators: [Responds(t.shape({ books: t.list(Book) }))],
    sent: { books: [{ id: 2 }] },
  },
  { title: 'a declared Sequelize model', result: () => Member.build(memberRow), sent: { id: 2 } },
  {
    title: 'a Sequelize model under Responds',
    result: team,
    decorators: [Responds(t.shape({ members: t.list(Member) }))],
    sent: { members: [{ id: 2 }] },
  },
];

// The ORM's own toJSON() decides here, so a related entity loses its secrets and nothing more.
const undeclared = [
  {
    title: 'an undeclared MikroORM entity with a hidden column',
    result: () => shelf([]),
    sent: { id: 1, books: [] },
  },
  {
    title: 'an undeclared MikroORM entity that holds declared ones',
    result: () => shelf([{ id: 2, draft: SECRET }]),
    sent: { id: 1, books: [{ id: 2, shelf: { id: 1 } }] },
  },
  {
    title: 'a MikroORM collection of declared entities',
    result: () => ({ books: shelf([{ id: 2, draft: SECRET }]).books }),
    sent: { books: [{ id: 2, shelf: { id: 1, books: [{ id: 2 }] } }] },
  },
  {
    title: 'an empty MikroORM collection',
    result: () => ({ books: shelf([]).books }),
    sent: { books: [] },
  },
  {
    title: 'an undeclared Sequelize model',
    result: () => Team.build({ id: 1, title: 'a' }),
    sent: { id: 1, title: 'a' },
  },
  {
    title: 'an undeclared Sequelize model that includes declared ones',
    result: team,
    sent: { id: 1, members: [{ id: 2, notes: 'undeclared' }] },
  },
  {
    title: 'an undeclared Sequelize model that holds a DTO',
    result: () => Team.build({ id: 1, owner: account() }),
    sent: { id: 1, owner: publicAccount },
  },
];

describe.each(PLATFORMS)("an ORM's objects on %s", (platform) => {
  describe.each(Object.entries(MODES))('under %s', (_mode, mapwright) => {
    const controllers = Object.entries(INTERCEPTORS).map(([prefix, bound]) =>
      controllerOf(prefix, [...declared, ...undeclared], bound),
    );
    const call = served({ platform, mapwright, controllers });

    describe.each(Object.keys(INTERCEPTORS))('behind %s', (prefix) => {
      // class-transformer ignores toJSON(), so it can't serialize an ORM's objects in any app.
      const ignoresToJson = ['instanceToPlain', 'ClassSerializerInterceptor'].includes(prefix);
      const routes = ignoresToJson ? declared : [...declared, ...undeclared];

      it.each(titled(routes))(
        '%s is sent without what is hidden',
        async (_title, { title, sent }) => {
          const { json } = await call(lineOf(prefix, title));

          expect(json).toEqual(prefix === 'envelope' ? { data: sent } : sent);
        },
      );
    });
  });
});

describe.each(PLATFORMS)('a collection that is not loaded, on %s', (platform) => {
  const result = () => ({ id: 1, books: orm.em.fork().map(Shelf, { id: 1 }).books });
  const routes = [{ title: 'shelf', result }];
  const controllers = [
    controllerOf('bare', routes),
    controllerOf('envelope', routes, INTERCEPTORS.envelope),
  ];
  const call = served({ platform, controllers });

  it('is absent with no @Responds', async () => {
    expect((await call('GET /bare/shelf')).text).toBe('{"id":1}');
    expect((await call('GET /envelope/shelf')).text).toBe('{"data":{"id":1}}');
  });
});
