import { DefinitionError, InputError, signatureOf, t, type TypeLike } from '@mapwright/core';
import { appliesTo } from '@mapwright/core/kit';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { builder, errorOf, faultsOf, strict } from '../../testing/mapping.js';

afterEach(() => vi.restoreAllMocks());

function accepted(type: TypeLike, texts: readonly string[]): string[] {
  return texts.filter((text) => strict.tryMap(t.list(type), [text]).ok);
}

test('a UUID of one version has that version, and the standard variant', () => {
  const v4 = '123e4567-e89b-42d3-A456-426614174000';
  const others = [v4.replace('-42', '-72'), v4.replace('-A4', '-c4'), v4.replace(/\w/g, '0')];

  expect(accepted(t.uuid({ version: 4 }), [v4, ...others])).toEqual([v4]);
  expect(errorOf(t.uuid({ version: 7 }), 'x').message).toBe(
    'Expected a version 7 UUID, but got "x".',
  );
  expect(() => t.uuid({ version: '4' as never })).toThrow(DefinitionError);
});

test('a URL that needs no protocol starts at a host, or has an allowed protocol', () => {
  // prettier-ignore
  const valid = [
    'example.com', 'www.example.com/a?b#c', 'example.com:8080/a', 'bücher.example', 'localhost:3000',
    '192.0.2.1', '[2001:db8::1]:80', 'https://example.com', 'example.com/?to=a@b.co',
  ];
  // prettier-ignore
  const invalid = [
    '', 'hello', '1.5', '/a', '//example.com', 'ada@example.com', 'example.com:80@evil.example',
    'javascript:alert(1)', 'javascript:1/alert(1)', 'ftp://example.com', 'example..com', 'example.com/a b',
    '999.0.2.1', 'example.com:99999', 'example.com\\a',
  ];

  expect(accepted(t.url({ requireProtocol: false }), [...valid, ...invalid])).toEqual(valid);
  expect(errorOf(t.url({ requireProtocol: false }), 'a').message).toBe(
    'Expected a URL, but got "a".',
  );
});

test('an international email address has letters of any script, and nothing invisible', () => {
  const valid = ['ada@example.com', 'zoë@bücher.example', '用户@例子.广告', 'अजय@डाटा.भारत'];
  const invalid = [
    'zoë@',
    'zoë@bücher',
    'a b@é.fr',
    'a\u200b@é.fr',
    'a\u3164@é.fr',
    'é..a@é.fr',
    'é@-é.fr',
    'é@é.1',
  ];

  expect(accepted(t.email({ international: true }), [...valid, ...invalid])).toEqual(valid);
  expect(accepted(t.email(), valid)).toEqual(['ada@example.com']);
});

test.each([
  ['a URL', t.url({ requireProtocol: false })],
  ['an email address', t.email({ international: true })],
  ['a decimal', t.decimal()],
])('huge text is refused as %s', (_name, type) => {
  const texts = [
    'a.'.repeat(2e6),
    `é@${'é-'.repeat(120)}`,
    '1'.repeat(4e6) + 'x',
    'é'.repeat(4e6) + '.fr',
  ];

  expect(accepted(type, texts)).toEqual([]);
});

describe("a format of one's own", () => {
  const even = t.format('even', (text) => text.length % 2 === 0, { pattern: /^a/g });

  test('reports its name, whether the test or the pattern refuses', () => {
    const { messages } = errorOf(t.list(even), ['ab', 'ab', 'a', 'bb', 2]);

    expect(messages.map(({ path, code, parameters }) => [path, code, parameters])).toEqual([
      ['2', 'invalid_format', { format: 'even' }],
      ['3', 'invalid_format', { format: 'even' }],
      ['4', 'invalid_type', { expected: 'string' }],
    ]);
  });

  test('is tested once for each value, and only with text', () => {
    const isFine = vi.fn((text: string) => text === 'fine');

    faultsOf(t.list(t.format('fine', isFine)), ['fine', 'not', 1]);

    expect(isFine.mock.calls).toEqual([['fine'], ['not']]);
  });

  test('takes part in the choice of a union, and serves as a key', () => {
    expect(faultsOf(t.list(t.union(even, t.int())), ['ab', 1, 'a'])).toEqual(['2 no_union_match']);
    expect(faultsOf(t.record(even, t.int()), { ab: 1, a: 2 })).toEqual(['a invalid_key']);
  });

  test('is absent when a query leaves it empty', () => {
    const type = t.shape({ code: t.optional(t.format('any', () => true)) });

    expect(builder.allowTextValues().mapper().map(type, { code: '' })).toEqual({});
  });

  test('may throw an InputError, and must otherwise answer true or false', () => {
    const throwing = t.format('sku', () => {
      throw new InputError('No check digit.');
    });

    expect(errorOf(t.list(throwing), ['a']).message).toBe('0: No check digit.');
    expect(() =>
      strict.map(t.list(t.format('sku', () => Promise.resolve(true) as never)), ['a']),
    ).toThrow('The test of the format "sku" returned a promise');
    expect(() => t.format('sku', /a/ as never)).toThrow(DefinitionError);
  });
});

