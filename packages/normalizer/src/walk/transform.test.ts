import { MapperBuilder, t, type Transformer, type TypeLike } from '@mapwright/core';
import { createNormalizer, type NormalizationError } from '@mapwright/normalizer';
import { describe, expect, test } from 'vitest';
import { declare, errorOf, expectJson, expectRefused, textOf } from '../testing/outputs.js';

class Cents {
  constructor(readonly count: number) {}
}

class Euros extends Cents {}

function using(...transformers: Transformer<never>[]) {
  return createNormalizer(
    transformers.reduce(
      (builder, transformer) => builder.registerTransformer(transformer as never),
      new MapperBuilder(),
    ),
  );
}

function mark(name: string, more: Partial<Transformer> = {}): Transformer {
  return { ...more, transform: (_value, next) => `${name}(${String(next())})` };
}

const shout: Transformer<string> = { from: 'string', transform: (text) => `${text}!` };
const passOn: Transformer = { transform: (_value, next) => next() };
const User = declare('User', { name: t.string(), password: { type: t.string(), secret: true } });
const row = { name: 'a', password: 'hunter2' };

describe('the chain', () => {
  test('runs field, class, then global by priority and registration', async () => {
    const Id = declare('Id', { n: t.int() }, { singleValue: true, transformers: [mark('class')] });
    const Owner = declare('Owner', { id: { type: Id, transformers: [mark('field')] } });
    const from = Id;
    const normalizer = using(
      mark('a', { from }),
      mark('b', { from }),
      mark('high', { from, priority: 1 }),
    );

    await expectJson(
      Owner.of({ id: Id.of({ n: 7 }) }),
      '{"id":"field(class(high(a(b(7)))))"}',
      {},
      normalizer,
    );
  });

  test('ends at a transformer that does not call next()', () =>
    expectJson('a', '"a!"', {}, using(shout, { from: 'string', transform: () => 'never' })));

  test('runs once however often next() is called', () => {
    let calls = 0;

    const normalizer = using(
      { from: Cents, transform: (_value, next) => [next(), next()] },
      { from: Cents, transform: () => ++calls },
    );

    expect(normalizer.toJson(new Cents(1))).toBe('[1,1]');
  });

  test('hands over the context', () => {
    const normalizer = using({ from: Cents, transform: (_value, _next, { context }) => context });

    return expectJson([new Euros(1)], '["fr"]', { context: 'fr' }, normalizer);
  });

  test("of a field doesn't pass into its list's items, nor run for what is absent", async () => {
    const transformers = [mark('field')];
    const Post = declare('Post', {
      tags: { type: 'list<string>', transformers },
      note: { type: t.optional('string'), transformers },
    });

    await expectJson(Post.of({ tags: ['a', 'b'] }), '{"tags":"field(a,b)"}');
  });

  test("of a class goes to its fields where it doesn't take the class", async () => {
    const fields = { a: { type: 'string', transformers: [mark('field')] }, b: 'int', c: User };
    const Loud = declare('Loud', fields, { transformers: [shout] });
    const values = { a: 'x', b: 1, c: User.of(row) };
    const expected = '{"a":"field(x!)","b":1,"c":{"name":"a"}}';

    await expectJson(Loud.of(values), expected);
    await expectJson(values, expected, { as: Loud });
  });

  test("lets a transformer's exception through as it is", () => {
    const failure = new Error('no rate');
    const normalizer = using({
      transform() {
        throw failure;
      },
    });

    expect(() => normalizer.toJson(1)).toThrow(failure);
  });

  test("keeps the path through next(), and goes on when next()'s error is caught", async () => {
    const forgiving: Transformer = {
      from: Cents,
      transform(_value, next) {
        try {
          return next();
        } catch (error) {
          return (error as NormalizationError).path;
        }
      },
    };

    await expectJson({ a: [new Cents(NaN), 1] }, '{"a":["a.0.count",1]}', {}, using(forgiving));
  });

  test('may call the normalizer again', () => {
    const normalizer = using({ from: Cents, transform: () => normalizer.toJson(User.of(row)) });

    expect(normalizer.toJson(['x', new Cents(1)])).toBe(String.raw`["x","{\"name\":\"a\"}"]`);
  });
});

describe('from', () => {
  test.each<[TypeLike, unknown, unknown]>([
    [Cents, new Euros(1), { count: 1 }],
    [Date, new Date(0), '2024-01-01'],
    [BigInt, 1n, 1],
    ['bool', true, 'true'],
    ['int<0, 5>', 5, 6],
    ['email', 'a@example.com', 'a'],
    ["'a'|null", null, 'b'],
    ['list<int>', [1], ['a']],
    ['set<int>', new Set([1]), [1]],
    ['map<string, int>', new Map([['a', 1]]), { a: 1 }],
    ['array{a: int}', { a: 1 }, { b: 1 }],
    ['object', {}, 1],
    ['json', 1, 1n],
    [t.optional(t.refine('int', (value) => value % 2 === 0)), 2, 3],
    [t.all('int<0, 5>', 'int<3, 9>'), 4, 6],
  ])('picks the values of case %#', (from, taken, left) => {
    const normalizer = using({ from, transform: () => 'taken' });

    expect(normalizer.normalize(taken)).toBe('taken');
    expect(normalizer.normalize(left)).toEqual(createNormalizer().normalize(left));
  });

  test('picks the classes of a token', () => {
    const from = t.token<Cents>('Money');
    const builder = new MapperBuilder()
      .infer(from, [Euros])
      .registerTransformer({ from, transform: ({ count }) => count });

    expect(createNormalizer(builder).toJson([new Euros(1), new Cents(2)])).toBe('[1,{"count":2}]');
  });

  test('reaches into the fields of a class', () =>
    expectJson([User.of(row)], '[{"name":"a!"}]', {}, using(shout)));
});

