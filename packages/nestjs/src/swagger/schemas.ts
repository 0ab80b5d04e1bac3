import { toJsonSchemas } from '@mapwright/schema';
import type { JsonSchema, JsonSchemaEntry } from '@mapwright/schema';
import type { OpenAPIObject } from '@nestjs/swagger';

export const REF_PREFIX = '#/components/schemas/';

/** Gathers the types of a document. A class's name is settled only once all of them are known. */
export class Schemas {
  readonly #wanted: { entry: JsonSchemaEntry; use: (schema: JsonSchema) => void }[] = [];

  /** `use` gets the type's schema later, in the order of asking. */
  describe(entry: JsonSchemaEntry, use: (schema: JsonSchema) => void): void {
    this.#wanted.push({ entry, use });
  }

  /** Adds the definitions to the document's components, and hands out the schemas. */
  writeTo(document: OpenAPIObject): void {
    const components = componentsOf(document);
    const { schemas, definitions } = toJsonSchemas(
      this.#wanted.map(({ entry }) => entry),
      {
        target: document.openapi.startsWith('3.0') ? 'openapi-3.0' : 'draft-2020-12',
        refPrefix: REF_PREFIX,
        reservedNames: Object.keys(components),
      },
    );

    Object.assign(components, definitions);

    for (const [index, { use }] of this.#wanted.entries()) use(schemas[index] as JsonSchema);
  }
}

export function componentsOf(document: OpenAPIObject): Record<string, JsonSchema> {
  document.components ??= {};
  document.components.schemas ??= {};

  return document.components.schemas as Record<string, JsonSchema>;
}
