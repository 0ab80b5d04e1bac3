import type { InferSignature } from '../signature/infer.js';
import type { ClassLike, TypeLike } from './model.js';
import type { Simplify } from './static.js';
import type { StandardSchema } from './standard-schema.js';

/**
 * The TypeScript type that a Mapwright type maps to.
 *
 * @example
 * type Ids = Infer<'list<int>'>; // number[]
 */
export type Infer<Like> = TypeLike extends Like ? unknown : InferKnown<Like>;

type InferKnown<Like> = Like extends string ? InferSignature<Like> : InferValue<Like>;

type InferValue<Like> = Like extends { readonly '~value': { readonly type: infer Value } }
  ? Value
  : Like extends StandardSchema
    ? NonNullable<Like['~standard']['types']>['output']
    : Like extends StringConstructor | NumberConstructor | BooleanConstructor | BigIntConstructor
      ? ReturnType<Like>
      : Like extends abstract new (...parameters: never) => infer Instance
        ? Instance
        : Like extends () => infer Later
          ? Infer<Later>
          : Like extends ClassLike<infer Instance>
            ? Instance
            : unknown;

type MayBeAbsent<Value> = unknown extends Value ? false : undefined extends Value ? true : false;

type OptionalNames<Fields> = {
  [Name in keyof Fields]: MayBeAbsent<Infer<Fields[Name]>> extends true ? Name : never;
}[keyof Fields];

export type InferShape<Fields> = Simplify<
  { -readonly [Name in Exclude<keyof Fields, OptionalNames<Fields>>]: Infer<Fields[Name]> } & {
    -readonly [Name in OptionalNames<Fields>]?: Exclude<Infer<Fields[Name]>, undefined>;
  }
>;

export type InferEach<Likes extends readonly unknown[]> = {
  -readonly [Index in keyof Likes]: Infer<Likes[Index]>;
};

export type InferAll<Likes extends readonly unknown[]> = Likes extends readonly [
  infer First,
  ...infer Rest,
]
  ? Infer<First> & InferAll<Rest>
  : unknown;
