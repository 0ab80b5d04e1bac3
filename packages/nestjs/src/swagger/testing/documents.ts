import { createOpenApiDocument } from '@mapwright/nestjs/swagger';
import type { JsonSchema } from '@mapwright/schema';
import type { INestApplication, Type } from '@nestjs/common';
import { DocumentBuilder, type SwaggerDocumentOptions } from '@nestjs/swagger';
import type { Validator } from '@seriousme/openapi-schema-validator';
import { expect } from 'vitest';
import { createApp, type Setup } from '../../testing/app.js';
import type { Operation } from '../openapi.js';

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

export const json = (schema: object) => ({ 'application/json': { schema } });

let validator: Validator | undefined;

interface DocumentSetup extends Setup {
  readonly config?: DocumentBuilder;
  readonly swagger?: SwaggerDocumentOptions;
}

/** The document of one controller. It fails the test if it is invalid, or a reference leads nowhere. */
export async function documentOf(controller: Type, setup: DocumentSetup = {}) {
  const options = { passUnknownClasses: true, ...setup.options };

  const found = read(await createApp(controller, { ...setup, options }), setup);

  // The validator uses Ajv, which can't work without generating code.
  if (!process.execArgv.includes('--disallow-code-generation-from-strings')) {
    const { Validator } = await import('@seriousme/openapi-schema-validator');

    validator ??= new Validator();
    expect(await validator.validate(JSON.parse(found.text) as Record<string, unknown>)).toEqual({
      valid: true,
    });
  }

  return found;
}

function read(app: INestApplication, { config = new DocumentBuilder(), swagger }: DocumentSetup) {
  const document = createOpenApiDocument(app, config.build(), swagger);
  const text = JSON.stringify(document);
  const schemas = (document.components?.schemas ?? {}) as Record<string, JsonSchema>;
  const named = [...text.matchAll(/"#\/components\/schemas\/([^"]+)"/g)].map(([, name]) => name);

  expect(Object.keys(schemas)).toEqual(expect.arrayContaining(named));
  expect(text).not.toContain('mapwright');
  expect(createOpenApiDocument(app, config.build(), swagger)).toEqual(document);

  return {
    document,
    text,
    schemas,
    keysOf: (name: string) => Object.keys(schemas[name]?.properties ?? {}),

    /** A line is a method and a path, such as `GET /teams/{id}`. */
    at: (line: string): Operation => {
      const [method = '', path = ''] = line.split(' ');

      return Reflect.get(document.paths[path] ?? {}, method.toLowerCase()) as Operation;
    },
  };
}
