import type { FieldOptions, Infer, TypeLike } from '@mapwright/core';
import { warnOfUnknownOptions } from '@mapwright/core/kit';
import type { Fits, IsReflected, IsSame, Mismatch, Related, Verdict } from './fit.js';
import { propertyType } from './reflection.js';
import { decorator, defineProperty } from './target.js';

/**
 * Annotates a property whose class is declared later, which `emitDecoratorMetadata` would touch too early.
 *
 * @example
 * \@Field(() => Author) author!: Ref<Author>;
 */
export type Ref<Value> = Value;

const OPTIONS = Object.keys({
  key: 0,
  secret: 0,
  readOnly: 0,
  outputGroups: 0,
  label: 0,
  messages: 0,
  description: 0,
  example: 0,
  deprecated: 0,
} satisfies Record<keyof FieldOptions, 0>);

/** Stands for the type of a `@Field()` that names none. */
interface Reflected {
  readonly '~reflected': true;
}

type Suits<Mapped, Property> =
  IsSame<{ value: Mapped }, { value: Reflected }> extends true
    ? SuitsReflection<Property>
    : { value: Mapped } extends { value: Property }
      ? unknown
      : Fits<Mapped, Related<Property>, 'The type of this @Field does not fit its property'>;

type SuitsReflection<Property> =
  IsReflected<Property> extends true
    ? unknown
    : Mismatch<'Reflection cannot see this type: name it in @Field', undefined, Property>;

type MemberContext<Owner, Property> =
  | ClassFieldDecoratorContext<Owner, Property>
  | ClassAccessorDecoratorContext<Owner, Property>
  | ClassGetterDecoratorContext<Owner, Property>
  | ClassSetterDecoratorContext<Owner, Property>;

/** A decorator that compiles only on a property that can hold `Mapped`. */
export interface FieldDecorator<Mapped> {
  <Owner, Property>(
    value: unknown,
    context: MemberContext<Owner, Property>,
  ): Verdict<Suits<Mapped, Property>>;
  <Owner extends object, Key extends string>(
    prototype: Owner,
    key: Key,
    descriptor?: unknown,
  ): Verdict<Key extends keyof Owner ? Suits<Mapped, Owner[Key]> : unknown>;
}

/** Declares a field whose type is reflected: exactly `string`, `number`, `boolean`, `bigint`, `Date` or a class. */
export function Field(type?: undefined, options?: FieldOptions): FieldDecorator<Reflected>;
/**
 * Declares a field. It is required, unless its type is optional or it has an initializer.
 *
 * @example
 * \@Field(t.string({ min: 12 }), { secret: true }) password!: string;
 */
export function Field<const Like extends TypeLike>(
  type: Like,
  options?: FieldOptions,
): FieldDecorator<Infer<Like>>;
export function Field(type?: TypeLike, options?: FieldOptions): unknown {
  return decorator((target) => {
    warnOfUnknownOptions(`@Field on ${target.label}`, options, OPTIONS);
    defineProperty(target, 'Field', { ...options, type: type ?? propertyType(target) });
  });
}
