import { remember } from '../values/memo.js';
import { annotated } from './annotations.js';
import { mapChildren, writtenChildrenOf } from './children.js';
import type { TypeArguments, TypeNode } from './model.js';
import { lazyType } from './to-type.js';

/** The names of the type parameters in some types, in order of first use. */
export function parametersIn(types: readonly TypeNode[]): string[] {
  const names = new Set<string>();
  const seen = new Set<TypeNode>();

  function visit(type: TypeNode): void {
    if (seen.has(type)) return;

    seen.add(type);

    if (type.kind === 'param') names.add(type.name);

    writtenChildrenOf(type).forEach(visit);
  }

  types.forEach(visit);

  return [...names];
}

/** Puts type arguments in place of their parameters. What has none stays the same object. */
export function bindType(type: TypeNode, typeArguments: TypeArguments): TypeNode {
  const bound = new Map<TypeNode, TypeNode>();
  const isGiven = (name: string): boolean => Object.hasOwn(typeArguments, name);

  function bind(current: TypeNode): TypeNode {
    if (!parametersIn([current]).some(isGiven)) return current;
    if (current.kind === 'param') return typeArguments[current.name] ?? current;

    return remember(bound, current, () =>
      current.kind === 'lazy'
        ? annotated(
            lazyType(() => bind(current.resolve())),
            current.annotations,
          )
        : mapChildren(current, bind),
    );
  }

  return Object.keys(typeArguments).length === 0 ? type : bind(type);
}
