import type { TypeLike } from '@mapwright/core';
import { decorator, defineWhole, type Decorator } from './target.js';

/** A class of one field that is read from that field's bare value too, and is written bare. */
export function SingleValue(): Decorator {
  return decorator((target) => defineWhole(target, 'SingleValue', { singleValue: true }));
}

/**
 * Binds the type parameters of the classes that this one extends.
 *
 * @example
 * \@TypeArguments({ T: User }) class UserPage extends Page<User> {}
 */
export function TypeArguments(typeArguments: Readonly<Record<string, TypeLike>>): Decorator {
  return decorator((target) => defineWhole(target, 'TypeArguments', { typeArguments }));
}
