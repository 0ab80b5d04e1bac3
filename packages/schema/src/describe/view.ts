import type { FieldDefinition, MapperBuilder, ResolvedType, TypeLike } from '@mapwright/core';
import type { Annotate, ClassAnnotations } from '../document/annotations.js';
import type { Definitions } from '../document/definitions.js';
import type { JsonSchema } from '../document/json-schema.js';

/** The side of a type that is being described. */
export interface View {
  /** What the mapper reads, what the normalizer writes, or what the mapper returns. */
  readonly io: 'input' | 'output' | 'mapped';
  readonly builder: MapperBuilder;
  readonly groups: readonly string[];
  readonly annotate?: Annotate | undefined;
}

/** What the field that holds a value has attached to it. */
export type FieldRules = Partial<
  Pick<FieldDefinition, 'converters' | 'keyConverters' | 'transformers'>
>;

/** One walk over a type. */
export interface Walk extends View {
  readonly definitions: Definitions;
  readonly describe: (type: TypeLike, rules?: FieldRules) => JsonSchema;
  /** The types whose fields are being described: one, or the members of an intersection. */
  readonly owners?: readonly ResolvedType[];
}

export function annotationsOf(type: ResolvedType, { annotate }: View): ClassAnnotations {
  return (type.kind === 'class' ? annotate?.(type.class) : undefined) ?? {};
}

/** The side of a type, where there are only two. */
export function sideOf({ io }: View): 'input' | 'output' {
  return io === 'input' ? io : 'output';
}

/** Whether two lists hold the same rules, in the same order. */
export function areSame(first: readonly unknown[], second: readonly unknown[]): boolean {
  return first.length === second.length && first.every((each, index) => each === second[index]);
}
