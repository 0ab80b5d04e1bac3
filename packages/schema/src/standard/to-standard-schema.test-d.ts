import { toStandardSchema } from '@mapwright/schema';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf, test } from 'vitest';

declare class User {
  name: string;
  friends: User[];
  greet(): string;
}

test('gives instances, and takes their data', () => {
  const schema = toStandardSchema(User);

  expectTypeOf(schema).toExtend<StandardSchemaV1>();
  expectTypeOf(schema).toExtend<StandardJSONSchemaV1>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof schema>>().toEqualTypeOf<User>();
  expectTypeOf<keyof StandardSchemaV1.InferInput<typeof schema>>().toEqualTypeOf<
    'name' | 'friends'
  >();
});
