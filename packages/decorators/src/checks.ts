import type { Check as CheckRule, CheckFunction, ClassLike } from '@mapwright/core';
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
 * Tests a field's value, or on a class the instance, once it has mapped. It may be asynchronous.
 * On a class, `path` names the field that gets the message.
 *
 * @example
 * \@Check((range: Range) => range.from <= range.to, { path: 'to', body: 'Ends before it starts.' })
 */
export function Check<Service extends ClassLike, Value, Data = Siblings, Context = unknown>(
  callback: CheckCallback<Service, Value, Data, Context>,
  options?: Omit<CheckRule, 'callback'>,
): Decorator {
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
