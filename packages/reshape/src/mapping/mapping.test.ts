import { DefinitionError, InputError } from '@mapwright/core';
import { fieldMap, get, grab, pipe, reshape, type Mapping } from '@mapwright/reshape';
import { Source } from '@mapwright/sources';
import { describe, expect, it } from 'vitest';
import { brief, errorOf, faultsOf } from '../testing/faults.js';

const toCount = get('n').toInt();
const rows = [{ n: '1' }, { n: 'x' }, { n: '3' }];

describe.each<[string, Mapping]>([
  ['a template', reshape({ count: toCount })],
  ['a function', reshape((row) => ({ count: toCount(row) }))],
  ['a field map', fieldMap({ n: ['count', 'int'] })],
])('%s', (_way, mapping) => {
  it('maps a batch, with the index in each path', () => {
    expect(mapping.batch(new Set([{ n: '1' }]))).toEqual([{ count: 1 }]);
    expect(faultsOf(() => mapping.batch([...rows, ...rows]))).toEqual([
      '1.n: invalid_type',
      '4.n: invalid_type',
    ]);
    expect(faultsOf(() => mapping.batch('text'))).toEqual([': invalid_type']);
    expect(faultsOf(() => mapping.batch(Array(500).fill({ n: 'x' }))).slice(99)).toEqual([
      '99.n: invalid_type',
      ': too_many_errors',
    ]);
  });

  it('streams lazily, and closes the source at a fault', () => {
    const log: string[] = [];

    function* records() {
      try {
        for (const row of rows) {
          log.push(row.n);
          yield row;
        }
      } finally {
        log.push('closed');
      }
    }

    const stream = mapping.stream(records());

    expect([stream.next().value, log]).toEqual([{ count: 1 }, ['1']]);
    expect(faultsOf(() => stream.next())).toEqual(['1.n: invalid_type']);
    expect(log).toEqual(['1', 'x', 'closed']);
  });

  it('reports a bad record and goes on, awaiting the report', async () => {
    const seen: unknown[] = [];

    async function* records() {
      yield* await Promise.resolve(rows);
    }

    const stream = mapping.stream(records(), {
      async onError(error, source, index) {
        await new Promise(setImmediate);
        seen.push([brief(error.messages), source, index]);
      },
    });

    for await (const result of stream) seen.push(result);

    expect(seen).toEqual([{ count: 1 }, [['n: invalid_type'], { n: 'x' }, 1], { count: 3 }]);
    expect([...mapping.stream(rows, { onError: () => undefined })]).toHaveLength(2);
  });

  it('writes into an object, unless there is a fault', () => {
    const target = { id: 7, count: 0 };

    expect(faultsOf(() => mapping.into(target, { n: 'x' }))).toEqual(['n: invalid_type']);
    expect(target).toEqual({ id: 7, count: 0 });
    expect(mapping.into(target, { n: '2' })).toBe(target);
    expect(target).toEqual({ id: 7, count: 2 });
  });
});

it('lets a bug through a stream, though it has onError', () => {
  const mapping = reshape(() => JSON.parse('{') as unknown);

  expect(() => [...mapping.stream([1], { onError: () => undefined })]).toThrow(SyntaxError);
});

describe('into', () => {
  class Article {
    author = { id: 1, name: 'old' };
    labels = new Map([['a', 1]]);
    calls: string[] = [];
    #rating = 1;
    #meta = { views: 5 };

    get rating(): number {
      return this.#rating;
    }

    set rating(rating: number) {
      if (rating > 5) throw new InputError('At most 5.');

      this.#rating = rating;
    }

    get meta(): { views: number } {
      return { ...this.#meta };
    }

    set meta(meta: { views: number }) {
      this.#meta = meta;
    }

    setTitle(title: string): void {
      this.calls.push(title);
    }
  }

  const update = fieldMap({
    title: 'setTitle()',
    by: 'author.name',
    a: 'labels.a',
    b: 'labels.b',
    lang: 'meta.lang',
    tag: 'tag',
    stars: 'rating',
  });
  const source = { title: 'T', by: 'new', a: 2, b: 3, lang: 'en', tag: 't', stars: 4 };

  it('goes through setters, methods and nested objects', () => {
    const article = update.into(new Article(), source);

    expect(article).toEqual({
      author: { id: 1, name: 'new' },
      labels: new Map([
        ['a', 2],
        ['b', 3],
      ]),
      calls: ['T'],
      tag: 't',
    });
    expect([article.rating, article.meta]).toEqual([4, { views: 5, lang: 'en' }]);
  });

  it('undoes its work when a setter refuses', () => {
    const article = new Article();

    expect(faultsOf(() => update.into(article, { ...source, stars: 9 }))).toEqual([
      'stars: custom',
    ]);
    expect(article).toStrictEqual(new Article());
    expect([article.rating, article.meta]).toEqual([1, { views: 5 }]);
  });

  it('calls no method that the data names', () => {
    const article = new Article();

    expect(
      faultsOf(() => reshape(get('patch')).into(article, { patch: { 'setTitle()': 'x' } })),
    ).toEqual(['patch.setTitle(): invalid_key']);
    expect(article.calls).toEqual([]);
  });

  it('changes no prototype', () => {
    const patch: unknown = JSON.parse(
      '{"__proto__": {"admin": 1}, "constructor": {"prototype": {"admin": 1}}}',
    );
    const article = reshape(pipe()).into(new Article(), patch);

    expect(Object.getPrototypeOf(article)).toBe(Article.prototype);
    expect('admin' in article).toBe(false);
  });

  it('refuses a missing method, and a result that is no object', () => {
    expect(() => reshape({ 'setName()': 1 }).into(new Article(), {})).toThrow(
      'The target of into() has no method "setName()".',
    );
    expect(() => reshape([1]).into({}, {})).toThrow(DefinitionError);
  });
});

describe('a source that holds a list', () => {
  const source = Source.yaml('- row_count: 1\n- row_count: x\n').camelCaseKeys();
  const mapping = reshape({ count: get('rowCount').toInt() });

  it('is a batch, whose faults have their lines and the keys as written', () => {
    expect(errorOf(() => mapping.batch(source)).messages).toMatchObject([
      { path: '1.row_count', location: { line: 2, column: 3 } },
    ]);
    expect(faultsOf(() => mapping.batch(Source.json('{}')))).toEqual([': invalid_type']);
  });

  it('is a stream', () => {
    const seen: unknown[] = [];
    const results = mapping.stream(source, {
      onError: ({ messages }, record) => seen.push(messages[0]?.location?.line, record),
    });

    expect([...results]).toEqual([{ count: 1 }]);
    expect(seen).toEqual([2, { rowCount: 'x' }]);
  });

  it('is read by grab', () => {
    expect(grab(source, '[*].rowCount')).toEqual([1, 'x']);
  });
});
