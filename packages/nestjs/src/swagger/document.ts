import { DefinitionError } from '@mapwright/core';
import type { INestApplication } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import type { OpenAPIObject, SwaggerDocumentOptions } from '@nestjs/swagger';
import { MapwrightModule } from '../module.js';
import { Routes } from '../routes/routes.js';
import { describeBody } from './body.js';
import { describeModels } from './models.js';
import { describeParameters, fitToPath } from './parameters.js';
import { describeResponses } from './responses.js';
import { scan } from './scan.js';
import { Schemas } from './schemas.js';
import { droppingUnused } from './unused.js';

/**
 * `SwaggerModule.createDocument`, with bodies, parameters and responses filled in from the types that
 * are mapped, so no class needs `@ApiProperty`. Swagger's decorators and its CLI plugin add to that.
 *
 * @example
 * SwaggerModule.setup('docs', app, createOpenApiDocument(app, new DocumentBuilder().build()));
 */
export function createOpenApiDocument(
  app: INestApplication,
  config: Omit<OpenAPIObject, 'paths'>,
  options?: SwaggerDocumentOptions,
): OpenAPIObject {
  const modules = app.get(ModulesContainer);

  if (![...modules.values()].some(({ metatype }) => metatype === MapwrightModule)) {
    throw new DefinitionError('createOpenApiDocument needs MapwrightModule.forRoot() in the app.');
  }

  const routes = app.get(Routes);
  const scanned = scan(app, routes.readAll('http'), config, options);
  const schemas = new Schemas(scanned.document);

  droppingUnused(scanned, () => {
    for (const endpoint of scanned.endpoints) {
      describeParameters(endpoint.operation, endpoint.route, schemas);
      describeBody(endpoint.operation, endpoint.route, schemas);
      describeResponses(endpoint, schemas);
    }
  });

  describeModels(scanned, routes.profile, schemas);
  schemas.write();

  for (const { operation, path } of scanned.endpoints) {
    if (path !== undefined) fitToPath(operation, path);
  }

  return scanned.document;
}
