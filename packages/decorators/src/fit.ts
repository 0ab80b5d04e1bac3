// The compile-time tests that hold a declaration to the code it stands on.

/** Nothing has this type, so the compiler's error shows it, and with it the reason. */
export interface Mismatch<Reason, Declared, Written> {
  readonly '~mismatch': readonly [Reason, Declared, Written];
}

/**
 * What a decorator returns: nothing, or else the mismatch. The compiler refuses such a result, and
 * names it in the first line of its error, where it would only say that a wrong argument has no overload.
 */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it is a return type
export type Verdict<Outcome> = unknown extends Outcome ? void : Outcome;

/** In an object, so that the test is settled even where `Written` has a type parameter. */
export type Fits<Declared, Written, Reason> = { value: Declared } extends { value: Written }
  ? unknown
  : Mismatch<Reason, Declared, Written>;

/**
 * What an ORM's relation stands for in output. A collection or a reference is known by MikroORM's
 * methods, and a lazy relation is a promise.
 */
export type Related<Written> = Written extends { isInitialized(): boolean; toJSON(): unknown }
  ? Written extends Iterable<infer Item>
    ? Item[]
    : Written extends { unwrap(): infer Entity }
      ? Entity
      : Written
  : Written extends PromiseLike<infer Loaded>
    ? Loaded
    : Written;

export type IsSame<First, Second> = [First, Second] extends [Second, First] ? true : false;

export type IsUnion<Value, Whole = Value> = Value extends unknown
  ? [Whole] extends [Value]
    ? false
    : true
  : never;

type Collection = readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** Whether reflection tells the whole of a type. It gives an enum as any string or number. */
export type IsReflected<Written> = 0 extends 1 & Written
  ? false
  : [Written] extends [object]
    ? [Written] extends [Collection]
      ? false
      : [IsUnion<Written>] extends [false]
        ? true
        : false
    : [Written] extends [number]
      ? IsSame<`${Written}`, `${number}`>
      : true extends IsSame<Written, string> | IsSame<Written, boolean> | IsSame<Written, bigint>
        ? true
        : false;
