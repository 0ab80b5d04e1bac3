import type { JsonSchema } from '@mapwright/schema';
import type { OpenAPIObject } from '@nestjs/swagger';

// The parts of OpenAPI that are filled in. @nestjs/swagger's types fit no JSON Schema but its own.

export type Content = Record<string, { schema?: JsonSchema; example?: unknown }>;

export type Components = Record<string, JsonSchema>;

export interface OpenApiParameter {
  name: string;
  in: string;
  required?: boolean;
  description?: string;
  deprecated?: unknown;
  style?: string;
  explode?: boolean;
  schema?: JsonSchema;
  content?: Content;
}

export interface OpenApiResponse {
  description?: string;
  content?: Content;
}

export interface Operation {
  parameters?: OpenApiParameter[];
  requestBody?: { required?: boolean; content: Content };
  responses: Record<string, OpenApiResponse>;
}

export function componentsOf(document: OpenAPIObject): Components {
  document.components ??= {};
  document.components.schemas ??= {};

  return document.components.schemas as Components;
}
