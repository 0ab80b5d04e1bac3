// What the values of each kind of type are at run time, once they have been mapped.
import type { ClassLike, ResolvedType } from './model.js';

/**
 * A primitive's `typeof`, or an object's class: `Object` for plain data. `undefined` where the kind
 * alone doesn't tell.
 */
export function runtimeOf(
  type: ResolvedType,
): 'string' | 'number' | 'bigint' | 'boolean' | ClassLike | undefined {
  switch (type.kind) {
    case 'string':
    case 'number':
    case 'bigint':
    case 'boolean':
      return type.kind;
    case 'int':
      return 'number';
    case 'date':
      return Date;
    case 'url':
      return URL;
    case 'list':
    case 'tuple':
      return Array;
    case 'set':
      return Set;
    case 'map':
      return Map;
    case 'record':
    case 'shape':
      return Object;
    case 'class':
    case 'instance':
      return type.class;
    case 'literal':
    case 'enum':
    case 'union':
    case 'all':
    case 'optional':
    case 'refine':
    case 'json':
    case 'unknown':
    case 'standard':
    case 'token':
    case 'param':
      return undefined;
  }
}

export function isSubclass(child: ClassLike, parent: ClassLike): boolean {
  return child === parent || child.prototype instanceof parent;
}
