import type { Infer, TypeLike } from '@mapwright/core';
import type { Mapping } from '../mapping/mapping.js';
import type { MappingOptions } from '../mapping/options.js';
import type { Callback, OutputOf, Simplify, SourceRecord } from '../template/infer.js';

interface BuiltInResults {
  lowercase: string;
  uppercase: string;
  strip: string;
  int: number;
  float: number;
  bool: boolean;
  date_iso: string;
  datetime_iso: string;
}

export type BuiltInName = keyof BuiltInResults;

/** A function, a chain, or the name of a built-in transform or of one in `transforms`. */
type Transform = BuiltInName | (string & {}) | Callback<unknown>;

type Transforms = Transform | readonly Transform[] | null | undefined;

/** Where one source goes, and what is done to it on the way. */
export type FieldEntry =
  | string
  | readonly [target: string, transform?: Transforms, fallback?: unknown]
  | {
      readonly target: string;
      readonly transform?: Transforms;
      /** Replaces a missing or `null` value, and is not transformed. A function runs for each record. */
      readonly default?: unknown;
      /** The value is mapped to this type last. */
      readonly type?: TypeLike;
    };

/** The options of a field map. */
export interface FieldMapOptions extends MappingOptions {
  /** Your own transforms, by the name that entries use. */
  readonly transforms?: Readonly<Record<string, Callback<unknown>>> | undefined;
  /** Targets that are computed from the whole record. */
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- admits an annotated source
  readonly conditions?: Readonly<Record<string, Callback<SourceRecord> | Function>> | undefined;
}

/** One entry of a field map, for tools that check a file's columns against it. */
export interface MappedField {
  /** The source as it is written. */
  readonly source: string;
  /** The key of the record at which its path starts. One such as `*` or `@` has none. */
  readonly sourceKey: string | undefined;
  /** The target as it is written. */
  readonly target: string;
  /** The key of the result at which its path starts. */
  readonly targetKey: string;
  readonly hasDefault: boolean;
}

/** A mapping that goes from source to target. */
export interface FieldMap<Output = Record<string, unknown>> extends Mapping<Output> {
  /** Its entries, in order. Conditions are not among them. */
  readonly fields: readonly MappedField[];
}

type Returned<Value> = Value extends (...parameters: never) => infer Result ? Result : Value;

type Transformed<Step, Options> = Step extends readonly [...unknown[], infer Last]
  ? Transformed<Last, Options>
  : Step extends string
    ? Options extends { readonly transforms: Record<Step, infer Own> }
      ? Returned<Own>
      : Step extends BuiltInName
        ? BuiltInResults[Step]
        : unknown
    : Step extends (...parameters: never) => infer Result
      ? Result
      : unknown;

type Described<Entry> = Entry extends string
  ? { target: Entry }
  : Entry extends readonly [infer Target, infer Step, infer Default]
    ? { target: Target; transform: Step; default: Default }
    : Entry extends readonly [infer Target, ...infer Rest]
      ? { target: Target; transform: Rest[0] }
      : Entry;

type Found<Entry, Options> = Entry extends { type: infer Like }
  ? Infer<Like>
  : Entry extends { transform: infer Step }
    ? Transformed<Step, Options>
    : unknown;

type ValueOf<Entry, Options> = Entry extends { default: infer Default }
  ? Exclude<Found<Entry, Options>, null | undefined> | Returned<Default>
  : Found<Entry, Options> | null | undefined;

/** The built-in transforms run on each value that a wildcard finds. */
type FieldOf<Source, Entry, Options> = Entry extends { target: infer Target extends string }
  ? [Target, Source extends `${string}${'*' | ':'}${string}` ? unknown : ValueOf<Entry, Options>]
  : never;

type ConditionsOf<Options> = Options extends { readonly conditions: infer Each }
  ? { [Target in keyof Each & string]: [Target, Returned<Each[Target]>] }[keyof Each & string]
  : never;

type Head<Target> = Target extends `${infer Key}.${string}`
  ? Head<Key>
  : Target extends `${infer Key}[${string}`
    ? Key extends ''
      ? string
      : Key
    : Target;

type Below<Field, Key extends string> = Field extends [`${Key}.${infer Rest}`, infer Value]
  ? [Rest, Value]
  : never;

type At<Field, Key> = Field extends [Key, infer Value] ? Value : never;

/** Builds the result from its targets. Under an index or a quoted key, it says no more. */
type Tree<Field extends [string, unknown]> = Simplify<{
  [Key in Head<Field[0]>]: Key extends Field[0]
    ? At<Field, Key>
    : [Below<Field, Key>] extends [never]
      ? unknown
      : Tree<Below<Field, Key>> | undefined;
}>;

/** The result of a field map with these entries and options. */
export type FieldMapOutput<Entries, Options> = OutputOf<
  Tree<
    | {
        [Source in keyof Entries]: FieldOf<Source, Described<Entries[Source]>, Options>;
      }[keyof Entries]
    | ConditionsOf<Options>
  >,
  Options,
  { readonly skipNull: false }
>;
