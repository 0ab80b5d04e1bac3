// The compiler infers a decorator factory's type parameters from the place where its result is
// applied. So a factory can know the class that it stands in, and offer that class's field names.

/** Where a `ClassDecorator` would do too, the compiler infers a function as the target, which tells nothing. */
type IsUninformed<Target> = 'apply' | 'bind' | 'call' extends keyof Target ? true : false;

/** The first parameter of a property's decorator. */
export type TargetOf<Target> = Target | (IsUninformed<Target> extends true ? unknown : never);

/** The instance type, from the two arguments of a legacy or a standard decorator of a property. */
export type OwnerOf<Target, Key> = Key extends {
  readonly access: { has(owner: infer Owner): boolean };
}
  ? Owner
  : IsUninformed<Target> extends true
    ? unknown
    : Target;

/** Any name where the class isn't known, as inside Nest's `applyDecorators`. */
export type FieldName<Owner> = [NameOfFieldIn<Owner>] extends [never]
  ? string
  : NameOfFieldIn<Owner>;

/**
 * The compiler's error for a wrong name shows the name of this type. It reads no property's type, since
 * the compiler would defer that in a generic class.
 */
type NameOfFieldIn<Owner> = { [Name in OwnKey<Owner>]: Name }[OwnKey<Owner>];

// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- a `PropertyDecorator` takes an `Object`
type OwnKey<Owner> = Exclude<keyof Owner & string, keyof Object>;

export type ValueOf<Owner, Name> = Name extends keyof Owner ? Owner[Name] : unknown;
