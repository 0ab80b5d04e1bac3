// Type-level tools that the builders and the signature parser share.
import type { LiteralValue } from './model.js';

/** Flattens an intersection, so that an editor shows one object. */
export type Simplify<Value> = { [Name in keyof Value]: Value[Name] } & {};

/** A record of literal keys may lack any of them. */
export type RecordOf<Key, Value> = string extends Key
  ? Record<string, Value>
  : number extends Key
    ? Record<number, Value>
    : Partial<Record<Key & (string | number), Value>>;

type Glob<Pattern extends string> = Pattern extends `${infer Start}*${infer End}`
  ? `${Start}${string}${Glob<End>}`
  : Pattern;

export type EnumNames<Source, Pattern extends string = '*'> = {
  [Name in keyof Source & Glob<Pattern>]: Source[Name] extends LiteralValue ? Name : never;
}[keyof Source & Glob<Pattern>];

export type EnumValues<Source, Pattern extends string = '*'> = Source[EnumNames<Source, Pattern> &
  keyof Source] extends infer Values
  ? Values
  : never;
