// Describes the classes with fields that Swagger's decorators name, however deep. A reference in a
// request gets the class's input, and a reference in a response gets its output, which has no secrets.
import { describeClass, resolveType, t, type ClassLike, type TypeLike } from '@mapwright/core';
import { childrenOf, copyData } from '@mapwright/core/kit';
import type { JsonSchema } from '@mapwright/schema';
import { schemaOptionsOf } from '../internals/swagger.js';
import type { Profile } from '../profile.js';
import type { Components } from './openapi.js';
import { nameIn, namesOf, reachedFrom, refsBySide, refsIn, type Ref, type Side } from './refs.js';
import type { Scan } from './scan.js';
import type { Schemas } from './schemas.js';

const SIDES = ['output', 'input'] as const;

/** For each side, the component that now stands for a name of Swagger's. */
type Targets = Record<Side, Map<string, string>>;

/** Call it once the routes are described: it takes every reference that is left for Swagger's. */
export function describeModels(scan: Scan, { http }: Profile, schemas: Schemas): void {
  const { components } = schemas;
  const refs = refsBySide(scan.document);
  const input = reachedFrom(namesOf(refs.input), components);
  const inResponses = reachedFrom(namesOf(refs.output), components);
  const models = modelsByName([...input, ...inResponses], scan, schemas);
  const used = new Set([...input, ...inResponses].map((name) => models.get(name) ?? name));

  // Nothing says how an extra model is used, so it is shown without its secrets.
  const unused = Object.keys(components).filter((name) => !used.has(models.get(name) ?? name));
  const reached = { input, output: reachedFrom([...inResponses, ...unused], components) };

  for (const alias of scan.models.keys()) Reflect.deleteProperty(components, alias);

  const plain = Object.keys(components);
  const builder = http.builderFor('body');
  const uses = SIDES.flatMap((io) =>
    [...models]
      .filter(([name]) => reached[io].has(name))
      .map(([name, model]) => ({ io, name, model })),
  );

  schemas.describeFirst(
    uses.map(({ io, model }) => ({ type: withArguments(model), io, builder })),
    (described) => {
      const targets: Targets = { input: new Map(), output: new Map() };

      for (const [index, { io, name, model }] of uses.entries()) {
        const schema = described[index] as JsonSchema;

        targets[io].set(name, nameIn(schema.$ref) ?? add(nameOf(model), schema, components));
      }

      const inComponents = placeBySide(plain, reached, targets, components);

      for (const side of SIDES) {
        for (const ref of [...refs[side], ...inComponents[side]]) {
          const target = targets[side].get(ref.name);

          if (target !== undefined) redirect(ref, target, components);
        }
      }
    },
  );
}

/** A class goes by its alias, but `getSchemaPath()` ran before the scan and gave its real name. */
function modelsByName(used: string[], scan: Scan, schemas: Schemas): Map<string, ClassLike> {
  const { components } = schemas;
  const models = new Map(scan.models);
  const missing = [...used, ...namesOf(refsIn(Object.values(components)))].filter(
    (name) => !Object.hasOwn(components, name),
  );
  const known = missing.length === 0 ? [] : [...scan.models.values(), ...schemas.classes()];

  for (const name of missing) {
    // Swagger 11's `refs()` takes no notice of `@ApiSchema()`.
    const model =
      known.find((each) => nameOf(each) === name) ?? known.find((each) => each.name === name);

    if (model !== undefined) models.set(name, model);
  }

  return models;
}

function nameOf(model: ClassLike): string {
  return schemaOptionsOf(model).name ?? model.name;
}

/** Swagger names a generic class without its type arguments, so they may be anything. */
function withArguments(model: ClassLike): TypeLike {
  const types = new Set(describeClass(model)?.fields.map(({ type }) => resolveType(type)));

  for (const type of types) childrenOf(type).forEach((child) => types.add(child));

  const names = [...types].flatMap((type) => (type.kind === 'param' ? type.name : []));

  return names.length === 0
    ? model
    : t.of(model, Object.fromEntries(names.map((name) => [name, t.unknown()])));
}

/**
 * Sorts the references in Swagger's own components by side. One that is both read and sent, and holds
 * a class whose two sides differ, gets a copy for requests: `Page` and `PageInput`.
 */
function placeBySide(
  plain: readonly string[],
  reached: Record<Side, Set<string>>,
  targets: Targets,
  components: Components,
): Record<Side, Ref[]> {
  const refs: Record<Side, Ref[]> = { input: [], output: [] };
  const original = Object.fromEntries(plain.map((name) => [name, components[name] ?? {}]));
  const differs = (name: string): boolean => targets.input.get(name) !== targets.output.get(name);
  const twoSided = plain.filter(
    (name) =>
      SIDES.every((side) => reached[side].has(name)) &&
      [...reachedFrom([name], original)].some(differs),
  );

  for (const [name, schema] of Object.entries(original)) {
    refs[reached.output.has(name) ? 'output' : 'input'].push(...refsIn(schema));

    if (twoSided.includes(name)) {
      const copy = copyData(schema);

      targets.input.set(name, add(`${name}Input`, copy, components));
      refs.input.push(...refsIn(copy));
    }
  }

  return refs;
}

function add(wanted: string, schema: JsonSchema, components: Components): string {
  let name = wanted;

  for (let count = 2; Object.hasOwn(components, name); count++) name = `${wanted}${count}`;

  components[name] = schema;

  return name;
}

function redirect({ pointAt, extended }: Ref, target: string, components: Components): void {
  const { additionalProperties, ...open } = components[target] ?? {};

  if (extended === undefined || additionalProperties !== false) {
    pointAt(target);

    return;
  }

  // The class's schema refuses other keys, so nothing would fit an `allOf` that adds some.
  delete extended.$ref;
  Object.assign(extended, copyData(open));
}