describe("a transformer's result", () => {
  test.each<[string, Transformer<never>[], unknown, string]>([
    [
      'is normalized',
      [{ from: Cents, transform: () => new Set([User.of(row), 1n]) }],
      new Cents(1),
      '[{"name":"a"},"1"]',
    ],
    [
      'may leave a key out',
      [{ from: Cents, transform: () => undefined }],
      { a: new Cents(1) },
      '{}',
    ],
    [
      'may be of the same class',
      [{ from: Cents, transform: () => new Cents(2) }],
      new Cents(1),
      '{"count":2}',
    ],
    [
      'may wrap the object',
      [{ from: Cents, transform: (of: Cents) => ({ of }) }],
      new Cents(1),
      '{"of":{"count":1}}',
    ],
    [
      'may wrap a scalar',
      [{ from: 'string', transform: (text: string) => [text, User.of(row)] }],
      'x',
      '["x",{"name":"a"}]',
    ],
    [
      'is final when it is a scalar',
      [{ from: Cents, transform: () => 'a' }, shout],
      new Cents(1),
      '"a"',
    ],
    [
      'meets the transformers of its own class',
      [
        { from: Cents, transform: () => new Date(5) },
        { from: Date, transform: (date: Date) => date.getTime() },
      ],
      new Cents(1),
      '5',
    ],
    [
      'is not transformed again where it came from next()',
      [
        {
          from: User,
          transform: (_user, next) => ({ ...(next() as object), friend: new Cents(1) }),
        },
        shout,
        { from: Cents, transform: () => 0 },
      ],
      User.of(row),
      '{"name":"a!","friend":0}',
    ],
    [
      'is still looked into when it is the value itself',
      [{ transform: (value: unknown) => (typeof value === 'string' ? value.trim() : value) }],
      { a: [' b '] },
      '{"a":["b"]}',
    ],
  ])('%s', (_name, transformers, value, expected) =>
    expectJson(value, expected, {}, using(...transformers)),
  );

  test("doesn't keep the transformer from the children of a tree", async () => {
    class Tree {
      constructor(readonly children: Tree[]) {}
    }

    const normalizer = using({ from: Tree, transform: (tree: Tree) => tree.children });

    await expectJson(new Tree([new Tree([new Tree([])])]), '[[[]]]', {}, normalizer);
  });

  test('is refused like any value', () =>
    expectRefused([new Cents(1)], { path: '0' }, {}, using({ from: Cents, transform: () => NaN })));
});

describe('under a projection', () => {
  test('a row that is handed back, or passed on, is still projected', async () => {
    await expectJson(row, '{"name":"a"}', { as: User }, using({ transform: (value) => value }));
    await expectJson(row, '{"name":"a"}', { as: User }, using(passOn));
    await expectRefused(
      { name: 1 },
      { path: 'name' },
      { as: User },
      using({ transform: (value) => value }),
    );
  });

  test("a row meets the class's transformers, as an instance", async () => {
    const transform = (value: unknown) => value instanceof Masked && value.name;
    const Masked = declare('Masked', { name: t.string() }, { transformers: [{ transform }] });
    const normalizer = using({
      from: User,
      transform: (value) => (value as object) instanceof User,
    });

    await expectJson(row, '"a"', { as: Masked });
    await expectJson(row, 'true', { as: User }, normalizer);
  });
});

describe('in a stream', () => {
  test('next() leaves sources and promises to be read in their turn', async () => {
    let pulled = 0;

    function* endless() {
      for (;;) yield { n: pulled++ };
    }

    const value = { total: Promise.resolve(User.of(row)), rows: endless() };
    const reader = using(passOn, shout).stream(value).getReader();
    const { value: chunk } = await reader.read();

    await reader.cancel();

    expect(new TextDecoder().decode(chunk)).toMatch(
      /^\{"total":\{"name":"a!"\},"rows":\[\{"n":0\},/,
    );
    expect(pulled).toBeLessThan(7000);
    expect(value.rows.next().done).toBe(true);
  });

  test('a transformer may return a promise', async () => {
    const normalizer = using({ from: 'string', transform: () => Promise.resolve('later') });

    expect(await textOf(normalizer.stream(['a']))).toBe('["later"]');
  });

  test("what a transformer promises doesn't meet it again", async () => {
    const normalizer = using({ from: Cents, transform: () => Promise.resolve(new Cents(2)) });

    expect(await textOf(normalizer.stream(new Cents(1)))).toBe('{"count":2}');
  });

  test("a transformer may read a generator's items, but not an async source's", async () => {
    const normalizer = using({
      from: 'object',
      transform: (_value, next) => [...(next() as unknown[])].reverse(),
    });

    expect(await textOf(normalizer.stream([1n, 2n].values()))).toBe('["2","1"]');
    expect(await errorOf(() => textOf(normalizer.stream(new ReadableStream())))).toMatchObject({
      code: 'needs_stream',
    });
  });
});
