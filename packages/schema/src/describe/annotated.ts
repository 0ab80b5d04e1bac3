// What `t.annotate` adds to a schema. `resolveType` erases it, so this reads types as they were written.
import {
  dateFormat,
  resolveType,
  type Annotations,
  type TypeLike,
  type TypeNode,
} from '@mapwright/core';
import { membersOf, writtenType } from '@mapwright/core/kit';
import { changeRefs } from '../document/definitions.js';
import { compact, type JsonSchema } from '../document/json-schema.js';
import { toData } from './defaults.js';
import { areSame, sideOf, type FieldRules, type Walk } from './view.js';

/**
 * Resolves a type, unless that would erase an annotation. The result is `lazy` only if it is itself
 * annotated. Intersected shapes are merged, so only the annotations inside their fields remain.
 */
export function withAnnotations(like: TypeLike): TypeNode {
  const resolved = resolveType(like);
  const type = writtenType(like);

  if (type.kind === 'lazy') return type.annotations ? type : withAnnotations(type.resolve());

  return holdsAnnotations(type) ? type : resolved;
}

function holdsAnnotations(type: TypeNode): boolean {
  if (type.kind === 'lazy')
    return type.annotations !== undefined || holdsAnnotations(type.resolve());
  if (type.kind === 'union') return type.members.some(holdsAnnotations);

  return (type.kind === 'optional' || type.kind === 'refine') && holdsAnnotations(type.type);
}

/** The keywords of a field's options or a type's annotations. */
export function annotationKeywords(
  { description, example, deprecated }: Annotations,
  writeDate: (date: Date) => unknown,
): JsonSchema {
  const data = toData(example, writeDate);

  return compact({
    description,
    examples: data === undefined ? undefined : [data],
    deprecated: deprecated ? true : undefined,
  });
}

/** Writes a date as a type takes it, or on the way out as the normalizer does. */
export function dateWriterOf(type: TypeLike, { io, builder }: Walk): (date: Date) => unknown {
  const date = membersOf(type).find((member) => member.kind === 'date');
  const [format = 'iso'] = io === 'input' ? (date?.formats ?? builder.supportedDateFormats()) : [];

  return dateFormat(format).format;
}

const SCALARS = ['string', 'int', 'number', 'boolean', 'literal', 'enum', 'date'];

interface Named {
  readonly rules: readonly unknown[];
  readonly ref: string;
}

export function annotatedDescriber(
  walk: Walk,
): (type: TypeNode<'lazy'>, rules: FieldRules) => JsonSchema {
  const { definitions } = walk;
  const named = new Map<TypeNode, Named[]>();

  function describeNamed(type: TypeNode<'lazy'>, name: string, rules: FieldRules): string {
    const { converters = [], keyConverters = [], transformers = [] } = rules;
    const reaching = [...converters, ...keyConverters, ...transformers];
    const known = named.get(type) ?? [];
    const earlier = known.find((each) => areSame(each.rules, reaching));

    if (earlier !== undefined) return earlier.ref;

    // Reserved first, so that a recursive type refers to it.
    const ref = definitions.reserve(name, sideOf(walk));

    named.set(type, [...known, { rules: reaching, ref }]);
    definitions.define(ref, describeInline(type, rules));

    return ref;
  }

  function describeInline(type: TypeNode<'lazy'>, rules: FieldRules): JsonSchema {
    const keywords = annotationKeywords(type.annotations ?? {}, dateWriterOf(type, walk));

    return { ...walk.describe(type.resolve(), rules), ...keywords };
  }

  /** A field's converter or transformer may make something else of a scalar than its name stands for. */
  function isChanged(type: TypeNode<'lazy'>, rules: FieldRules): boolean {
    // Each call may reserve new positions for the definitions that it refers to.
    const textOf = (given: FieldRules): string =>
      JSON.stringify(changeRefs(describeInline(type, given), () => ''));

    return (
      membersOf(type).every((member) => SCALARS.includes(member.kind)) &&
      textOf(rules) !== textOf({})
    );
  }

  return (type, rules) => {
    const name = type.annotations?.name;

    return name === undefined || isChanged(type, rules)
      ? describeInline(type, rules)
      : { $ref: describeNamed(type, name, rules) };
  };
}
