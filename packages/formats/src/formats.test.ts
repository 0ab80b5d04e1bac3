import { MapperBuilder, type Type } from '@mapwright/core';
import * as formats from '@mapwright/formats';
import { toJsonSchema } from '@mapwright/schema';
import { toZod } from '@mapwright/zod';
import { describe, expect, it } from 'vitest';
import { samples } from './testing/samples.js';

const mapper = new MapperBuilder().mapper();

function accepted(type: Type<string>, texts: readonly string[]): string[] {
  return texts.filter((text) => mapper.tryMap(type, text).ok);
}

describe.each(samples)('$name', ({ name, type, valid, invalid }) => {
  const [sample] = valid;

  it('returns valid text as it was sent', () => {
    expect(valid.map((text) => mapper.tryMap(type, text).value)).toEqual(valid);
  });

  it('refuses invalid text', () => {
    expect(accepted(type, invalid)).toEqual([]);
  });

  it('refuses empty text, and white space or a NUL around a valid value', () => {
    const padded = ['\n', '\r\n', ' ', '\0'].flatMap((pad) => [sample + pad, pad + sample]);

    expect(accepted(type, ['', ...padded])).toEqual([]);
  });

  it('reports invalid_format with its name, or invalid_type for what is not text', () => {
    expect(mapper.tryMap(type, '?').error?.messages).toMatchObject([
      { code: 'invalid_format', parameters: { format: name } },
    ]);
    expect(mapper.tryMap(type, 7).error?.messages).toMatchObject([{ code: 'invalid_type' }]);
  });

  it('refuses long, repetitive text without stalling', () => {
    const hostile = [40, 250, 65_000, 1_000_000].flatMap((length) =>
      ['0', 'a', 'a-', '1.', '1 ', ':'].flatMap((unit) =>
        ['', sample].map((start) => `${start}${unit.repeat(length / unit.length)}!`),
      ),
    );

    expect(accepted(type, hostile)).toHaveLength(0);
  }, 10_000);

  it('has its name in JSON Schema, and no pattern that differs from the mapper', () => {
    const schema = toJsonSchema(type) as { pattern?: string };
    const texts = [...valid, ...invalid.filter(({ length }) => length < 256)];
    const fits = (text: string): boolean =>
      schema.pattern ? new RegExp(schema.pattern, 'u').test(text) : valid.includes(text);

    expect(schema).toMatchObject({ type: 'string', format: name });
    expect(texts.filter(fits)).toEqual(valid);
  });

  it('takes the same values as a zod schema', () => {
    const schema = toZod(type);

    expect([...valid, ...invalid].filter((text) => schema.safeParse(text).success)).toEqual(valid);
  });
});

it('gives clients a pattern wherever one says the whole rule', () => {
  const patterned = samples.filter(({ type }) => 'pattern' in toJsonSchema(type));

  expect(patterned.map(({ name }) => name)).toEqual([
    'slug',
    'object-id',
    'ulid',
    'duration',
    'hex-color',
  ]);
});

describe('large values', () => {
  it('takes base64 of 48 MiB of data, and no more', () => {
    const largest = 'AAAA'.repeat(16 * 1024 * 1024);

    expect(mapper.tryMap(formats.base64(), largest).ok).toBe(true);
    expect(mapper.tryMap(formats.base64(), `${largest.slice(1)}€`).ok).toBe(false);
    expect(mapper.tryMap(formats.base64(), `${largest}AAAA`).ok).toBe(false);
  });

  it('takes a token of 65,536 characters, and no more', () => {
    const largest = 'eyJhbGciOiJIUzI1NiJ9.e30.'.padEnd(65_536, 'A');

    expect(mapper.tryMap(formats.jwt(), largest).ok).toBe(true);
    expect(mapper.tryMap(formats.jwt(), `${largest}A`).ok).toBe(false);
  });

  it("refuses a token whose header is nested deeper than the stack's limit", () => {
    const header = Buffer.from('['.repeat(48_000)).toString('base64url');

    expect(mapper.tryMap(formats.jwt(), `${header}.e30.AA`).ok).toBe(false);
  });
});
