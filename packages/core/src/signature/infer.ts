// The grammar of `parse.ts` once more, for the compiler. Each rule gives `[value, rest of the text]`,
// or `false` where the text doesn't fit, which makes the whole signature `unknown`.
import type { JsonValue } from '../types/model.js';
import type { EnumNames, EnumValues, RecordOf, Simplify } from '../types/static.js';

/** A name in a signature's scope: what it maps to, and the value itself for enums. */
export interface ScopeEntry<Value, Source> {
  value: Value;
  source: Source;
}

export type InferSignature<Text extends string, Scope = unknown> = string extends Text
  ? unknown
  : Union<Text, Scope> extends [infer Value, '']
    ? Value
    : unknown;

type Space = ' ' | '\n' | '\r' | '\t';
type Punctuation = '<' | '>' | '{' | '}' | '(' | ')' | '[' | ']' | '|' | '&' | '?' | ':' | ',';

type Trim<Text> = Text extends `${Space}${infer Rest}` ? Trim<Rest> : Text;

type Word<Text, Read extends string = ''> = Text extends `${infer Next}${infer Rest}`
  ? Next extends Space | Punctuation
    ? [Read, Trim<Text>]
    : Word<Rest, `${Read}${Next}`>
  : [Read, ''];

type Quoted<Text> = Text extends `'${infer Value}'${infer Rest}`
  ? [Value, Trim<Rest>]
  : Text extends `"${infer Value}"${infer Rest}`
    ? [Value, Trim<Rest>]
    : false;

type Union<Text, Scope, Read = never> =
  Intersection<Text, Scope> extends [infer Value, infer Rest]
    ? Rest extends `|${infer More}`
      ? Union<More, Scope, Read | Value>
      : [Read | Value, Rest]
    : false;

type Intersection<Text, Scope, Read = unknown> =
  Term<Trim<Text>, Scope> extends [infer Value, infer Rest]
    ? Rest extends `&${infer More}`
      ? Intersection<More, Scope, Read & Value>
      : [Read & Value, Rest]
    : false;

type Term<Text, Scope> = Text extends `?${infer More}`
  ? Term<Trim<More>, Scope> extends [infer Value, infer Rest]
    ? [Value | null, Rest]
    : false
  : Brackets<Primary<Text, Scope>>;

type Brackets<Result> = Result extends [infer Value, `[]${infer Rest}`]
  ? Brackets<[Value[], Trim<Rest>]>
  : Result;

type Primary<Text, Scope> = Text extends `(${infer More}`
  ? Union<More, Scope> extends [infer Value, `)${infer Rest}`]
    ? [Value, Trim<Rest>]
    : false
  : Text extends `${'"' | "'"}${string}`
    ? Quoted<Text>
    : Word<Text> extends [infer Name, infer Rest]
      ? Named<Name, Rest, Scope>
      : false;

type Named<Name, Text, Scope> = [Name, Text] extends ['list', `{${infer More}`]
  ? Tuple<Trim<More>, Scope>
  : Text extends `{${infer More}`
    ? Fields<Trim<More>, Scope>
    : Text extends `::${infer More}`
      ? Word<More> extends [infer Pattern extends string, infer Rest]
        ? [EnumValues<SourceOf<Name, Scope>, Pattern>, Rest]
        : false
      : Text extends `<${infer More}`
        ? Applied<Name, More, Scope>
        : [Plain<Name, Scope>, Text];

type Applied<Name, Text, Scope> = Name extends 'int' | 'key-of' | 'value-of'
  ? Text extends `${infer Inner}>${infer Rest}`
    ? [OfNames<SourceOf<Word<Trim<Inner>>[0], Scope>>[Name], Trim<Rest>]
    : false
  : Items<Text, '>', Scope> extends [infer Arguments, infer Rest]
    ? [Generic<Name, Arguments, Scope>, Rest]
    : false;

interface OfNames<Source> {
  int: number;
  'key-of': EnumNames<Source>;
  'value-of': EnumValues<Source>;
}

type Items<Text, End extends string, Scope, Read extends unknown[] = []> =
  Trim<Text> extends `${End}${infer Rest}`
    ? [Read, Trim<Rest>]
    : Union<Text, Scope> extends [infer Value, infer Rest]
      ? Items<AfterComma<Rest>, End, Scope, [...Read, Value]>
      : false;

