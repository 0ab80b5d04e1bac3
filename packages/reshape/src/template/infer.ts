import type { Infer, TypeLike } from '@mapwright/core';
import type { Kept } from '../engine/markers.js';

/** What a function's source is taken to be, unless its parameter is annotated. */
export type SourceRecord = Readonly<Record<string, unknown>>;

/** A function of a value and the call's context. As a method, it lets you annotate both. */
export type Callback<Value, Result = unknown> = {
  call(value: Value, context: unknown): Result;
}['call'];

/** A template looks like its output: objects, lists and constants, with chains and functions. */
export type Template<Source = SourceRecord> =
  | Callback<Source>
  | readonly Template<Source>[]
  | { readonly [key: string]: Template<Source> }
  | object
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined;

type Opaque = Date | RegExp | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

export type Simplify<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

/** What a template computes, with its markers still in it. */
export type Computed<Part> = Part extends (...parameters: never) => infer Result
  ? Result
  : Part extends Kept<infer Inner>
    ? Kept<Computed<Inner>>
    : Part extends Opaque
      ? Part
      : Part extends readonly (infer Item)[]
        ? Computed<Item>[]
        : Part extends object
          ? { -readonly [Key in keyof Part]: Computed<Part[Key]> }
          : Part;

type HasMethod<Value> = Extract<Value[keyof Value], (...parameters: never) => unknown>;

type MayGo<Value, Gone> = unknown extends Value
  ? true
  : [Extract<Value, Gone | symbol>] extends [never]
    ? false
    : true;

/** A value with its markers obeyed. `Gone` is what is left out beside them. */
type Settled<Value, Gone = undefined, Whole = Value> = unknown extends Value
  ? Value
  : Value extends symbol | Gone
    ? never
    : Value extends Kept<infer Inner>
      ? Settled<Inner>
      : Value extends readonly (infer Item)[]
        ? [Item] extends [never]
          ? EmptyList<Whole>
          : Settled<Item, Gone>[]
        : Value extends object
          ? [HasMethod<Value>] extends [never]
            ? SettledObject<Value, Gone>
            : Value
          : Value;

/** A default of `[]` adds nothing to a union that has another list. */
type EmptyList<Whole> =
  Extract<Whole, readonly unknown[]> extends readonly never[] ? never[] : never;

type SettledObject<Value, Gone> = Simplify<
  {
    -readonly [Key in keyof Value as MayGo<Value[Key], Gone> extends true ? never : Key]: Settled<
      Value[Key],
      Gone
    >;
  } & {
    -readonly [Key in keyof Value as MayGo<Value[Key], Gone> extends true ? Key : never]?: Settled<
      Value[Key],
      Gone
    >;
  }
>;

/** A whole result: nothing is around it to leave it out of. */
type Root<Value, Gone> =
  | Settled<Value, Gone>
  | Extract<Value, null | undefined>
  | ([Extract<Value, symbol>] extends [never] ? never : undefined) extends infer Spelled
  ? Spelled
  : never;

/** The result of a mapping with these options. */
export type OutputOf<Value, Options, KeepsNull> = Options extends {
  readonly output: infer Output extends TypeLike;
}
  ? Infer<Output>
  : Root<Value, Options extends KeepsNull ? undefined : null | undefined>;
