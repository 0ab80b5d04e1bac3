import { Controller, Get } from '@nestjs/common';
import * as swagger from '@nestjs/swagger';
import { expect, it, vi } from 'vitest';
import { documentOf } from './testing/documents.js';

vi.mock('@nestjs/swagger', async (importOriginal) => {
  const original = await importOriginal<typeof swagger>();

  return { ...original, ApiConsumes: vi.fn(original.ApiConsumes) };
});

@Controller()
class Routes {
  @Get() get() {}
}

it('names a decorator that no longer stores what we read', async () => {
  vi.mocked(swagger.ApiConsumes).mockReturnValueOnce(() => undefined);

  await expect(documentOf(Routes)).rejects.toThrow(
    "createOpenApiDocument can't read @ApiConsumes() in this version of Nest or @nestjs/swagger.",
  );
});

it('puts everything back when Swagger throws', async () => {
  const before = [
    Reflect.getOwnMetadata,
    Reflect.getMetadataKeys(Reflect.get(Routes.prototype, 'get')),
  ];
  const operationIdFactory = () => {
    throw new Error('No id.');
  };

  await expect(documentOf(Routes, { swagger: { operationIdFactory } })).rejects.toThrow('No id.');
  expect([
    Reflect.getOwnMetadata,
    Reflect.getMetadataKeys(Reflect.get(Routes.prototype, 'get')),
  ]).toEqual(before);
});
