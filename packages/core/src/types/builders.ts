import { DefinitionError } from '../messages/definition-error.js';
import { warnOfUnknownOptions } from '../messages/unknown-options.js';
import type { InferSignature, ScopeEntry } from '../signature/infer.js';
import { annotated, refuseMistakenWording } from './annotations.js';
import type { Infer, InferAll, InferEach, InferShape } from './infer.js';
import type {
  Annotations,
  Bounds,
  ClassLike,
  JsonValue,
  LiteralValue,
  Type,
  TypeLike,
  TypeNode,
} from './model.js';
import * as nodes from './nodes.js';
import { scalarBuilders } from './scalar-builders.js';
import type { EnumValues, RecordOf } from './static.js';
import { scopedSignature, toType } from './to-type.js';

type Fields = Readonly<Record<string, TypeLike>>;

type Present<Value> = Value extends undefined ? never : Value;

type ScopeOf<Names> = {
  [Name in keyof Names]: ScopeEntry<
    Names[Name] extends TypeLike ? Infer<Names[Name]> : EnumValues<Names[Name]>,
    Names[Name]
  >;
};

/** The properties of a list's items. In a union, any member's will do. */
type PropertyOf<Item> = unknown extends Item
  ? string
  : Item extends object
    ? keyof Item & string
    : never;

const { typed } = nodes;

const ANNOTATIONS = ['label', 'messages', 'name', 'description', 'example', 'deprecated'];

function membersOf(likes: readonly TypeLike[]): TypeNode[] {
  if (likes.length === 0) throw new DefinitionError('t.union() and t.all() need a member.');

  return likes.map(toType);
}

