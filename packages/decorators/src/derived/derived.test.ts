import { t } from '@mapwright/core';
import {
  CamelCaseKeys,
  Check,
  Field,
  IntersectionType,
  OmitType,
  PartialType,
  PickType,
  Required,
  Trim,
} from '@mapwright/decorators';
import { expect, test } from 'vitest';
import { faultsOf, mapper } from '../testing/mapping.js';

@CamelCaseKeys()
@Check((user: User) => user.fullName !== user.role)
class User {
  @Field('string') @Required() @Check((name: string) => name !== 'root') fullName!: string;
  @Field(t.optional('string', 'member')) role!: string;
  @Field('list<string>') tags: string[] = ['new'];
}

class Audited {
  @Field('int') version: number = 1;
}

test('PartialType holds only what was sent, to the same rules', () => {
  class Patch extends PartialType(User) {}

  expect(Object.keys(mapper.map(Patch, {}))).toEqual([]);
  expect(mapper.map(Patch, { full_name: 'a' })).toEqual({ fullName: 'a' });
  expect(faultsOf(Patch, { fullName: 'root', role: null })).toEqual([
    'fullName custom',
    'role invalid_type',
  ]);
  expect(faultsOf(Patch, { fullName: '' })).toEqual(['fullName blank']);
  expect(faultsOf(User, {})).toEqual(['fullName blank']);
});

test('PickType and OmitType keep fresh defaults, and know no other key', () => {
  class Tags extends PickType(User, ['tags']) {}
  class Rest extends OmitType(User, ['tags']) {}

  expect(mapper.map(Tags, {})).toEqual({ tags: ['new'] });
  expect(mapper.map(Tags, {}).tags).not.toBe(mapper.map(Tags, {}).tags);
  expect(mapper.map(Rest, { fullName: 'a' })).toEqual({ fullName: 'a', role: 'member' });
  expect(faultsOf(Rest, { fullName: 'a', tags: [] })).toEqual(['tags unexpected_key']);
});

test('IntersectionType has the fields and checks of all', () => {
  class Both extends IntersectionType(User, Audited) {
    @Field('bool') active!: boolean;
  }

  expect(mapper.map(Both, { fullName: 'a', active: true })).toEqual({
    fullName: 'a',
    role: 'member',
    tags: ['new'],
    version: 1,
    active: true,
  });
  expect(faultsOf(Both, { fullName: 'member', active: true })).toEqual(['custom']);
});

test('derived classes derive again', () => {
  expect(mapper.map(PickType(PartialType(User), ['tags', 'role']), {})).toEqual({});
});

test('a name or a class that has no field is a mistake', () => {
  expect(() => OmitType(User, ['name' as never])).toThrow(
    'User has no field "name". It has: fullName, role, tags.',
  );
  expect(() => PartialType(class Empty {})).toThrow('Empty has no fields');
});

test("a class's rules for its fields reach no other source's", () => {
  @Trim()
  class Name {
    @Field('string') name!: string;
  }

  class Login {
    @Field('string') password!: string;
  }

  expect(mapper.map(IntersectionType(Name, Login), { name: ' a ', password: ' b ' })).toEqual({
    name: 'a',
    password: ' b ',
  });
});
