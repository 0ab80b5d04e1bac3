import type { ClassLike, ResolvedType, TypeLike } from '../types/model.js';

/** Changes input on its way to a type. */
export interface Converter<Value = unknown> {
  /** The values that it takes: those that strictly fit this type, or are instances of this class. */
  readonly from?: TypeLike | undefined;
  /** It runs where the target is a subtype of this. `'object'` is any class or shape. */
  readonly to?: TypeLike | undefined;
  /** On a field that holds a collection: it also runs on the items that are a subtype of this. */
  readonly toItems?: TypeLike | undefined;
  /** For JSON Schema: all the input that the value may have, in place of its type's own. */
  readonly accepts?: TypeLike | undefined;
  /** Among the converters of one builder, class or field, higher runs first. */
  readonly priority?: number | undefined;
  /**
   * `next(value)` goes on, and gives the mapped result. What is returned after calling it is final.
   * What is returned without calling it goes to the built-in mapping.
   */
  convert(
    value: Value,
    next: (value?: unknown) => unknown,
    site: { readonly context: unknown; readonly type: ResolvedType },
  ): unknown;
}

/** Says how the keys of classes and shapes are spelled in the data. */
export interface KeyConverter {
  /** From a key in the input to a property's name. Throw an `InputError` to refuse the key. */
  readonly read?: ((dataKey: string) => string) | undefined;
  /** From a property's name to its key in the output. */
  readonly write?: ((name: string) => string) | undefined;
  /** Input must be spelled as `write` gives it, so `read` isn't needed. This is the fastest kind. */
  readonly exact?: boolean | undefined;
  /**
   * `read` always returns the same name for the same key, so the mapper remembers its answers.
   * By default it is called for each key of each object.
   */
  readonly pure?: boolean | undefined;
  /** @internal What `read` returns may differ in case from the property's name. */
  readonly ignoresCase?: boolean | undefined;
}

/** Changes a value on its way to plain data or JSON. */
export interface Transformer<Value = unknown> {
  /** The values that it takes, instances of subclasses included. */
  readonly from?: TypeLike | undefined;
  /** The type of what it gives, for JSON Schema. */
  readonly to?: TypeLike | undefined;
  /** Among the transformers of one builder, class or field, higher runs first. */
  readonly priority?: number | undefined;
  /** `next()` gives what the rest of the chain would. */
  transform(value: Value, next: () => unknown, site: { readonly context: unknown }): unknown;
}

/** Tests a mapped value. `allData` holds the sibling fields that mapped. */
export type CheckFunction<Value = never, Data = never, Context = never> = (
  value: Value,
  propertyName: string,
  allData: Data,
  context: Context,
) => boolean | PromiseLike<boolean>;

/** A test that runs after mapping, and may be asynchronous. */
export interface Check {
  /** A function, or a class and a method's name: static, or else of what `resolve` gives. */
  readonly callback: CheckFunction | readonly [ClassLike, string];
  /** The message's code; `custom` by default. */
  readonly code?: string | undefined;
  /** The message's template. */
  readonly body?: string | undefined;
  /** The property that gets the message. By default it is the field or the class that has the check. */
  readonly path?: string | undefined;
}

/** A check, as a class or a field holds it. */
export interface DeclaredCheck extends Check {
  /**
   * On a class: it runs once these fields are valid, whatever else fails, and is given an object of
   * them. By default it runs once all are valid, and is given the instance.
   */
  readonly fields?: readonly string[] | undefined;
  /** With `fields`: it is skipped if the input leaves one out. `PartialType` sets this. */
  readonly needsAllFields?: boolean | undefined;
}
