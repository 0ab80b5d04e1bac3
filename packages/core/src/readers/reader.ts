import type { Fault } from '../messages/fault.js';
import type { Converter } from '../plugins/points.js';
import type { ClassLike, LiteralValue, ResolvedType, TypeNode } from '../types/model.js';
import type { Data } from '../values/objects.js';
import type { Read, Run } from './run.js';
import type { Branches, CheckRule, Place, Siblings } from './trace.js';

/**
 * Reads input as one type. Always call `reader.read(…)`, and never keep the function: it is
 * replaced when a recursive type is finished, and again when code is generated.
 */
export interface Reader {
  read: Read;
  readonly fastPath?: FastPath | undefined;
}

/** The types whose valid input is the result itself. */
export type ScalarType = TypeNode<'string' | 'int' | 'number' | 'boolean' | 'literal' | 'enum'>;

/**
 * What a reader does with ordinary valid input, as data that generated code can inline. The
 * functions in it are the reader's own, and generated code calls them for every other case.
 */
export type FastPath =
  | ScalarFastPath
  | { readonly kind: 'iso-date' }
  | { readonly kind: 'nullable'; readonly inner: Reader }
  | { readonly kind: 'root'; readonly inner: Reader }
  | PresentFastPath
  | NotBlankFastPath
  | RefineFastPath
  | ConvertedFastPath
  | ConversionFastPath
  | ListFastPath
  | TupleFastPath
  | RecordFastPath
  | ObjectFastPath
  | TaggedFastPath
  | UnionFastPath;

export interface ScalarFastPath {
  readonly kind: 'scalar';
  readonly type: ScalarType;
  /** Coerces ordinary text. A result that doesn't fit the type leaves the text to the reader. */
  readonly coerce?: ((text: string) => unknown) | undefined;
}

export interface PresentFastPath {
  readonly kind: 'present';
  readonly inner: Reader;
  /** With neither of these, an absent value gets the default of `optional`. */
  readonly isRequired: boolean;
  readonly staysAbsent: boolean;
  readonly optional: TypeNode<'optional'> | undefined;
  /** The values that count as absent too, and so never reach `inner`. */
  readonly alsoAbsent: readonly (null | '')[];
}

interface NotBlankFastPath {
  readonly kind: 'not-blank';
  readonly inner: Reader;
  readonly isBlank: (value: unknown) => boolean;
}

export interface RefineFastPath {
  readonly kind: 'refine';
  readonly inner: Reader;
  readonly predicate: (value: unknown) => unknown;
  /** Fails the read for an answer other than `true`. Throws if the answer is a mistake. */
  readonly refuse: (answer: unknown, run: Run) => unknown;
}

/** One link in a chain of converters. */
export interface ConvertedFastPath {
  readonly kind: 'converted';
  /** The values that go to `conversion`. `undefined` if they all do. */
  readonly from:
    { readonly type: TypeNode; readonly takes: (value: unknown) => boolean } | undefined;
  readonly conversion: Reader;
  readonly rest: Reader;
}

/** One call of a converter. */
export interface ConversionFastPath {
  readonly kind: 'conversion';
  readonly converter: Converter;
  readonly type: ResolvedType;
  /** Reads what the converter passes to `next`. */
  readonly rest: Reader;
  /** Reads what it returns without calling `next`. */
  readonly builtIn: Reader;
}

/** An item of a list or a tuple, or a record's value, ready to read. */
export interface ItemReader extends Place {
  readonly reader: Reader;
}

/** Adds an error for each result that repeats an earlier one. By default `keys` are the indexes. */
export type ReportRepeats = (
  results: readonly unknown[],
  sent: readonly unknown[],
  keys: readonly (string | undefined)[] | undefined,
  run: Run,
  earlier: Branches,
) => Branches;

export interface ListFastPath {
  readonly kind: 'list';
  readonly item: ItemReader;
  readonly min: number;
  readonly max: number;
  /** Whether text may stand for a list of one. */
  readonly takesLone: boolean;
  /** Set if the items must be unique. */
  readonly reportRepeats: ReportRepeats | undefined;
}

export interface TupleFastPath {
  readonly kind: 'tuple';
  readonly items: readonly ItemReader[];
}

export interface RecordFastPath {
  readonly kind: 'record';
  /** Set if every valid key is a string that stays as it was sent, so that no two can collide. */
  readonly textKey: Reader | undefined;
  /** Returns the key to store under, or `FAILED`. Either may leave a trace. */
  readonly readKey: (key: string, target: Data, run: Run, depth: number) => unknown;
  readonly item: ItemReader;
  readonly min: number;
  readonly tooShort: Fault;
}

/** A field, ready to read. */
export interface FieldReader extends ItemReader {
  readonly name: string;
  readonly key: string;
}

/** What one key of the input means to an object whose keys are converted. */
export interface KeyMeaning {
  readonly key: string;
  /** The index of the field that it belongs to. */
  readonly index: number | undefined;
  /** What a key converter threw. */
  readonly refusal: { readonly error: unknown } | undefined;
  /** Whether it belongs to no field here, and another reader takes it. */
  readonly isIgnored: boolean;
  /** False if the key is refused or unexpected. */
  readonly isAllowed: boolean;
}

