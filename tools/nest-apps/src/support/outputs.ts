import { MapperBuilder } from '@mapwright/core';
import { createNormalizer, type JsonOptions } from '@mapwright/normalizer';
import { expect } from 'vitest';

export const normalizer = createNormalizer();

const closures = createNormalizer(new MapperBuilder().withoutCodeGeneration());

/** What every output writes, with generated code and without, as data. */
export async function written(value: unknown, options: JsonOptions = {}): Promise<unknown> {
  const json = normalizer.toJson(value, options);

  expect(closures.toJson(value, options)).toBe(json);
  expect(await new Response(normalizer.stream(value, options)).text()).toBe(json);
  expect(normalizer.normalize(value, options)).toEqual(JSON.parse(json));

  return JSON.parse(json);
}
