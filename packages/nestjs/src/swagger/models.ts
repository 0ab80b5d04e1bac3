import { describeClass, type ClassLike } from '@mapwright/core';
import { getSchemaPath, type OpenAPIObject } from '@nestjs/swagger';
import type { Profile } from '../profile.js';
import type { Route } from '../routes/route.js';
import { declaredOn, SWAGGER } from './declared.js';
import { componentsOf, REF_PREFIX, type Schemas } from './schemas.js';

/** The classes that a route names in `@ApiResponse({ type })` and `@ApiExtraModels()`. */
export function modelsOf(route: Route): unknown[] {
  const responses = declaredOn<Record<string, { type?: unknown }>>(route, SWAGGER.responses);

  return [
    ...responses.flatMap((byStatus) => Object.values(byStatus).map(({ type }) => type)),
    ...declaredOn(route, SWAGGER.extraModels),
  ];
}

/** Swagger finds no `@ApiProperty` on a class with fields, and leaves an empty schema to replace. */
export function describeModels(
  models: readonly unknown[],
  document: OpenAPIObject,
  { http }: Profile,
  schemas: Schemas,
): void {
  const components = componentsOf(document);

  for (const type of new Set(models.filter(isDeclared))) {
    const name = getSchemaPath(type).slice(REF_PREFIX.length);

    if (!Reflect.has(components, name)) continue;

    Reflect.deleteProperty(components, name);

    // It most often gets that name again. If not, the name must still lead to it.
    schemas.describe({ type, io: 'output', builder: http.builderFor('body') }, (schema) => {
      components[name] ??= schema;
    });
  }
}

function isDeclared(model: unknown): model is ClassLike {
  return typeof model === 'function' && describeClass(model) !== undefined;
}
