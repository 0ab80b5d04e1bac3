import type { Check as CheckRule, CheckFunction, ClassLike } from '@mapwright/core';
import { warnOfUnknownOptions } from '@mapwright/core/kit';
import type { FieldName } from './owner.js';
import { attaching, decorator, defineProperty, type Decorator } from './target.js';

type MethodName<Holder> = {
  [Name in keyof Holder & string]: Holder[Name] extends CheckFunction ? Name : never;
}[keyof Holder & string];

/** A function, or a class and the name of a method: static, or else of what `resolve` gives. */
export type CheckCallback<Service extends ClassLike, Value, Data, Context> =
  | CheckFunction<Value, Data, Context>
  | readonly [Service, NoInfer<MethodName<Service> | MethodName<Service['prototype']>>];

type Siblings = Readonly<Record<string, unknown>>;

/**
 * Any value, as `unknown` is. Where it is a class, the compiler infers `Instance` from it. It is not
 * exported, so that a user's declaration files spell it out.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- a union with `unknown` would be only that
type AnyTarget<Instance> = { readonly prototype: Instance } | {} | null | undefined;

/** What a check with `fields` is given. */
type Picked<Owner, Name extends string> = [Name] extends [keyof Owner]
  ? Pick<Owner, Name>
  : Readonly<Record<Name, unknown>>;

/**
 * Tests a field's value, or on a class the instance, once it is valid. It may be asynchronous.
 *
 * On a class, `path` names the field that gets the message. With `fields`, the check runs once those
 * fields are valid, whatever else fails, and is given an object of them.
 *
 * @example
 * \@Check(({ from, to }) => from <= to, { fields: ['from', 'to'], path: 'to', body: 'Too early.' })
 */
export function Check<
  Service extends ClassLike,
  Value,
  Data = Siblings,
  Context = unknown,
  Instance = unknown,
  const Name extends FieldName<Instance> = never,
>(
  callback: CheckCallback<
    Service,
    [Name] extends [never] ? Value : Value & NoInfer<Picked<Instance, Name>>,
    Data,
    Context
  >,
  options?: Pick<CheckRule, 'code' | 'body'> & {
    readonly fields?: readonly Name[] | undefined;
    readonly path?: NoInfer<[Name] extends [never] ? string : FieldName<Instance>> | undefined;
  },
  // eslint-disable-next-line @typescript-eslint/no-generated-empty-object-type -- with null and undefined, it is any value
): (target: AnyTarget<Instance>, keyOrContext?: unknown, descriptor?: unknown) => void;
export function Check(callback: CheckRule['callback'], options?: object): Decorator {
  warnOfUnknownOptions('@Check', options, ['fields', 'path', 'code', 'body']);

  return attaching('Check', { checks: [{ ...options, callback }] });
}

/**
 * Reports `not_unique` unless the callback says that the value is free.
 *
 * @example
 * \@Field(t.email()) \@UniqueCallback([Accounts, 'isFree']) email!: string;
 */
export function UniqueCallback<
  Service extends ClassLike,
  Value,
  Data = Siblings,
  Context = unknown,
>(
  callback: CheckCallback<Service, Value, Data, Context>,
  options?: Pick<CheckRule, 'body'>,
): Decorator {
  return attaching('UniqueCallback', { checks: [{ ...options, callback, code: 'not_unique' }] });
}

/** Refuses an absent value, `null` and blank text as `blank`. */
export function Required(): Decorator {
  return decorator((target) => defineProperty(target, 'Required', { notBlank: true }));
}
