import { defineClass, type ArgumentsOf, type ClassLike, type Parameter } from '@mapwright/core';
import type { Fits } from './fit.js';
import { parameterType } from './reflection.js';
import { decorator, misplaced } from './target.js';

/** A private constructor matches neither signature, and so compiles unchecked. */
type Takes<Callable, Values> = Callable extends
  | (abstract new (...parameters: infer Written) => unknown)
  | ((...parameters: infer Written) => unknown)
  ? Fits<Values, Written, 'The parameters of this @Constructor do not fit its function'>
  : unknown;

/** A decorator that compiles only on a class or a static method that takes `Values`. */
export interface ConstructorDecorator<Values> {
  <Callable extends ClassLike>(
    callable: Callable & NoInfer<Takes<Callable, Values>>,
    context?: { readonly kind: 'class' } | { readonly kind: 'method'; readonly static: true },
  ): void;
  <Callable>(
    owner: ClassLike,
    key: string,
    descriptor: TypedPropertyDescriptor<Callable> & NoInfer<Takes<Callable, Values>>,
  ): void;
}

/**
 * Declares a way to build a class: its own constructor, or a static method. From then on, only
 * declared constructors build it. One with a single parameter also takes the bare value.
 *
 * @example
 * \@Constructor(['hex', t.string()]) static fromHex(hex: string): Colour { … }
 */
export function Constructor<const Parameters extends readonly Parameter[]>(
  ...parameters: Parameters
): ConstructorDecorator<ArgumentsOf<Parameters>>;
export function Constructor(...parameters: readonly Parameter[]): unknown {
  return decorator((target) => {
    if (target.kind !== 'class' && target.kind !== 'static method') {
      throw misplaced(target, 'Constructor', 'a class or a static method');
    }

    const method = target.kind === 'class' ? undefined : target.name;

    defineClass(target.holder, {
      constructors: [{ method, parameters, typeAt: (index) => parameterType(target, index) }],
    });
  });
}
