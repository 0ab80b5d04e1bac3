import { at, DefinitionError } from '../messages/definition-error.js';
import { bindType } from '../types/generics.js';
import type { ClassLike, TypeLike } from '../types/model.js';
import { UNKNOWN } from '../types/nodes.js';
import { recognise, toType } from '../types/to-type.js';
import { withSecretCopies } from './cross-fields.js';
import type {
  ClassDeclaration,
  ConstructorDeclaration,
  FieldDeclaration,
  Rules,
} from './declaration.js';
import { ownDeclarations } from './define.js';
import {
  defineField,
  defineParameters,
  joinRules,
  overlay,
  type FieldDefinition,
} from './fields.js';
import { refuseMistakenOptions } from './mistaken-options.js';

/** All that is declared for a class, with what it inherits. */
export interface ClassDefinition extends Rules {
  readonly fields: readonly FieldDefinition[];
  readonly constructors: readonly {
    /** A static method's name. Without one, it is the class's own constructor. */
    readonly method: string | undefined;
    readonly parameters: readonly FieldDefinition[];
  }[];
  readonly singleValue: boolean;
  /** @internal The properties that have rules for output, and no type. */
  readonly untyped?: readonly FieldDefinition[] | undefined;
}

/** What the classes of a lineage have declared so far, from the oldest down. */
interface Gathered {
  readonly properties: Map<string, FieldDeclaration>;
  readonly constructors: Map<string | undefined, ConstructorDeclaration>;
  rules: Rules;
  singleValue: boolean;
}

/** Reads a class's definition. It is `undefined` where nothing at all is declared. */
export function describeClass(target: ClassLike): ClassDefinition | undefined {
  const gathered = gather(target);

  if (gathered === undefined) return undefined;

  const { properties, rules, singleValue } = gathered;
  const constructors = [...gathered.constructors].map(([method, declaration]) => ({
    method,
    parameters: defineParameters(labelOf(target, method), declaration, properties),
  }));

  const fields = withSecretCopies(
    [...properties].flatMap(([name, field]) =>
      field.type === undefined ? [] : defineField(name, field, field.type),
    ),
  );

  const untyped = [...properties]
    .filter(([, field]) => field.type === undefined && affectsOutput(field))
    .map(([name, field]) => ({ ...defineField(name, field, UNKNOWN), untyped: true }));

  return { ...rules, fields, constructors, singleValue, ...(untyped.length > 0 && { untyped }) };
}

function affectsOutput({
  key,
  secret,
  outputGroups,
  transformers = [],
}: FieldDeclaration): boolean {
  return secret === true || (key ?? outputGroups ?? transformers[0]) !== undefined;
}

/** Every property that has a declaration, a type or not. */
export function declaredProperties(target: ClassLike): ReadonlyMap<string, FieldDeclaration> {
  return gather(target)?.properties ?? new Map();
}

export function labelOf(target: { readonly name: string }, method: string | undefined): string {
  return method === undefined ? target.name : `${target.name}.${method}`;
}

function gather(target: ClassLike): Gathered | undefined {
  const parent: unknown = Object.getPrototypeOf(target);
  const inherited = typeof parent === 'function' ? gather(parent) : undefined;
  const declarations = ownDeclarations(target);

  if (declarations.length === 0) return inherited;

  const gathered: Gathered = inherited ?? {
    properties: new Map<string, FieldDeclaration>(),
    constructors: new Map(),
    rules: joinRules({}),
    singleValue: false,
  };

  for (const { typeArguments } of declarations) {
    if (typeArguments) at(target.name, () => bindInherited(gathered, typeArguments));
  }

  for (const [name, field] of ownProperties(target, declarations)) {
    const inherited = gathered.properties.get(name);

    gathered.properties.set(
      name,
      field.type === undefined ? overlay(inherited, field) : { declaredIn: target, ...field },
    );
  }

  for (const declaration of declarations) {
    for (const each of declaration.constructors ?? []) gathered.constructors.set(each.method, each);

    gathered.rules = joinRules(declaration, gathered.rules);
    gathered.singleValue = declaration.singleValue ?? gathered.singleValue;
  }

  return gathered;
}

function ownProperties(
  target: ClassLike,
  declarations: readonly ClassDeclaration[],
): Map<string, FieldDeclaration> {
  const properties = new Map<string, FieldDeclaration>();

  for (const [name, given] of declarations.flatMap(({ fields }) => Object.entries(fields ?? {}))) {
    at(labelOf(target, name), () => {
      const field = toDeclaration(given);

      refuseMistakenOptions(field);

      if (field.type !== undefined && properties.get(name)?.type !== undefined) {
        throw new DefinitionError('This field is declared twice. Keep one of its types.');
      }

      properties.set(name, overlay(properties.get(name), field));
    });
  }

  return properties;
}

function toDeclaration(given: TypeLike | FieldDeclaration): FieldDeclaration {
  const isType = typeof given !== 'object' || recognise(given) !== undefined;
  const field = (isType ? { type: given } : given) as FieldDeclaration;

  // A `type` that is there but undefined is most often a class that is imported in a circle.
  return 'type' in field ? { ...field, type: toType(field.type as TypeLike) } : field;
}

function bindInherited(gathered: Gathered, given: Readonly<Record<string, TypeLike>>): void {
  const entries = Object.entries(given).map(([name, like]) => [name, toType(like)] as const);
  const bind = (like: TypeLike): TypeLike => bindType(toType(like), Object.fromEntries(entries));

  for (const [name, field] of gathered.properties) {
    if (field.type) gathered.properties.set(name, { ...field, type: bind(field.type) });
  }

  for (const [method, declaration] of gathered.constructors) {
    const parameters = declaration.parameters.map((each) =>
      typeof each === 'string' ? each : ([each[0], bind(each[1]), each[2]] as const),
    );

    gathered.constructors.set(method, { ...declaration, parameters });
  }
}
