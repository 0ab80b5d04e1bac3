import { rewrite, type JsonSchema } from './json-schema.js';

interface Definition {
  readonly name: string;
  readonly io: 'input' | 'output';
  schema: JsonSchema;
}

/** Schemas that refer to definitions by their final names. */
export interface Linked {
  readonly schemas: JsonSchema[];
  readonly definitions: Map<string, JsonSchema>;
}

/**
 * Gathers the schemas that others refer to. Which are equal, and so what each is called, is known
 * only at the end, so until then a `$ref` is a position in this list.
 */
export class Definitions {
  readonly #all: Definition[] = [];

  /** Gives a `$ref` for a schema that is not written yet, so that it may refer to itself. */
  reserve(name: string, io: Definition['io']): string {
    return String(this.#all.push({ name, io, schema: {} }) - 1);
  }

  define(ref: string, schema: JsonSchema): void {
    this.#at(ref).schema = schema;
  }

  /** The schema itself, where this one only refers to it. */
  inline(schema: JsonSchema): JsonSchema {
    const { $ref, ...annotations } = schema;

    return $ref === undefined ? schema : { ...this.inline(this.#at($ref).schema), ...annotations };
  }

  /** Merges equal definitions, names those that `roots` reach, and puts the names in each `$ref`. */
  link(roots: readonly JsonSchema[], reservedNames: readonly string[]): Linked {
    const used = this.#reachedFrom(roots);
    const standIn = this.#mergeEqual(used);
    const kept = used.filter((ref) => standIn(ref) === ref);
    const names = nameApart(new Map(kept.map((ref) => [ref, this.#at(ref)])), reservedNames);

    const link = (schema: JsonSchema): JsonSchema =>
      changeRefs(schema, (ref) => names.get(standIn(ref)) as string);

    return {
      schemas: roots.map(link),
      definitions: new Map([...names].map(([ref, name]) => [name, link(this.#at(ref).schema)])),
    };
  }

  #at(ref: string): Definition {
    return this.#all[Number(ref)] as Definition;
  }

  #reachedFrom(roots: readonly JsonSchema[]): string[] {
    const reached = new Set<string>();
    const collect = (schema: JsonSchema): unknown =>
      changeRefs(schema, (ref) => {
        reached.add(ref);

        return ref;
      });

    roots.forEach(collect);

    // A set's iterator also meets what is added on the way.
    for (const ref of reached) collect(this.#at(ref).schema);

    return [...reached];
  }

  /** Takes all of one name as equal, then parts those that differ until no more do: cycles end. */
  #mergeEqual(refs: readonly string[]): (ref: string) => string {
    let standIns = new Map<string, string>();
    let groupCount = -1;

    for (;;) {
      const previous = standIns;
      const firstByText = new Map<string, string>();
      standIns = new Map();

      for (const ref of refs) {
        const { name, schema } = this.#at(ref);
        const text = JSON.stringify([name, changeRefs(schema, (to) => previous.get(to) ?? '')]);

        if (!firstByText.has(text)) firstByText.set(text, ref);

        standIns.set(ref, firstByText.get(text) as string);
      }

      if (firstByText.size === groupCount) return (ref) => standIns.get(ref) as string;

      groupCount = firstByText.size;
    }
  }
}

export function changeRefs(schema: JsonSchema, change: (ref: string) => string): JsonSchema {
  return rewrite(schema, (each) =>
    each.$ref === undefined ? each : { ...each, $ref: change(each.$ref) },
  );
}

function nameApart(
  definitions: ReadonlyMap<string, Definition>,
  reservedNames: readonly string[],
): Map<string, string> {
  const taken = new Set(reservedNames);
  const outputNames = new Set(
    [...definitions.values()].filter(({ io }) => io === 'output').map(({ name }) => name),
  );
  const names = new Map<string, string>();

  for (const [ref, { name, io }] of definitions) {
    // OpenAPI allows only these characters, and they need no escape in a `$ref`.
    const safe = name.normalize('NFKD').replace(/[^\w.-]/g, '') || 'Type';
    const wanted = io === 'input' && outputNames.has(name) ? `${safe}Input` : safe;
    let unique = wanted;

    for (let count = 2; taken.has(unique); count++) unique = `${wanted}${count}`;

    taken.add(unique);
    names.set(ref, unique);
  }

  return names;
}