type Tuple<Text, Scope, Read extends unknown[] = []> = Text extends `}${infer Rest}`
  ? [Read, Trim<Rest>]
  : Text extends `...${infer More}`
    ? FurtherItems<Trim<More>, Scope> extends [infer List extends unknown[], `}${infer Rest}`]
      ? [[...Read, ...List], Trim<Rest>]
      : false
    : TupleItem<Text, Scope> extends [infer Item extends unknown[], infer Rest]
      ? Tuple<AfterComma<Rest>, Scope, [...Read, ...Item]>
      : false;

type TupleItem<Text, Scope> =
  Word<Text> extends [`${number}`, `?:${infer More}`]
    ? Union<More, Scope> extends [infer Value, infer Rest]
      ? [[Value?], Rest]
      : false
    : Union<Word<Text> extends [`${number}`, `:${infer More}`] ? More : Text, Scope> extends [
          infer Value,
          infer Rest,
        ]
      ? [[Value], Rest]
      : false;

type FurtherItems<Text, Scope> = Text extends `${'}' | ','}${string}`
  ? [unknown[], AfterComma<Text>]
  : Union<Text, Scope> extends [infer Value, infer Rest]
    ? [Value, AfterComma<Rest>]
    : false;

type AfterComma<Text> = Text extends `,${infer Rest}` ? Trim<Rest> : Text;

type Fields<Text, Scope, Read = unknown> = Text extends `}${infer Rest}`
  ? [Simplify<Read>, Trim<Rest>]
  : Text extends `...${infer More}`
    ? OtherKeys<Trim<More>, Scope> extends [infer Others, `}${infer Rest}`]
      ? [Simplify<Read> & Others, Trim<Rest>]
      : false
    : Field<Text extends `${'"' | "'"}${string}` ? Quoted<Text> : Word<Text>, Scope> extends [
          infer Value,
          infer Rest,
        ]
      ? Fields<AfterComma<Rest>, Scope, Read & Value>
      : false;

type Field<Start, Scope> = Start extends [infer Name extends string, `?:${infer More}`]
  ? Union<More, Scope> extends [infer Value, infer Rest]
    ? [{ [Key in Name]?: Value }, Rest]
    : false
  : Start extends [infer Name extends string, `:${infer More}`]
    ? Union<More, Scope> extends [infer Value, infer Rest]
      ? [{ [Key in Name]: Value }, Rest]
      : false
    : false;

type OtherKeys<Text, Scope> = Text extends `${'}' | ','}${string}`
  ? [Record<string, unknown>, AfterComma<Text>]
  : Union<Text, Scope> extends [infer Value, infer Rest]
    ? [Exclude<Value, unknown[]>, AfterComma<Rest>]
    : false;

type Generic<Name, Arguments, Scope> = Name extends keyof Scope
  ? Plain<Name, Scope>
  : Arguments extends [infer Key, infer Value]
    ? Name extends 'map'
      ? Map<Key, Value>
      : RecordOf<Key, Value>
    : Arguments extends [infer Item]
      ? Name extends 'set'
        ? Set<Item>
        : Name extends 'array' | 'non-empty-array'
          ? Item[] | Record<string, Item>
          : Item[]
      : unknown;

type SourceOf<Name, Scope> =
  Scope[Name & keyof Scope] extends ScopeEntry<unknown, infer Source> ? Source : never;

type Plain<Name, Scope> = Name extends keyof Scope
  ? Scope[Name] extends ScopeEntry<infer Value, unknown>
    ? Value
    : unknown
  : Name extends keyof Keywords
    ? Keywords[Name]
    : Name extends `${infer Value extends number}`
      ? Value
      : unknown;

export interface Keywords {
  string: string;
  'non-empty-string': string;
  'numeric-string': string;
  email: string;
  uuid: string;
  url: string;
  timezone: string;
  int: number;
  'positive-int': number;
  'negative-int': number;
  'non-negative-int': number;
  'non-positive-int': number;
  float: number;
  number: number;
  bigint: bigint;
  bool: boolean;
  boolean: boolean;
  true: true;
  false: false;
  null: null;
  date: Date;
  day: string;
  time: string;
  decimal: string;
  scalar: string | number | boolean;
  'array-key': string | number;
  json: JsonValue;
  mixed: unknown;
  unknown: unknown;
  object: object;
}
