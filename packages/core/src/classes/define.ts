import type { ClassLike } from '../types/model.js';
import type { ClassDeclaration } from './declaration.js';
import { noteNames } from './declared-names.js';

// On the class itself, so that every copy of this package sees the same definitions.
const DECLARATIONS = Symbol.for('mapwright.declarations');

type Holder = Record<symbol, ClassDeclaration[] | undefined>;

/**
 * Declares a class's fields, constructors and rules, without decorators. Calls add up, and a later
 * call's rules run first, as decorators are applied from the bottom up. A standard decorator passes
 * its `context.metadata` in place of the class.
 *
 * @example
 * defineClass(User, { fields: { id: t.int(), password: { type: t.string(), secret: true } } });
 */
export function defineClass(target: ClassLike | object, declaration: ClassDeclaration): void {
  const value = [...heldBy(target), declaration];

  Object.defineProperty(target, DECLARATIONS, { value, configurable: true });
  noteNames(declaration);
}

/** What was declared on this very class, and not on those that it extends. */
export function ownDeclarations(target: ClassLike): ClassDeclaration[] {
  const key = (Symbol as { metadata?: symbol }).metadata ?? Symbol.for('Symbol.metadata');
  const metadata: unknown = Object.hasOwn(target, key) ? Reflect.get(target, key) : undefined;

  return [...heldBy(metadata ?? {}), ...heldBy(target)];
}

function heldBy(holder: object): ClassDeclaration[] {
  return (Object.hasOwn(holder, DECLARATIONS) && (holder as Holder)[DECLARATIONS]) || [];
}
