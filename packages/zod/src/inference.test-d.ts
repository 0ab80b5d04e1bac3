import { t, type Infer } from '@mapwright/core';
import { fromZod, toZod } from '@mapwright/zod';
import { expectTypeOf, test } from 'vitest';
import * as z from 'zod';

declare class User {
  name: string;
}

test("fromZod infers the schema's output", () => {
  const type = t.shape({
    size: fromZod(z.string().transform(Number)),
    note: fromZod(z.string().optional()),
  });

  expectTypeOf<Infer<typeof type>>().toEqualTypeOf<{ size: number; note?: string }>();
  expectTypeOf(type).not.toBeAny();
});

test("toZod infers the type's value", () => {
  expectTypeOf(toZod(User).parse({})).toEqualTypeOf<User>();
  expectTypeOf(toZod('list<array{id: int}>').parse([])).toEqualTypeOf<{ id: number }[]>();
});
