// A plan is what is known of one place before its value is: it is all that the outputs share.
import {
  MapperBuilder,
  type ClassLike,
  type DescribedField,
  type KeyConverter,
  type LiteralValue,
  type ResolvedType,
  type Transformer,
  type TypeLike,
} from '@mapwright/core';
import type { NamesKey } from '../schemas/kept-keys.js';
import type { Projector } from '../schemas/projector.js';

export type Scalar = 'string' | 'int' | 'number' | 'boolean' | 'null' | 'bigint' | 'date' | 'url';

/** A type that a value of another kind may be converted to. */
export type Conversion = 'decimal' | 'int' | 'number' | 'bigint' | 'date' | 'day' | 'boolean';

/** One of the things that a place may hold. What lies inside is planned when first needed. */
export type Alternative =
  | ScalarAlternative
  | { readonly kind: 'list'; readonly item: () => Plan }
  | TupleAlternative
  | RecordAlternative
  | ObjectAlternative
  | SchemaAlternative
  /** Under a projection, `t.instance` takes no plain row: nothing would filter its columns. */
  | { readonly kind: 'instance'; readonly class: ClassLike }
  | { readonly kind: 'any' };

interface ScalarAlternative {
  readonly kind: 'scalar';
  readonly scalar: Scalar;
  /** Set on a string that is not any text. The values of a literal or an enum are `'listed'`. */
  readonly text?: 'day' | 'decimal' | 'listed' | undefined;
}

export interface TupleAlternative {
  readonly kind: 'tuple';
  /** One for each item, and then one for all further items if it has a rest. */
  readonly items: readonly (() => Plan)[];
  readonly minLength: number;
  readonly maxLength: number;
}

export interface RecordAlternative {
  readonly kind: 'record';
  readonly value: () => Plan;
  /** The only keys that are written, where a projection lists them. */
  readonly keys: ReadonlySet<string> | undefined;
}

export interface ObjectAlternative {
  readonly kind: 'object';
  readonly class: ClassLike | undefined;
  readonly layout: () => Layout;
}

export interface SchemaAlternative {
  readonly kind: 'schema';
  readonly project: Projector;
  readonly namesKey: NamesKey;
}

/** The scalars that are written as they are: they fit the place, and no transformer takes them. */
type Untouched = Readonly<Record<Exclude<Scalar, 'url'>, boolean>>;

export interface Plan {
  readonly type: ResolvedType;
  /** Under `as`, a value must fit the type. Otherwise the type only guides the values that do. */
  readonly isProjection: boolean;
  /** Plain data here came from a transformer's `next()`, so it has met the transformers already. */
  readonly isFinished: boolean;
  /** Whether `undefined` fits. */
  readonly isOptional: boolean;
  /** Whether a whole number here is a float's. */
  readonly isFloat: boolean;
  readonly alternatives: readonly Alternative[];
  /** Whether it declares a scalar other than `null`. */
  readonly hasScalars: boolean;
  /** What is tried on a value that fits no alternative. */
  readonly conversions: () => readonly Conversion[];
  readonly untouched: Untouched;
  /** The transformers of the field. */
  readonly rules: readonly TransformerRule[];
  /** The key converters of the field. */
  readonly keyConverters: readonly KeyConverter[];
}

/** A declared property. */
export interface Member {
  readonly name: string;
  readonly key: string;
  readonly plan: Plan;
  readonly isSecret: boolean;
  readonly groups: readonly string[] | undefined;
  /** Whether a projection fails without it, or else writes its default. */
  readonly isRequired: boolean;
  /** Whether it is to be expected that this is not written. */
  readonly mayBeAbsent: boolean;
  /** Whether every object inherits something of this name, such as `toString`. */
  readonly isShadowing: boolean;
  /** Its only values, by which it may tell the members of a union apart. */
  readonly literals: readonly LiteralValue[] | undefined;
  /** For a read-only field of a projection: the class whose getter computes it for a row. */
  readonly getterClass: ClassLike | undefined;
}

/** Which members one call writes. */
export interface Visibility {
  shows(member: Member): boolean;
}

/** What a class or a shape writes. */
export interface Layout {
  readonly class: ClassLike | undefined;
  /** A blank object of its kind, to ask which transformers take such objects. */
  readonly sample: object;
  readonly isProjection: boolean;
  /** A class without fields has its constructors' parameters for members. */
  readonly hasFields: boolean;
  /** Whether it has fields, and a row may lack every one that is written. */
  readonly mayBeEmpty: boolean;
  /** Those that may be written, in order. */
  readonly members: readonly Member[];
  /** Secret ones too. */
  readonly membersByName: ReadonlyMap<string, Member>;
  /** The member that stands for the whole object, in a `@SingleValue()` class. */
  readonly single: Member | undefined;
  /** The member whose bare value a projection takes in place of the object. */
  readonly bare: Member | undefined;
  /** For the other properties of a class with no fields, if the class has transformers for them. */
  readonly undeclared: Plan | undefined;
  /** A shape's other keys. */
  readonly rest: RecordAlternative | undefined;
  /** The transformers of the class that take its instances. The others go to its fields. */
  readonly rules: readonly TransformerRule[];
}

/** Which values a `from` picks. */
export interface ValueFilter {
  /** Goes by kind and class alone, so that one sample answers for all values like it. */
  readonly mayTake: (value: unknown) => boolean;
  readonly takes: (value: unknown) => boolean;
  /** Whether it names a class with its own `Symbol.hasInstance`, for which no sample can answer. */
  readonly isDuckTyped?: boolean;
}

/** A transformer, with its `from` resolved. */
export interface TransformerRule extends ValueFilter {
  readonly transformer: Transformer;
}

/** What a value takes from the field that holds it. */
export type FieldRules = Pick<DescribedField, 'transformers' | 'keyConverters'>;

/** What planning one type may ask of the planner. */
export interface Plans {
  readonly builder: MapperBuilder;
  plan(type: TypeLike, isProjection: boolean, rules?: FieldRules): Plan;
  layout(type: ResolvedType, isProjection: boolean, keyConverters: readonly KeyConverter[]): Layout;
  rulesOf(transformers: readonly Transformer[]): TransformerRule[];
}

/** The plan for what a wrapper stands for. The field's transformers have met the wrapper already. */
export function withoutRules(plan: Plan): Plan {
  return plan.rules.length === 0 ? plan : { ...plan, rules: [] };
}

export function lazily<Value>(create: () => Value): () => Value {
  let value: Value | undefined;

  return () => (value ??= create());
}