describe('an instance', () => {
  class Upload {}

  test('is passed on as it is, and nothing else is taken for one', () => {
    const [upload, bytes] = [new (class extends Upload {})(), Buffer.from('a')];
    const type = t.shape({
      upload: t.instance(Upload),
      bytes: t.union(t.list(t.int()), t.instance(Buffer)),
    });
    const mapped = strict.map(type, { upload, bytes });

    expect(mapped.upload).toBe(upload);
    expect(mapped.bytes).toBe(bytes);
    expect(errorOf(t.instance(Upload), {}).message).toBe(
      'Expected an instance of Upload, but got {}.',
    );
    expect(signatureOf(t.list(t.instance(Upload)))).toBe('list<Upload>');
  });

  test('needs a class', () => {
    expect(() => t.instance(() => Upload)).toThrow('t.instance() takes a class');
  });
});

test.each<[string, TypeLike, TypeLike]>([
  ['a UUID of one version', t.uuid({ version: 4 }), t.uuid()],
  ['an ASCII address', t.email(), t.email({ international: true })],
  ['a URL with its protocol', t.url(), t.url({ requireProtocol: false })],
  ['a price', t.decimal({ scale: 2, min: '1' }), t.decimal({ scale: 4, min: '0.5' })],
  ['a later day', t.day({ min: '2025-01-01' }), t.day({ min: '2024-01-01' })],
  ['an earlier date', t.date({ max: '2024-01-01' }), t.date({ max: '2025-01-01' })],
  ['a date with a moving bound', t.date({ max: () => new Date() }), t.date()],
  ['a multiple of a multiple', t.int({ multipleOf: 10 }), t.number({ multipleOf: 2.5 })],
  ['a unique list', t.list('int', { unique: true }), t.list('int')],
  ['a format', t.format('any', () => true), t.string()],
  ['an instance of a subclass', t.instance(Buffer), t.instance(Uint8Array)],
])('%s is within the wider type, and not the other way round', (_name, inner, outer) => {
  expect([appliesTo(outer, inner, builder), appliesTo(inner, outer, builder)]).toEqual([
    'always',
    'sometimes',
  ]);
});

test('an unknown option of a builder logs one warning, with the nearest name', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);

  for (let count = 0; count < 2; count++) {
    t.string({ minLength: 1, max: undefined } as object);
    t.list('int', { uniqe: true } as object);
    t.decimal({ scale: 2, unset: undefined, precision: 10 } as object);
    t.uuid(7 as never);
    Reflect.apply(t.time, t, [{ min: '09:00' }]);
    (['int'] as const).map((item, ...rest) => t.set(item, ...(rest as unknown as [])));
  }

  expect(warn.mock.calls.flat()).toEqual([
    'Mapwright: t.string() has no option "minLength", so it is ignored. Did you mean "min"?',
    'Mapwright: t.list() has no option "uniqe", so it is ignored. Did you mean "unique"?',
    'Mapwright: t.decimal() has no option "precision", so it is ignored. It takes "scale", "min", "max".',
    'Mapwright: t.uuid() was given a number for its options, so it is ignored. It takes "version".',
    'Mapwright: t.time() has no option "min", so it is ignored. It takes none.',
  ]);
});

test.each(['date', 'url', 'email', 'uuid', 'timeZone', 'bigint', 'boolean'] as const)(
  't.%s() takes null from JavaScript as no options',
  (name) => {
    const untyped = t as unknown as Record<typeof name, (options?: null) => TypeLike>;

    expect(untyped[name](null)).toBe(untyped[name]());
  },
);
