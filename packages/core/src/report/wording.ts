// The labels and messages that a field or a type declares for its errors.
import { annotationsOf } from '../types/annotations.js';
import type { Annotations, TypeKind, TypeNode } from '../types/model.js';
import { flatMembersOf } from '../types/resolve.js';
import { getOwn } from '../values/objects.js';

const OBJECT_KINDS: readonly TypeKind[] = ['class', 'shape', 'token', 'record', 'map', 'standard'];

export interface Wording {
  readonly label: string | undefined;
  /** Returns the template that replaces the body of an error, if one is declared. */
  readonly bodyFor: (code: string) => string | undefined;
}

/** `undefined` where nothing is declared. A field's own options win over its type's annotations. */
export function wordingOf(
  type: TypeNode,
  field: Pick<Annotations, 'label' | 'messages'> = {},
): Wording | undefined {
  const layers = [field, ...annotationsOf(type)];
  const label = layers.find((each) => each.label !== undefined)?.label;
  const templates = layers.flatMap(({ messages }) => messages ?? []);

  if (label === undefined && templates.length === 0) return undefined;

  return {
    label,
    bodyFor: (code) =>
      templates
        .map((each) =>
          typeof each === 'string' ? each : (getOwn(each, code) as string | undefined),
        )
        .find((body) => body !== undefined),
  };
}

/** Whether a type is one whose errors may be about an object as a whole, as a class's checks are. */
export function holdsObjects(type: TypeNode): boolean {
  return flatMembersOf(type).some(({ kind }) => OBJECT_KINDS.includes(kind));
}
