import type { ClassLike } from '@mapwright/core';
import { toJsonSchemas } from '@mapwright/schema';
import type { JsonSchema, JsonSchemaEntry } from '@mapwright/schema';
import type { OpenAPIObject } from '@nestjs/swagger';
import { annotationsOf } from './annotations.js';
import { componentsOf, type Components } from './openapi.js';
import { REF_PREFIX } from './refs.js';

interface Request {
  readonly entries: readonly JsonSchemaEntry[];
  readonly use: (schemas: JsonSchema[]) => void;
}

/** Gathers the types of a document. A class's name is settled only once all of them are known. */
export class Schemas {
  /** The document's own. They include our definitions by the time that a schema is handed out. */
  readonly components: Components;
  readonly #isOpenApi30: boolean;
  readonly #requests: Request[] = [];

  constructor(document: OpenAPIObject) {
    this.components = componentsOf(document);
    this.#isOpenApi30 = document.openapi.startsWith('3.0');
  }

  /** `use` gets the type's schema later, in the order of asking. */
  describe(entry: JsonSchemaEntry, use: (schema: JsonSchema) => void): void {
    this.describeAll([entry], ([schema]) => use(schema as JsonSchema));
  }

  describeAll(entries: Request['entries'], use: Request['use']): void {
    this.#requests.push({ entries, use });
  }

  /** These get the first choice of names, and are handed out before all others. */
  describeFirst(entries: Request['entries'], use: Request['use']): void {
    this.#requests.unshift({ entries, use });
  }

  /** Every class in the types that were asked for so far, at any depth. */
  classes(): ClassLike[] {
    const met = new Set<ClassLike>();

    toJsonSchemas(this.#entries(), { annotate: (target) => void met.add(target) });

    return [...met];
  }

  /** Adds the definitions to the document's components, and hands out the schemas. */
  write(): void {
    const { schemas, definitions } = toJsonSchemas(this.#entries(), {
      target: this.#isOpenApi30 ? 'openapi-3.0' : 'draft-2020-12',
      refPrefix: REF_PREFIX,
      reservedNames: Object.keys(this.components),
      annotate: remembered(annotationsOf),
    });

    Object.assign(this.components, definitions);

    for (const { entries, use } of this.#requests) use(schemas.splice(0, entries.length));
  }

  #entries(): JsonSchemaEntry[] {
    return this.#requests.flatMap(({ entries }) => entries);
  }
}

/** A class's annotations are asked for once for each field, on each route that uses the class. */
function remembered<Value>(read: (target: ClassLike) => Value): (target: ClassLike) => Value {
  const known = new Map<ClassLike, Value>();

  return (target) => {
    if (!known.has(target)) known.set(target, read(target));

    return known.get(target) as Value;
  };
}
