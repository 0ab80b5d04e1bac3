import { DefinitionError } from '../messages/definition-error.js';
import type { KeyConverter } from '../plugins/points.js';
import type { MapperSettings, RegisteredConstructor } from '../settings/settings.js';
import { signatureOf } from '../signature/print.js';
import { bindType, parametersIn } from '../types/generics.js';
import type { ClassLike, ResolvedType, TypeArguments, TypeLike, TypeNode } from '../types/model.js';
import { presentType, restType } from '../types/resolve.js';
import type { Rules } from './declaration.js';
import { declaredProperties, describeClass, labelOf } from './describe-class.js';
import { defineField, defineParameters, joinRules, type FieldDefinition } from './fields.js';
import { yieldingToInitializer } from './inherited-defaults.js';
import { withoutReadOnly } from './read-only.js';
import { constructorsFor, inferenceFor, targetOf } from './registered.js';

/** A field or a parameter as one builder sees it: its type is bound, and its keys are spelled. */
export interface DescribedField extends FieldDefinition {
  readonly inputKey: string;
  readonly outputKey: string;
}

/** A function, with the parameters that input is mapped to before it is called. */
export interface DescribedFunction {
  /** For a programmer to read, such as `Colour.fromHex`. */
  readonly name: string;
  readonly parameters: readonly DescribedField[];
  readonly call: (...values: unknown[]) => unknown;
  /** @internal Set if `call` does nothing but `new` on this class. */
  readonly constructs?: ClassLike | undefined;
  /** @internal Input never reaches these, but what they declare holds for output. */
  readonly readOnlyParameters?: readonly DescribedField[];
}

/** How one builder reads and writes a class, a shape or a token. */
export interface ObjectDescription extends Rules {
  /** All of them, secret and read-only ones too. */
  readonly fields: readonly DescribedField[];
  /** The type of a shape's other keys. */
  readonly rest: TypeNode<'record'> | undefined;
  readonly singleValue: boolean;
  /** Those of the class, then those of the builder. */
  readonly constructors: readonly DescribedFunction[];
  /** Whether input is read the built-in way: there is no constructor, or it was brought back. */
  readonly readsBuiltIn: boolean;
  /** What `infer` said of it. */
  readonly inference: (DescribedFunction & { readonly classes: readonly ClassLike[] }) | undefined;
  /** @internal */
  readonly untyped?: readonly DescribedField[] | undefined;
  /** @internal The names, or else the positions, of the type arguments that no field refers to. */
  readonly unusedTypeArguments?: readonly string[];
}

type Describe = (field: FieldDefinition) => DescribedField;

type Callable = (this: unknown, ...values: unknown[]) => unknown;

/**
 * Describes a class, a shape or a token for a plugin. Any other type has no fields, but may have
 * constructors. `keyConverters` are those of the field that holds the object; the description's own
 * are the whole chain, and its other rules are the class's. Nothing is cached.
 *
 * @example
 * describeObject(User, builder).fields.map((field) => field.outputKey);
 */
export function describeObject(
  like: TypeLike,
  { settings }: { readonly settings: MapperSettings },
  keyConverters: readonly KeyConverter[] = [],
): ObjectDescription {
  const type = presentType(like);
  const target = targetOf(type);
  const definition = type.kind === 'class' ? describeClass(type.class) : undefined;
  const rules = [{ keyConverters }, definition ?? {}, { keyConverters: settings.keyConverters }]
    .map((each) => joinRules(each))
    .reduce((first, second) => joinRules(first, second));

  const registered = constructorsFor(target, settings);
  const constructors = [
    ...(definition?.constructors ?? []).map((each) =>
      declaredConstructor(target as ClassLike, each),
    ),
    ...registered.flatMap((each) => registeredConstructor(type, each)),
  ];

  const readsBuiltIn = constructors.length === 0 || registered.some((each) => !each.build);
  const fields = (definition?.fields ?? shapeFields(type)).map((field) =>
    readsBuiltIn && type.kind === 'class' ? yieldingToInitializer(type.class, field) : field,
  );
  const all = [...fields, ...constructors.flatMap((each) => each.parameters)];
  const { typeArguments, unusedTypeArguments } = typeArgumentsOf(type, all);
  const describe = describer(typeArguments, rules.keyConverters);

  return {
    ...rules,
    fields: fields.map(describe),
    rest: type.kind === 'shape' && type.rest ? restType(type.rest) : undefined,
    singleValue: definition?.singleValue ?? false,
    constructors: constructors.map((each) =>
      withoutReadOnly({ ...each, parameters: each.parameters.map(describe) }),
    ),
    readsBuiltIn,
    unusedTypeArguments,
    inference: describeInference(type, settings, describe),
    // The other properties of an undeclared class keep their names too.
    untyped: definition?.untyped?.map(describer({}, [])),
  };
}

