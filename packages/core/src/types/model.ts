import type { MessageCode } from '../messages/codes.js';
import type { LiteralValue } from '../values/literals.js';
import type { StandardSchema } from './standard-schema.js';

/** A class, whether its constructor is public, private or abstract. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- nothing narrower admits a private constructor
export type ClassLike<Instance = unknown> = Function & { readonly prototype: Instance };

export type { LiteralValue };

/** Any value that JSON can hold. */
export type JsonValue = LiteralValue | JsonValue[] | { [key: string]: JsonValue };

/** Inclusive bounds on a number or a length. */
export interface Bounds {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

/** Inclusive bounds on a date, a day or a decimal, as ISO or decimal text, or a function that returns it. */
export interface Range {
  readonly min?: string | (() => string) | undefined;
  readonly max?: string | (() => string) | undefined;
}

/** What `t.annotate` says of a type. None of it changes which values are valid. */
export interface Annotations {
  /** The name that people know the value by: `message.label`, and `{label}` in a template. */
  readonly label?: string | undefined;
  /** Replaces the text of its errors: an ICU template for each code, or one for any code. */
  readonly messages?:
    string | { readonly [Code in MessageCode | (string & {})]?: string | undefined } | undefined;
  /** Makes it a named definition in JSON Schema and OpenAPI. */
  readonly name?: string | undefined;
  /** For JSON Schema and OpenAPI. */
  readonly description?: string | undefined;
  /** For JSON Schema and OpenAPI. */
  readonly example?: unknown;
  /** For JSON Schema and OpenAPI. */
  readonly deprecated?: boolean | undefined;
}

export type StringFormat =
  'email' | 'uuid' | 'url' | 'numeric' | 'timezone' | 'day' | 'time' | 'decimal';

/** The members of each kind of type, beside `kind`. */
interface TypeMembers {
  string: Bounds & {
    pattern?: RegExp | undefined;
    format?: StringFormat;
    /** What `t.format` was given. */
    customFormat?: { readonly name: string; readonly test: (text: string) => boolean };
    /** Of a URL. */
    protocols?: readonly string[];
    /** Of a URL. */
    requireProtocol?: false;
    /** Of an email address. */
    international?: true;
    /** Of a UUID. */
    version?: number;
    /** Of a decimal: the most digits after its point. */
    scale?: number | undefined;
    /** Of a day or a decimal. `min` and `max` are about the length of the text. */
    range?: Range | undefined;
  };
  int: Bounds & { multipleOf?: number };
  number: Bounds & { gt?: number | undefined; lt?: number | undefined; multipleOf?: number };
  bigint: unknown;
  boolean: unknown;
  literal: { values: readonly LiteralValue[] };
  enum: { values: readonly LiteralValue[] };
  date: { formats?: readonly string[] | undefined; range?: Range };
  /** An instance of `URL`. `t.url()` is a string. */
  url: unknown;
  list: Bounds & { item: TypeNode; unique?: true | string | ((item: never) => unknown) };
  set: { item: TypeNode };
  /** `rest` is the type of each further item. */
  tuple: { items: readonly TypeNode[]; rest?: TypeNode | undefined };
  record: { key: TypeNode; value: TypeNode; min?: number };
  map: { key: TypeNode; value: TypeNode };
  shape: { fields: readonly ShapeField[]; rest?: TypeNode | undefined };
  class: { class: ClassLike; typeArguments: TypeArguments };
  /** An instance that is passed on as it is. */
  instance: { class: ClassLike };
  union: { members: readonly TypeNode[] };
  all: { members: readonly TypeNode[] };
  optional: { type: TypeNode; default?: unknown };
  refine: { type: TypeNode; predicate: (value: unknown) => boolean; body?: string | undefined };
  json: unknown;
  unknown: { objectsOnly: boolean };
  /** `origins` has each object that a mapper got from any schema, at any depth, with that schema. */
  standard: { schema: StandardSchema; origins?: WeakMap<object, StandardSchema> };
  token: { name: string };
  param: { name: string };
  /** An arrow function, or what `t.annotate` returns. */
  lazy: { resolve: () => TypeNode; annotations?: Annotations };
}

export type TypeKind = keyof TypeMembers;

/**
 * A type as plain data, told apart by `kind`. `TypeNode<'list'>` is one kind of it.
 * Plugins get one from `resolveType`. A later release may add kinds, so give a `switch` a `default`.
 */
export type TypeNode<Kind extends TypeKind = TypeKind> = {
  [Each in Kind]: Readonly<{ kind: Each } & TypeMembers[Each]>;
}[Kind];

/** A type whose outermost layer is not `lazy`. Its children may still be. */
export type ResolvedType = TypeNode<Exclude<TypeKind, 'lazy'>>;

export interface ShapeField {
  readonly name: string;
  readonly type: TypeNode;
}

/** By parameter name; a signature such as `Page<User>` gives them by position, from `'0'`. */
export interface TypeArguments {
  readonly [name: string]: TypeNode;
}

/**
 * A type that maps to `Value`, as the `t.*` builders return. `Parts` records what it was built from,
 * so that `toStandardSchema` can infer its input. It has no say in what is assignable, so leave it out.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only inference reads it
export interface Type<Value = unknown, Parts = unknown> {
  readonly kind: TypeKind;
  /** For the compiler alone: absent at run time. */
  readonly '~value': { readonly type: Value };
}

/** All that serves as a type: `t.*`, a signature, a class, a Standard Schema, or an arrow giving one. */
export type TypeLike = Type | TypeNode | string | ClassLike | StandardSchema | (() => TypeLike);
