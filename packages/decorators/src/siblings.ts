// The decorators of a field that name another field of its class.
import type { LiteralValue } from '@mapwright/core';
import type { Fits } from './fit.js';
import type { FieldName, OwnerOf, TargetOf, ValueOf } from './owner.js';
import { decorator, defineProperty } from './target.js';

type NameOf<Key> = Key extends { readonly name: infer Name } ? Name : Key;

/** Two fields can be equal if either one's type holds the other's. */
type Comparable<Own, Other> = { value: NonNullable<Other> } extends { value: Own }
  ? unknown
  : Fits<
      NonNullable<Own>,
      Other,
      'These two fields have different types, so they are never the same'
    >;

/**
 * Reports `not_same` unless the field equals another, by content. It is silent while either has an
 * error of its own, and its message shows neither value. If the other is secret, so is this one.
 *
 * @example
 * \@Field(t.string()) \@SameAs('password') confirmation!: string;
 */
export function SameAs<Target, const Key, const Name extends FieldName<OwnerOf<Target, Key>>>(
  other: Name &
    NoInfer<
      Comparable<ValueOf<OwnerOf<Target, Key>, NameOf<Key>>, ValueOf<OwnerOf<Target, Key>, Name>>
    >,
): (target: TargetOf<Target>, keyOrContext: Key, descriptor?: unknown) => void;
export function SameAs(other: string): unknown {
  return decorator((target) => defineProperty(target, 'SameAs', { sameAs: other }));
}

type ValueOrTestOf<Value> =
  | (unknown extends Value ? LiteralValue : Extract<Value, LiteralValue>)
  | ((value: Value) => boolean);

/**
 * Makes an optional or nullable field required when another field has some value, or passes a test.
 * Absent and `null` are then `missing_value`. The other field's default counts as its value.
 *
 * @example
 * \@Field(t.optional(t.string())) \@RequiredIf('kind', 'company') vat?: string;
 */
export function RequiredIf<Target, Key, const Name extends FieldName<OwnerOf<Target, Key>>>(
  other: Name,
  condition: NoInfer<ValueOrTestOf<ValueOf<OwnerOf<Target, Key>, Name>>>,
): (target: TargetOf<Target>, keyOrContext: Key, descriptor?: unknown) => void;
export function RequiredIf(field: string, condition: unknown): unknown {
  const requiredIf = [{ field, is: condition as ValueOrTestOf<unknown> }];

  return decorator((target) => defineProperty(target, 'RequiredIf', { requiredIf }));
}