export interface FixedKeys {
  readonly kind: 'fixed';
  /** Reports a source's unknown keys. `undefined` where they are allowed. */
  readonly reportOthers: ((source: Data, run: Run, earlier: Branches) => Branches) | undefined;
}

export interface ConvertedKeys {
  readonly kind: 'converted';
  readonly meaningOf: (key: string) => KeyMeaning;
  /** If the converters are pure: for each field, the last key that was allowed for it, or `''`. */
  readonly spellings: readonly string[] | undefined;
  /** The value of a field that no enumerable key has supplied. */
  readonly hiddenValue: (source: Data, index: number) => unknown;
  /** Reports the keys that were not allowed, or whose field already had a value. */
  readonly reportStrays: (strays: readonly KeyMeaning[], run: Run, earlier: Branches) => Branches;
}

/** A check on the field at `index`, whose message goes to the field at `target`. */
export interface FieldCheck {
  readonly rule: CheckRule;
  readonly index: number;
  readonly target: number;
}

/**
 * A check that reads several fields. The pending value of a built-in rule is the list of what was sent
 * for them. That of a check with `fields` is the object of their values, if it is already known.
 */
export interface CrossCheck {
  readonly rule: CheckRule;
  readonly indexes: readonly number[];
  /** Is given the results of those fields, any of which may be `FAILED`. False if it need not run. */
  readonly isDue: (...results: unknown[]) => boolean;
  /** The index of the field that gets the message, if it is not the object. */
  readonly target: number | undefined;
  readonly place: Place | undefined;
}

export interface ClassCheck {
  readonly rule: CheckRule;
  /** The field that gets the message, if it is not the object. */
  readonly target: (Place & { readonly inputKey: string }) | undefined;
  readonly defer: (instance: unknown, source: unknown, run: Run, earlier: Branches) => Branches;
}

/** `new`, and then an assignment for each field. */
export interface AssigningBuild {
  readonly kind: 'assign';
  readonly class: ClassLike;
  /** The properties that `new` defines and that must go if no value comes, the last first. */
  readonly vacancies: readonly string[];
  /** The vacancies that stay if a setter has given them a value. */
  readonly derivable: readonly string[];
  readonly readOnlyDefaults: ReadonlyMap<string, TypeNode<'optional'>>;
  /** The properties whose value only the instance has when none was sent. */
  readonly defaulted: readonly string[];
  readonly setters: readonly string[];
  /** Reports what the setter of the field at `index` threw. */
  readonly refuse: (
    index: number,
    error: unknown,
    source: unknown,
    values: readonly unknown[],
    run: Run,
    earlier: Branches,
  ) => Branches;
}

/** A call of a constructor or a function, with the fields as its arguments. */
export interface CallingBuild {
  readonly kind: 'call';
  readonly name: string;
  readonly call: (...values: unknown[]) => unknown;
  /** Set if `call` does nothing but `new` on this class. */
  readonly class: ClassLike | undefined;
  readonly hasRest: boolean;
  /** The error that an exception of the call stands for. */
  readonly faultFor: (error: unknown, values: readonly unknown[], run: Run) => Fault;
}

/** `plain` makes a shape's object. `values` makes a list, from which a factory builds later. */
export type Build = AssigningBuild | CallingBuild | { readonly kind: 'plain' | 'values' };

export interface ObjectFastPath {
  readonly kind: 'object';
  /** The class whose instances are not read as data. `undefined` for a shape. */
  readonly class: ClassLike | undefined;
  /** Which input may be the bare value of the only field. */
  readonly bare: 'none' | 'not objects' | 'any';
  readonly fieldReaders: readonly FieldReader[];
  readonly keys: FixedKeys | ConvertedKeys;
  readonly checks: readonly FieldCheck[];
  readonly crossChecks: readonly CrossCheck[];
  /** Fills in what the checks are told of their siblings, when the object has an error. */
  readonly shareAfterFault: (siblings: Siblings, values: unknown[], run: Run) => void;
  readonly build: Build;
  readonly classChecks: readonly ClassCheck[];
}

export interface TaggedFastPath {
  readonly kind: 'tagged';
  readonly key: string;
  readonly members: ReadonlyMap<LiteralValue | undefined, Reader>;
}

export interface UnionFastPath {
  readonly kind: 'union';
  /** Scalar members that no other outranks. A value that one of them takes as it is, is the result. */
  readonly scalars: readonly Reader[];
  /** Refined members that have the values of their `scalar` to themselves. */
  readonly refined: readonly {
    readonly reader: Reader;
    readonly scalar: Reader;
    /** The union's error, which replaces the refinement's. */
    readonly noMatch: Fault;
  }[];
  /** Whether the union has any member beside `scalars`. */
  readonly hasOthers: boolean;
  /** The only other member, if it alone reads the input of its kind. */
  readonly container:
    { readonly inputKind: 'list' | 'object'; readonly reader: Reader } | undefined;
}
