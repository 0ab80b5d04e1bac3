import { t, type TypeLike } from '@mapwright/core';
import { toJsonSchema, toJsonSchemas } from '@mapwright/schema';
import { expect, test } from 'vitest';
import { closed, declared, INTEGER, schemaOf, STRING } from '../testing/classes.js';

const itemOf = (id: TypeLike) => declared(class Item {}, { fields: { id } });
const ref = (name: string) => ({ $ref: `#/$defs/${name}` });

test('a class is defined once, and the root stands in place', () => {
  const Item = itemOf('int');
  const Pair = declared(class Pair {}, { fields: { left: Item, right: Item } });

  expect(toJsonSchema(Pair)).toEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    ...closed({ left: ref('Item'), right: ref('Item') }),
    $defs: { Item: closed({ id: INTEGER }) },
  });
});

test('classes may hold each other', () => {
  class Team {}
  const Member = declared(class Member {}, { fields: { team: Team } });
  declared(Team, { fields: { lead: t.optional(Member) } });

  expect(schemaOf(Team).$defs).toEqual({
    Member: closed({ team: ref('Team') }),
    Team: closed({ lead: ref('Member') }, []),
  });
});

test('two classes of one name stay apart, even if they differ only deep down', () => {
  const type = t.tuple(itemOf(itemOf('int')), itemOf(itemOf('string')));

  expect(schemaOf(type).$defs).toEqual({
    Item: closed({ id: ref('Item3') }),
    Item2: closed({ id: ref('Item4') }),
    Item3: closed({ id: INTEGER }),
    Item4: closed({ id: STRING }),
  });
});

test('a generic class is named for its arguments', () => {
  const Page = declared(class Page {}, { fields: { rows: t.list(t.param('T')) } });
  const type = t.tuple(t.of(Page, { T: itemOf('int') }), t.of(Page, { T: 'list<int>' }));

  expect(Object.keys(schemaOf(type).$defs ?? {})).toEqual(['PageOfItem', 'PageOfListInt', 'Item']);
});

test('a name has only the characters that OpenAPI allows', () => {
  const classes = [class Café {}, class 注文 {}].map((each) => declared(each, { fields: {} }));

  expect(Object.keys(schemaOf(t.tuple(...classes)).$defs ?? {})).toEqual(['Cafe', 'Type']);
});

test('a class that many others share is walked once', () => {
  let type: TypeLike = itemOf('int');

  for (let level = 0; level < 40; level++) {
    type = declared(class Fork {}, { fields: { left: type, right: type } });
  }

  expect(Object.keys(schemaOf(t.list(type)).$defs ?? {})).toHaveLength(41);
});

test('a set shares definitions, and parts input from output only where they differ', () => {
  const Item = itemOf('int');
  const User = declared(class User {}, {
    fields: { item: Item, pin: { type: 'int', secret: true } },
  });
  const item = { $ref: '#/components/schemas/Item2' };

  const set = toJsonSchemas([{ type: User }, { type: User, io: 'output' }], {
    refPrefix: '#/components/schemas/',
    reservedNames: ['Item'],
  });

  expect(set).toEqual({
    schemas: [{ $ref: '#/components/schemas/UserInput' }, { $ref: '#/components/schemas/User' }],
    definitions: {
      UserInput: closed({ item, pin: { ...INTEGER, writeOnly: true } }),
      User: closed({ item }),
      Item2: closed({ id: INTEGER }),
    },
  });
});
