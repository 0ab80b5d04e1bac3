import { annotated } from './annotations.js';
import { mapChildren } from './children.js';
import type { TypeNode } from './model.js';
import { node } from './nodes.js';
import { resolveType } from './resolve.js';

/**
 * Returns a type that stays absent where the given one would get its default. It keeps the type's
 * annotations, and the defaults of what the type holds.
 *
 * @example
 * withoutDefault(field.type);
 */
export function withoutDefault(type: TypeNode): TypeNode {
  if (resolveType(type).kind !== 'optional') return type;
  if (type.kind === 'lazy') return annotated(withoutDefault(type.resolve()), type.annotations);

  return type.kind === 'optional'
    ? node({ kind: 'optional', type: withoutDefault(type.type) })
    : mapChildren(type, withoutDefault);
}
