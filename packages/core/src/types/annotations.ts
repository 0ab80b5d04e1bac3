// Annotations ride on a `lazy` node, which `resolveType` erases. So they never change how a type is
// validated or serialized, and whoever wants them reads the type as it was written.
import { DefinitionError } from '../messages/definition-error.js';
import { isPlainObject } from '../values/objects.js';
import type { Annotations, TypeLike, TypeNode } from './model.js';
import { node } from './nodes.js';
import { presentType, resolveType } from './resolve.js';
import { toType } from './to-type.js';

export function annotated(type: TypeNode, annotations: Annotations | undefined): TypeNode {
  return annotations === undefined
    ? type
    : node({ kind: 'lazy', resolve: () => type, annotations });
}

/**
 * Returns what `t.annotate` says of a type's values, the outermost annotation first. It looks through
 * `optional`, `nullable`, `refine` and intersections, but not into the members of a wider union.
 *
 * @example
 * annotationsOf(t.optional(t.annotate(t.int(), { label: 'Age' }))); // [{ label: 'Age' }]
 */
export function annotationsOf(like: TypeLike): Annotations[] {
  const type = toType(like);

  // Throws for a type that is a member of itself, which would never end here.
  resolveType(type);

  if (type.kind === 'lazy') {
    return [...(type.annotations ? [type.annotations] : []), ...annotationsOf(type.resolve())];
  }

  if (type.kind === 'optional' || type.kind === 'refine') return annotationsOf(type.type);
  if (type.kind === 'all') return type.members.flatMap(annotationsOf);
  if (type.kind !== 'union') return [];

  const [only, second] = type.members.filter((member) => !isNull(member));

  return only !== undefined && second === undefined ? annotationsOf(only) : [];
}

function isNull(member: TypeNode): boolean {
  const type = presentType(member);

  return type.kind === 'literal' && type.values.every((each) => each === null);
}

/** The compiler checks these only in an object literal, and a wrong one would break a message. */
export function refuseMistakenWording({ label, messages }: Annotations): void {
  const templates: unknown[] = isPlainObject(messages) ? Object.values(messages) : [messages];

  if (label !== undefined && typeof label !== 'string') {
    throw new DefinitionError(`"label" must be text, not ${typeof label}.`);
  }

  if (templates.some((each) => each !== undefined && typeof each !== 'string')) {
    throw new DefinitionError('"messages" must be a template, or an object of templates by code.');
  }
}
