import { defineClass, InputError, MapperBuilder, t } from '@mapwright/core';
import { fieldMap, fromContext, get, grab, pipe, reshape, SKIP, value } from '@mapwright/reshape';
import { Source } from '@mapwright/sources';
import { describe, expect, it } from 'vitest';
import { brief, errorOf, faultsOf } from '../testing/faults.js';

const refuse = (): never => {
  throw new InputError('No.');
};

describe('faults', () => {
  it("are all reported, at the source's path or else the result's", () => {
    const mapping = reshape({
      id: get('key').toInt(),
      good: 1,
      meta: { check: refuse, list: [value('x').toInt(), 2] },
      lines: get('items').each({ count: get('n').toInt(), check: () => SKIP }),
    });
    const { data, messages } = mapping.try({ key: 'x', items: [{ n: '1' }, { n: 'y' }] });

    expect(brief(messages)).toEqual([
      'key: invalid_type',
      'meta.check: custom',
      'meta.list.0: invalid_type',
      'items.1.n: invalid_type',
    ]);
    expect(data).toEqual({ good: 1, meta: { list: [2] }, lines: [{ count: 1 }] });
  });

  it('of an inner mapping are placed, however it is called', () => {
    const inner = reshape({ count: get('n').toInt() });
    const outer = reshape({
      a: get('box').reshape(inner),
      b: (source) => inner(source.box),
      c: (source: { list: unknown[] }) => inner.batch(source.list),
    });

    expect(faultsOf(() => outer({ box: { n: 'x' }, list: [{ n: 'x' }] }))).toEqual([
      'box.n: invalid_type',
      'box.n: invalid_type',
      'list.0.n: invalid_type',
    ]);
  });

  it('have the line and the spelling of a source', () => {
    const source = Source.yaml('name: a\npool_size: many', { file: 'a.yaml' }).camelCaseKeys();

    expect(errorOf(() => reshape({ size: get('poolSize').toInt() })(source)).message).toBe(
      'a.yaml:2 pool_size: Expected a whole number, but got "many".',
    );
  });

  it('come from the exceptions that a builder admits', () => {
    const builder = new MapperBuilder().filterExceptions((error) =>
      error instanceof URIError ? new InputError('Bad URL.', { code: 'url' }) : undefined,
    );

    expect(
      faultsOf(() =>
        reshape(
          get('u').call((text: string) => decodeURI(text)),
          { builder },
        )({ u: '%' }),
      ),
    ).toEqual(['u: url']);
  });

  it('stop at the limit', () => {
    let calls = 0;
    const faults = faultsOf(() =>
      reshape(pipe().each(() => calls++ + Number(refuse())))(Array(1e5).fill(1)),
    );

    expect([faults.length, faults.at(-1), calls]).toEqual([101, ': too_many_errors', 101]);
  });

  it('refuse circular and very deep data', () => {
    const circular: unknown[] = [];
    circular.push(circular, circular);
    let deep: unknown = 1;
    for (let level = 0; level < 1e6; level++) deep = { deep };

    expect(faultsOf(() => reshape({ copy: pipe() })(circular))).toEqual(['copy: too_deep']);
    expect(faultsOf(() => reshape(pipe())(deep))).toEqual([': too_deep']);
    expect(errorOf(() => pipe().join()(circular)).messages.map(({ code }) => code)).toEqual([
      'too_deep',
    ]);
  });
});

describe('strict mode', () => {
  const source = { none: null, list: [{ a: 1 }, {}], point: { x: 1 } };

  it.each([
    ['none', []],
    ['gone.deeper', ['gone.deeper']],
    ['list[5]', ['list.5']],
    ['list[*].a', ['list.1.a']],
    ['gone[*].a', ['gone']],
    ['point.(x,y)', ['point.y']],
  ])('finds what %s lacks, in all three ways', (path, missing) => {
    const mappings = [
      reshape({ out: get(path) }),
      reshape((row) => ({ out: grab(row, path) })),
      fieldMap({ [path]: 'out' }),
    ];

    for (const mapping of mappings) {
      expect(mapping.try(source).messages).toEqual([]);
      expect(brief(mapping.try(source, { strict: true }).messages)).toEqual(
        missing.map((place) => `${place}: missing_value`),
      );
    }
  });

  it('lets a path with a default be', () => {
    const mapping = reshape(
      {
        a: get('x', { default: 1 }),
        b: get('x').trim().ifNotFound(SKIP),
        c: (row) => grab(row, 'x', { default: 3 }),
      },
      { strict: true },
    );

    expect(mapping({})).toEqual({ a: 1, c: 3 });
  });

  it('places a grab of a part, even if the function then trips', () => {
    const mapping = reshape(
      (row) => [grab(row.point, 'y'), grab(row, 'z')].map((found) => (found as string).trim()),
      { strict: true },
    );

    expect(faultsOf(() => mapping(source))).toEqual(['point.y: missing_value', 'z: missing_value']);
    expect(grab(source, 'z')).toBeUndefined();
  });

  it("names the result's key for what the context lacks", () => {
    expect(faultsOf(() => reshape({ by: fromContext('user') }, { strict: true })({}))).toEqual([
      'by: missing_value',
    ]);
  });
});

describe('output', () => {
  class Order {
    email!: string;
    note!: string;
    lines!: { count: number }[];
  }

  defineClass(Order, {
    fields: {
      email: t.email(),
      note: t.string(),
      lines: t.list(t.shape({ count: t.int({ min: 1 }) })),
    },
  });

  const toOrder = reshape(
    {
      email: get('buyer.mail').trim().lower(),
      note: '',
      lines: get('items').each({ count: get('n') }),
    },
    { output: Order, inputs: ['array{buyer: json}'] },
  );

  it('gives an instance, with its empties', () => {
    const order = toOrder({ buyer: { mail: 'A@b.example' }, items: [] });

    expect(order).toBeInstanceOf(Order);
    expect(order).toEqual({ email: 'a@b.example', note: '', lines: [] });
    expect([toOrder.output, toOrder.inputs]).toEqual([Order, ['array{buyer: json}']]);
  });

  it.each<[unknown, string[]]>([
    [{ items: [] }, ['buyer.mail: missing_value']],
    [
      { buyer: { mail: 'x' }, items: [{ n: 1 }, { n: 0 }] },
      ['buyer.mail: invalid_format', 'items.1.n: too_small'],
    ],
    [
      { buyer: { mail: 5 }, items: [{ n: 0 }] },
      ['buyer.mail: invalid_type', 'items.0.n: too_small'],
    ],
  ])("reports each fault once, at the source's path %#", (source, faults) => {
    expect(faultsOf(() => toOrder(source))).toEqual(faults);
  });

  it('places faults in a list of the template, and those of a function at the result', () => {
    expect(
      faultsOf(() => reshape([get('a'), get('b')], { output: 'list<int>' })({ a: 1, b: 'x' })),
    ).toEqual(['b: invalid_type']);
    expect(faultsOf(() => reshape(() => ({ id: 'x' }), { output: 'array{id: int}' })({}))).toEqual([
      'id: invalid_type',
    ]);
  });

  it('shows no secret', () => {
    class Login {
      password!: string;
    }

    defineClass(Login, { fields: { password: { type: t.email(), secret: true } } });

    const error = errorOf(() =>
      reshape({ password: get('pw') }, { output: Login })({ pw: 'hunter2' }),
    );

    expect(error.message).toBe('pw: Expected an email address, but got ***.');
  });
});