const otherBuilders = {
  /** Exactly one of the given values. */
  literal<const Values extends readonly LiteralValue[]>(...values: Values): Type<Values[number]> {
    if (values.length === 0 || !values.every(nodes.isLiteralValue)) {
      throw new DefinitionError('t.literal() takes strings, finite numbers, booleans or null.');
    }

    return typed({ kind: 'literal', values: [...new Set(values)] });
  },

  /**
   * A value of an enum, a const object or a class's static constants.
   *
   * @example
   * t.enum(Suit, 'RED_*'); // only the members whose names match
   */
  enum<const Source extends object, Pattern extends string = '*'>(
    source: Source,
    pattern?: Pattern,
  ): Type<EnumValues<Source, Pattern>> {
    return typed(nodes.enumType(source, pattern));
  },

  /**
   * An array, from an array or another iterable. `min` and `max` count items. `unique` refuses
   * repeats: `true` compares whole items by content, and a property's name or a function compares that.
   *
   * @example
   * t.list(Line, { min: 1, unique: 'sku' });
   */
  list<const Item extends TypeLike>(
    item: Item,
    options?: Bounds & {
      readonly unique?:
        boolean | NoInfer<PropertyOf<Infer<Item>> | ((item: Infer<Item>) => unknown)> | undefined;
    },
  ): Type<Infer<Item>[], { list: Item }> {
    if (options === undefined) return typed(nodes.listOf(toType(item)));

    const { unique = false } = options;
    const list = { kind: 'list', item: toType(item), ...nodes.checkBounds(options) } as const;

    warnOfUnknownOptions('t.list()', options, ['min', 'max', 'unique']);

    if (!['boolean', 'string', 'function'].includes(typeof unique)) {
      throw new DefinitionError('"unique" must be true, the name of a property or a function.');
    }

    return typed(unique === false ? list : { ...list, unique });
  },

  /** An array with a type for each place. */
  tuple<const Items extends readonly TypeLike[]>(
    ...items: Items
  ): Type<InferEach<Items>, { tuple: Items }> {
    return typed({ kind: 'tuple', items: items.map(toType) });
  },

  /** A `Set`, from an array or another iterable. */
  set<const Item extends TypeLike>(
    item: Item,
    ...extra: []
  ): Type<Set<Infer<Item>>, { list: Item }> {
    warnOfUnknownOptions('t.set()', (extra as object[])[0], []);

    return typed({ kind: 'set', item: toType(item) });
  },

  /** An object with any keys of a string or integer type. */
  record<const Key extends TypeLike, const Value extends TypeLike>(
    key: Key,
    value: Value,
    ...extra: []
  ): Type<RecordOf<Infer<Key>, Infer<Value>>, { values: Value }> {
    warnOfUnknownOptions('t.record()', (extra as object[])[0], []);

    return typed({ kind: 'record', key: toType(key), value: toType(value) });
  },

  /** A `Map`, from an object or a `Map`. */
  map<const Key extends TypeLike, const Value extends TypeLike>(
    key: Key,
    value: Value,
    ...extra: []
  ): Type<Map<Infer<Key>, Infer<Value>>, { values: Value }> {
    warnOfUnknownOptions('t.map()', (extra as object[])[0], []);

    return typed({ kind: 'map', key: toType(key), value: toType(value) });
  },

  /**
   * A plain object with known keys. `rest` is a record type for the others.
   *
   * @example
   * t.shape({ id: t.int(), tag: t.optional(t.string()) });
   */
  shape<const Declared extends Fields, const Rest extends TypeLike = never>(
    fields: Declared,
    options?: { readonly rest?: Rest },
  ): Type<
    [Rest] extends [never] ? InferShape<Declared> : InferShape<Declared> & Infer<Rest>,
    { shape: Declared; rest: Rest }
  > {
    warnOfUnknownOptions('t.shape()', options, ['rest']);

    return typed({
      kind: 'shape',
      fields: Object.entries(fields).map(([name, type]) => ({ name, type: toType(type) })),
      rest: options?.rest === undefined ? undefined : toType(options.rest),
    });
  },

  /** Any one of the members. Objects told apart by a literal field are picked by it. */
  union<const Members extends readonly TypeLike[]>(
    ...members: Members
  ): Type<Infer<Members[number]>, { union: Members[number] }> {
    return typed({ kind: 'union', members: membersOf(members) });
  },

  /** The type, or `null`. */
  nullable<const Like extends TypeLike>(
    type: Like,
  ): Type<Infer<Like> | null, { union: Like | 'null' }> {
    return typed(nodes.nullableOf(toType(type)));
  },

  optional,

  /** A value that every member accepts. Shapes are merged. */
  all<const Members extends readonly TypeLike[]>(
    ...members: Members
  ): Type<InferAll<Members>, { all: Members }> {
    return typed({ kind: 'all', members: membersOf(members) });
  },

  /** The type, where a synchronous test also passes. `message` is a template. */
  refine<const Like extends TypeLike>(
    type: Like,
    predicate: (value: Present<Infer<Like>>) => boolean,
    message?: string,
  ): Type<Infer<Like>, { union: Like }> {
    const test = predicate as unknown as (value: unknown) => boolean;

    return typed({ kind: 'refine', type: toType(type), predicate: test, body: message });
  },

  /**
   * The type, with a label and messages for its errors, and with a name and other keywords for JSON
   * Schema and OpenAPI. It takes and returns the same values.
   *
   * @example
   * t.annotate(t.enum(Role), { name: 'Role', messages: 'Choose a role.' });
   */
  annotate<const Like extends TypeLike>(
    type: Like,
    annotations: Annotations,
  ): Type<Infer<Like>, { union: Like }> {
    warnOfUnknownOptions('t.annotate()', annotations, ANNOTATIONS);
    refuseMistakenWording(annotations);

    return typed(annotated(toType(type), Object.freeze({ ...annotations })));
  },

  /**
   * An instance of a class, which is passed on as it is: nothing in it is validated or copied.
   *
   * @example
   * t.instance(Buffer);
   */
  instance<Instance>(target: ClassLike<Instance>): Type<Instance, { input: Instance }> {
    if (typeof target !== 'function' || target.prototype === undefined) {
      throw new DefinitionError('t.instance() takes a class, such as t.instance(Buffer).');
    }

    return typed({ kind: 'instance', class: target });
  },

  /** Any JSON value, copied. */
  json: (): Type<JsonValue> => typed(nodes.JSON_VALUE),

  /** Any value, as it is. Needs `allowPermissiveTypes()`. */
  unknown: (): Type => typed(nodes.UNKNOWN),

  /** Stands for an interface. `registerConstructor` or `infer` says how it is built. */
  token: <Value>(name: string): Type<Value> => typed({ kind: 'token', name }),

  /** A generic class's type parameter, which `t.of` or `@TypeArguments` binds. */
  param: (name: string): Type<never> => typed({ kind: 'param', name }),

  /**
   * A generic class with its type arguments.
   *
   * @example
   * t.of<Page<User>>(Page, { T: User });
   */
  of<Instance>(target: ClassLike<Instance>, typeArguments: Fields): Type<Instance> {
    const entries = Object.entries(typeArguments).map(
      ([name, type]) => [name, toType(type)] as const,
    );

    return typed(nodes.classType(target, Object.fromEntries(entries)));
  },

  /**
   * A signature that names classes, enums or other types.
   *
   * @example
   * t.signature('list<User>', { User });
   */
  signature<Text extends string, const Names extends object = object>(
    text: Text,
    scope?: Names,
  ): Type<InferSignature<Text, ScopeOf<Names>>> {
    return typed(scopedSignature(text, scope ?? {}));
  },
};

// Inferred, this type would be spelled out in the declaration file, without the TSDoc of its members.
/** The type builders. */
export const t: typeof scalarBuilders & typeof otherBuilders = {
  ...scalarBuilders,
  ...otherBuilders,
};

/** The type, or absent, which is not `null`. */
function optional<const Like extends TypeLike>(
  type: Like,
): Type<Infer<Like> | undefined, { optional: Like }>;
/** The type, or a default when absent. A function is called for each default; data is copied. */
function optional<const Like extends TypeLike>(
  type: Like,
  fallback: NoInfer<Infer<Like> | (() => Infer<Like>)>,
): Type<Infer<Like>, { optional: Like }>;
function optional(type: TypeLike, fallback?: unknown): Type {
  return typed({
    kind: 'optional',
    type: toType(type),
    ...(fallback !== undefined && { default: fallback }),
  });
}
