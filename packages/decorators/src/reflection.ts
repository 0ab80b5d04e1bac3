import 'reflect-metadata';
import { DefinitionError, type TypeLike } from '@mapwright/core';
import type { Target } from './target.js';

/** What a compiler emits for a union, an interface, a list and the like. */
const VAGUE = new Set<unknown>([Object, Array, Function, Promise, Symbol, Map, Set]);

/** An arrow, so that a mistake shows when the class is first used, and can then name the class. */
export function propertyType(target: Target): TypeLike {
  const advice =
    'Name it, as in @Field(t.list(Item)) or @Field(t.nullable(t.int())). For a class that is declared or imported later, write @Field(() => TheClass).';

  return () => precise(reflect(target, 'design:type'), advice);
}

export function parameterType(target: Target, index: number): TypeLike {
  const types = reflect(target, 'design:paramtypes') as unknown[] | undefined;

  return precise(types?.[index], 'Write the parameter as [name, type].');
}

function reflect({ reflected, kind, name }: Target, key: string): unknown {
  if (reflected === undefined) return undefined;

  return kind === 'class'
    ? Reflect.getOwnMetadata(key, reflected)
    : Reflect.getOwnMetadata(key, reflected, name);
}

function precise(type: unknown, advice: string): TypeLike {
  if (typeof type === 'function' && !VAGUE.has(type)) return type;

  const reason =
    typeof type === 'function'
      ? `The compiler says only that the type is ${type.name}.`
      : 'The compiler recorded no type, which takes legacy decorators and emitDecoratorMetadata.';

  throw new DefinitionError(`${reason} ${advice}`);
}
