import { defineClass, t, type TypeLike } from '@mapwright/core';
import { describe, expect, test, vi } from 'vitest';
import { expectJson, expectRefused, plain } from '../testing/outputs.js';

const computed = (type: TypeLike) => ({ type, readOnly: true });

class Line {
  declare price: number;
  declare count: number;
  declare cost: number;

  get subtotal() {
    return this.price * this.count;
  }
}

defineClass(Line, {
  fields: {
    price: 'float',
    count: t.optional(t.int(), 1),
    cost: { type: t.optional(t.number()), secret: true },
    subtotal: computed('float'),
  },
});

class Person {
  declare first: string;
  declare last: string;

  get full() {
    return this.join(' ');
  }

  join(separator: string) {
    return this.first + separator + this.last;
  }
}

defineClass(Person, { fields: { first: 'string', last: 'string', full: computed('string') } });

/** A class that writes only one getter. The other fields are secret, and there for it to read. */
function withGetter(
  get: (row: never) => unknown,
  fields: Record<string, TypeLike> = {},
  type: TypeLike = t.unknown(),
) {
  class View {
    get value() {
      return get(this as never);
    }
  }

  const secrets = Object.entries(fields).map(
    ([name, each]) => [name, { type: each, secret: true }] as const,
  );

  defineClass(View, { fields: { ...Object.fromEntries(secrets), value: computed(type) } });

  return { as: View };
}

const ann = Object.freeze({ first: 'Ann', last: 'Lee' });
const ANN = '{"first":"Ann","last":"Lee","full":"Ann Lee"}';

describe('a read-only getter', () => {
  test('is run on a row that lacks it, with the methods of its class', () =>
    expectJson([ann, ann], `[${ANN},${ANN}]`, { as: t.list(Person) }));

  test('is not run on a row that has it', () =>
    expectJson({ ...ann, full: 'Dr Lee' }, ANN.replace('Ann Lee', 'Dr Lee'), { as: Person }));

  test("is run on an ORM's entity, whose own accessors keep their this", () => {
    class Entity {
      readonly #columns = ann;

      get first() {
        return this.#columns.first;
      }

      read() {
        return this.#columns.last;
      }
    }

    const options = withGetter((row: Entity) => `${row.first} ${row.read()}`);

    return expectJson(new Entity(), '{"value":"Ann Lee"}', options);
  });

  test('is inherited, and is found in an intersection and in a union', async () => {
    class Child extends Person {}

    await expectJson(ann, ANN, { as: Child });
    await expectJson(ann, ANN, { as: t.all('array{first: string}', Person) });
    await expectJson(ann, ANN, { as: t.union(Line, Person) });
  });

  test('sees each field as its declared type', () => {
    const row = {
      a: '1.5',
      b: { toJSON: () => '2' },
      on: 1,
      at: '2024-01-01 10:00:00+00',
      big: '3',
    };
    const types = { a: 'float', b: 'float', on: 'bool', at: 'date', big: 'bigint' };
    const options = withGetter(
      (it: { a: number; b: number; on: boolean; at: Date; big: bigint }) => [
        it.a + it.b,
        it.on,
        it.at.getTime(),
        it.big + 1n,
      ],
      types,
    );

    return expectJson(row, '{"value":[3.5,true,1704103200000,"4"]}', options);
  });

  test('sees the getters and defaults of nested rows', () => {
    const options = withGetter(
      (it: { lines: Line[]; pair: [Line]; bySku: Record<string, Line> }) =>
        [...it.lines, ...it.pair, ...Object.values(it.bySku)].map(({ subtotal }) => subtotal),
      { lines: t.list(Line), pair: t.tuple(Line), bySku: t.record('string', Line) },
    );
    const row = {
      lines: [{ price: '2.50', count: 2 }],
      pair: [{ price: 1 }],
      bySku: { a: { price: 3n } },
    };

    return expectJson(row, '{"value":[5,1,3]}', options);
  });

  test('keeps in the secrets of a nested row that it returns', () => {
    const options = withGetter(({ line }: { line: Line }) => line, { line: Line });

    return expectJson(
      { line: { price: 2, cost: 1 } },
      '{"value":{"price":2,"count":1,"subtotal":2}}',
      options,
    );
  });

  test('can list the row, and changes nothing in it', async () => {
    const row = { tags: ['b', 'a'], note: 'x' };
    const options = withGetter((it: typeof row & { memo?: string[] }) => {
      it.note = 'y';
      it.memo ??= it.tags.sort();

      return ['tags' in it, { ...it }];
    });

    await expectJson(
      row,
      '{"value":[true,{"tags":["a","b"],"note":"y","memo":["a","b"]}]}',
      options,
    );
    expect(row).toStrictEqual({ tags: ['b', 'a'], note: 'x' });
  });

  test('is not run if its field is hidden, and only once on an instance', () => {
    const get = vi.fn(() => undefined);

    class Hidden {}

    for (const name of ['a', 'b', 'c']) Object.defineProperty(Hidden.prototype, name, { get });

    const field = computed(t.optional(t.int()));

    defineClass(Hidden, {
      fields: { a: { ...field, secret: true }, b: { ...field, outputGroups: ['x'] }, c: field },
    });

    expect(plain.toJson([{}, new Hidden()], { as: t.list(Hidden) })).toBe('[{},{}]');
    expect(get).toHaveBeenCalledTimes(2);
  });

  test('has its result checked, and its error passed on', async () => {
    const failure = new TypeError('No.');
    const failing = withGetter(() => {
      throw failure;
    });

    await expectRefused(
      {},
      { code: 'invalid_type', path: 'value' },
      withGetter(() => 'x', {}, 'int'),
    );
    expect(() => plain.toJson({}, failing)).toThrow(failure);
  });

  test('that needs a #private member leaves the field missing', () => {
    class Counter {
      readonly #count = 1;

      get count() {
        return this.#count;
      }
    }

    defineClass(Counter, { fields: { count: computed('int') } });

    return expectRefused({}, { code: 'missing_value', path: 'count' }, { as: Counter });
  });
});