export function describer(
  typeArguments: TypeArguments,
  keyConverters: readonly KeyConverter[],
): Describe {
  const readable = keyConverters.filter(({ read, exact }) => exact === true || read !== undefined);
  const spell = (name: string, chain: readonly KeyConverter[]): string =>
    chain.reduceRight((key, converter) => converter.write?.(key) ?? key, name);

  return (field) => ({
    ...field,
    type: bindType(field.type, typeArguments),
    inputKey: field.key ?? spell(field.name, readable),
    outputKey: field.key ?? spell(field.name, keyConverters),
  });
}

function shapeFields(type: ResolvedType): FieldDefinition[] {
  return type.kind === 'shape'
    ? type.fields.map((field) => defineField(field.name, field, field.type))
    : [];
}

/** A signature gives arguments by position, which go to the parameters in order of first use. */
function typeArgumentsOf(
  type: ResolvedType,
  fields: readonly FieldDefinition[],
): { typeArguments: TypeArguments; unusedTypeArguments: string[] } {
  const given = type.kind === 'class' ? Object.entries(type.typeArguments) : [];
  const names = given.length > 0 ? parametersIn(fields.map((field) => field.type)) : [];
  const isPositional = given[0]?.[0] === '0';
  const entries = given.map(
    ([name, each], index) => [isPositional ? (names[index] ?? name) : name, each] as const,
  );

  return {
    typeArguments: Object.fromEntries(entries),
    unusedTypeArguments: entries.map(([name]) => name).filter((name) => !names.includes(name)),
  };
}

type Constructor = Omit<DescribedFunction, 'parameters'> & {
  readonly parameters: readonly FieldDefinition[];
};

function declaredConstructor(
  target: ClassLike,
  { method, parameters }: { method: string | undefined; parameters: readonly FieldDefinition[] },
): Constructor {
  const call =
    method === undefined
      ? (...values: unknown[]): unknown =>
          new (target as new (...all: unknown[]) => object)(...values)
      : staticMethod(target, method);

  const constructs = method === undefined ? target : undefined;

  return { name: labelOf(target, method), parameters, call, constructs };
}

function registeredConstructor(
  type: ResolvedType,
  { build, parameters }: RegisteredConstructor,
): Constructor[] {
  if (build === undefined) return [];

  const target = targetOf(type);
  const method = typeof build === 'string' ? build : undefined;
  const name = labelOf({ name: signatureOf(type) }, method);
  const properties = typeof target === 'function' ? declaredProperties(target) : undefined;

  return [
    {
      name,
      parameters: defineParameters(name, { parameters }, properties),
      call: typeof build === 'string' ? staticMethod(target, build) : (build as Callable),
    },
  ];
}

function staticMethod(target: ClassLike | ResolvedType, name: string): Callable {
  const method: unknown = Reflect.get(target, name);

  if (typeof target !== 'function' || typeof method !== 'function') {
    const owner = signatureOf(target);

    throw new DefinitionError(`${owner} has no static method "${name}". Name one that it has.`);
  }

  if (Object.hasOwn(target, name)) return (method as Callable).bind(target);

  return (...values) => {
    const built = (method as Callable).apply(target, values);

    if (built instanceof target) return built;

    throw new DefinitionError(
      `The inherited ${labelOf(target, name)} built no ${target.name}. Use \`new this(…)\` in it.`,
    );
  };
}

function describeInference(
  type: ResolvedType,
  settings: MapperSettings,
  describe: Describe,
): ObjectDescription['inference'] {
  const inference = inferenceFor(type, settings);

  if (inference === undefined) return undefined;

  const name = `infer ${signatureOf(type)}`;

  return {
    name,
    classes: inference.classes,
    parameters: defineParameters(name, inference).map(describe),
    call: inference.pick as Callable,
  };
}
