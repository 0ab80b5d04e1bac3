// Finds the references to `components.schemas` in a document.
import type { JsonSchema } from '@mapwright/schema';
import type { OpenAPIObject } from '@nestjs/swagger';
import type { Components } from './openapi.js';

export const REF_PREFIX = '#/components/schemas/';

export type Side = 'input' | 'output';

export interface Ref {
  /** The component that it named when it was found. */
  readonly name: string;
  readonly pointAt: (name: string) => void;
  /** The schema that holds it, if it is in an `allOf` that adds more properties to the component. */
  readonly extended?: JsonSchema | undefined;
}

/** These hold data, in which a `$ref` is only text. */
const DATA = /^(?:examples?|default|enum|const)$/;

/** The keys of these are the user's, so they may be spelled like a keyword. */
const BY_NAME = new Set(['properties', 'patternProperties', 'dependentSchemas', '$defs']);

export function nameIn(ref: unknown): string | undefined {
  return typeof ref === 'string' && ref.startsWith(REF_PREFIX)
    ? ref.slice(REF_PREFIX.length)
    : undefined;
}

/** The component that a schema refers to, or else the schema itself. */
export function resolved(schema: JsonSchema, components: Components): JsonSchema {
  const name = nameIn((schema.allOf?.[0] ?? schema).$ref);

  return name === undefined ? schema : (components[name] ?? schema);
}

/** The references in a schema, or in a list of schemas. */
export function refsIn(node: unknown, isExtended = false): Ref[] {
  if (typeof node !== 'object' || node === null) return [];
  if (Array.isArray(node)) return node.flatMap((each) => refsIn(each, isExtended));

  const schema = node as JsonSchema;
  const extendsMembers = (schema.allOf?.length ?? 0) > 1 || schema.properties !== undefined;

  return Object.entries(schema).flatMap(([key, value]) => {
    if (key === '$ref') return refAt(schema, key, isExtended ? schema : undefined);
    if (key === 'discriminator') return mappedBy(value);
    if (BY_NAME.has(key)) return refsIn(Object.values(value ?? {}));

    return DATA.test(key) ? [] : refsIn(value, key === 'allOf' && extendsMembers);
  });
}

function mappedBy(discriminator: unknown): Ref[] {
  const { mapping = {} } = Object(discriminator) as { mapping?: Record<string, unknown> };

  return Object.keys(mapping).flatMap((tag) => refAt(mapping, tag));
}

function refAt(holder: Record<string, unknown>, key: string, extended?: JsonSchema): Ref[] {
  const name = nameIn(holder[key]);
  const pointAt = (target: string): void => {
    holder[key] = REF_PREFIX + target;
  };

  return name === undefined ? [] : [{ name, pointAt, extended }];
}

/** The references outside `components.schemas`, by whether the app reads or sends what they describe. */
export function refsBySide(document: OpenAPIObject): Record<Side, Ref[]> {
  const found: Record<Side, Ref[]> = { input: [], output: [] };

  function visit(node: unknown, isRequest: boolean, isCallback: boolean): void {
    if (typeof node !== 'object' || node === null) return;

    for (const [key, value] of Object.entries(node)) {
      if (key === 'schema' || key === 'itemSchema') {
        // In a callback, it is the app that sends the request.
        found[isRequest === isCallback ? 'output' : 'input'].push(...refsIn(value));
      } else if (key !== 'example' && key !== 'examples') {
        const opensRequest = ['parameters', 'requestBody', 'requestBodies'].includes(key);

        visit(value, isRequest || opensRequest, isCallback || key === 'callbacks');
      }
    }
  }

  visit({ ...document, components: { ...document.components, schemas: {} } }, false, false);

  return found;
}

/** These names, and all that their components refer to, at any depth. */
export function reachedFrom(names: Iterable<string>, components: Components): Set<string> {
  const reached = new Set(names);

  // A set's iterator also meets what is added on the way.
  for (const name of reached) {
    for (const ref of refsIn(components[name])) reached.add(ref.name);
  }

  return reached;
}

export function namesOf(refs: readonly Ref[]): string[] {
  return refs.map(({ name }) => name);
}
