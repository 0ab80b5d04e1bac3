import { defineClass, type ClassDeclaration } from '@mapwright/core';
import {
  createNormalizer,
  NormalizationError,
  type JsonOptions,
  type Normalizer,
} from '@mapwright/normalizer';
import { expect } from 'vitest';

export const plain = createNormalizer();

type Declared = (new () => Record<string, unknown>) & {
  of(values: object): Record<string, unknown>;
};

/** A class with some fields, whose `of` makes an instance with no questions asked. */
export function declare(
  name: string,
  fields: ClassDeclaration['fields'],
  more: ClassDeclaration = {},
): Declared {
  class Instance {
    [key: string]: unknown;

    static of(values: object) {
      return Object.defineProperties(new this(), Object.getOwnPropertyDescriptors(values));
    }
  }

  Object.defineProperty(Instance, 'name', { value: name });
  defineClass(Instance, { fields, ...more });

  return Instance;
}

export async function chunksOf(stream: ReadableStream<Uint8Array>): Promise<Uint8Array[]> {
  const chunks = [];

  for await (const chunk of stream) chunks.push(chunk);

  return chunks;
}

export async function textOf(stream: ReadableStream<Uint8Array>): Promise<string> {
  return new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(await chunksOf(stream)));
}

/** Holds `normalize`, `toJson` and `stream` to one text. */
export async function expectJson(
  value: unknown,
  expected: string,
  options: JsonOptions = {},
  normalizer: Normalizer = plain,
): Promise<void> {
  expect(normalizer.toJson(value, options)).toBe(expected);
  expect(await textOf(normalizer.stream(value, options))).toBe(expected);
  expect(normalizer.normalize(value, options)).toEqual(JSON.parse(expected));
}

export async function errorOf(work: () => unknown): Promise<NormalizationError> {
  try {
    await work();
  } catch (error) {
    if (error instanceof NormalizationError) return error;

    throw error;
  }

  return expect.unreachable('It was written.');
}

/** Holds `normalize`, `toJson` and `stream` to one error. */
export async function expectRefused(
  value: unknown,
  expected: Partial<Pick<NormalizationError, 'code' | 'path' | 'keys' | 'message'>>,
  options: JsonOptions = {},
  normalizer: Normalizer = plain,
): Promise<void> {
  expect(await errorOf(() => normalizer.normalize(value, options))).toMatchObject(expected);
  expect(await errorOf(() => normalizer.toJson(value, options))).toMatchObject(expected);
  expect(await errorOf(() => textOf(normalizer.stream(value, options)))).toMatchObject(expected);
}
