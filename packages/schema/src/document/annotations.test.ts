import { defineClass, t, type ClassLike, type TypeLike } from '@mapwright/core';
import { toJsonSchemas, type ClassAnnotations } from '@mapwright/schema';
import { expect, it } from 'vitest';

class UserDto {}

defineClass(UserDto, {
  fields: {
    name: { type: t.string(), key: 'user_name' },
    password: { type: t.string(), secret: true },
    pet: t.shape({ name: t.string() }),
  },
});

const annotations: ClassAnnotations = {
  name: 'User',
  keywords: { description: 'A person.' },
  fields: { name: { examples: ['Ada'] }, password: { deprecated: true } },
};

function describeBothSides(type: TypeLike) {
  return toJsonSchemas([{ type }, { type, io: 'output' }], {
    target: 'openapi-3.0',
    annotate: (target: ClassLike) => (target === UserDto ? annotations : undefined),
  });
}

it('names and describes both sides of a class', () => {
  expect(describeBothSides(t.list(UserDto)).definitions).toMatchObject({
    UserInput: { description: 'A person.', properties: { password: { deprecated: true } } },
    User: { description: 'A person.' },
  });
});

it("adds to a field by its property name, in the target's dialect, and shows no hidden one", () => {
  expect(describeBothSides(UserDto).definitions['User']?.properties).toEqual({
    user_name: { type: 'string', example: 'Ada' },
    pet: expect.objectContaining({ properties: { name: { type: 'string' } } }) as unknown,
  });
});

it('adds to the fields of an intersection that is written as one object', () => {
  const { schemas } = describeBothSides(t.all(UserDto, t.shape({ name: t.string() })));

  expect(schemas[1]).toHaveProperty('properties.user_name.example', 'Ada');
});
