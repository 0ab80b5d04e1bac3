// Converters and transformers are code, so only what they declare (`from` and `to`) can be told.
import {
  describeClass,
  resolveType,
  type DescribedField,
  type ObjectDescription,
  type ResolvedType,
  type Transformer,
  type TypeLike,
} from '@mapwright/core';
import { anyOf, type JsonSchema } from '../document/json-schema.js';
import type { FieldRules, Walk } from './view.js';

/** Adds the kinds of input that converters let in, such as the text that becomes a list. */
export function withConverters(
  type: ResolvedType,
  rules: FieldRules,
  walk: Walk,
  describeDeclared: () => JsonSchema,
): JsonSchema {
  if (type.kind === 'union') return describeDeclared();

  const definition = type.kind === 'class' ? describeClass(type.class) : undefined;
  const isNamed = type.kind === 'class' || type.kind === 'token';

  const attached = [...(rules.converters ?? []), ...(definition?.converters ?? [])].filter(
    ({ to }) => to === undefined || overlap(to, type) !== 'none',
  );

  // A global converter for a scalar is a leniency, like casting, and would blur every field.
  const global = walk.builder.settings.converters.filter(
    ({ to }) => isNamed && to !== undefined && overlap(to, type) === 'all',
  );

  const converters = [...attached, ...global];
  const accepts = converters.find((each) => each.accepts !== undefined)?.accepts;

  if (accepts !== undefined) return describeAccepted(accepts, type, walk, describeDeclared);

  const others = converters.flatMap(({ from }) =>
    from === undefined || overlap(from, type) !== 'none' || familyOf(type) === 'null'
      ? []
      : [walk.describe(from)],
  );

  return anyOf([...others, describeDeclared()]);
}

const accepting = new WeakMap<Walk, Set<ResolvedType>>();

/** What a converter accepts may hold the converted type itself, which then means its own form. */
function describeAccepted(
  accepts: TypeLike,
  type: ResolvedType,
  walk: Walk,
  describeDeclared: () => JsonSchema,
): JsonSchema {
  const active = accepting.get(walk) ?? new Set();
  accepting.set(walk, active);

  if (active.has(type)) return describeDeclared();

  active.add(type);
  const schema = walk.describe(accepts);
  active.delete(type);

  return schema;
}

/** A field with the rules of its class that are not for the class itself, and so go to its fields. */
export function withClassRules(
  field: DescribedField,
  type: ResolvedType,
  { converters, transformers }: ObjectDescription,
): DescribedField {
  const isForFields = (aim: TypeLike | undefined): boolean =>
    aim !== undefined && overlap(aim, type) === 'none';

  return {
    ...field,
    converters: [...field.converters, ...converters.filter(({ to }) => isForFields(to))],
    transformers: [...field.transformers, ...transformers.filter(({ from }) => isForFields(from))],
  };
}

const running = new WeakMap<Walk, Set<Transformer>>();

/** Gives what the first transformer that takes every value of the type says that it writes. */
export function withTransformers(
  type: ResolvedType,
  rules: FieldRules,
  walk: Walk,
  describeDeclared: () => JsonSchema,
): JsonSchema {
  const definition = type.kind === 'class' ? describeClass(type.class) : undefined;
  const active = running.get(walk) ?? new Set();
  running.set(walk, active);

  const transformers = [
    ...(rules.transformers ?? []),
    ...(definition?.transformers ?? []),
    // One that takes everything and declares nothing would leave no schema at all.
    ...walk.builder.settings.transformers.filter(({ from }) => from !== undefined),
  ];

  const written: JsonSchema[] = [];

  for (const transformer of transformers) {
    const { from, to } = transformer;
    const taken = from === undefined ? 'all' : overlap(from, type);

    // A transformer's result doesn't meet it again.
    if (taken === 'none' || active.has(transformer)) continue;

    active.add(transformer);
    written.push(to === undefined ? {} : walk.describe(to));
    active.delete(transformer);

    if (taken === 'all') return anyOf(written);
  }

  return anyOf([...written, describeDeclared()]);
}

type Overlap = 'all' | 'some' | 'none';

/** How many values of `type` a rule for `like` meets. The members of a union are asked apart. */
function overlap(like: TypeLike, type: ResolvedType): Overlap {
  const wanted = resolveType(like);

  if (type.kind === 'union') return 'none';
  if (wanted === type) return 'all';

  switch (wanted.kind) {
    case 'union': {
      const overlaps = wanted.members.map((member) => overlap(member, type));

      return overlaps.includes('all')
        ? 'all'
        : (overlaps.find((each) => each !== 'none') ?? 'none');
    }
    case 'class':
      return type.kind === 'class' &&
        (type.class === wanted.class || type.class.prototype instanceof wanted.class)
        ? 'all'
        : 'none';
    case 'unknown':
      return !wanted.objectsOnly || type.kind === 'class' || type.kind === 'shape' ? 'all' : 'none';
    case 'token':
      return 'none';
    case 'optional':
      return overlap(wanted.type, type);
    default: {
      if (familyOf(wanted) !== familyOf(type)) return 'none';

      const isBare = Object.keys(wanted).length === 1;

      return isBare && (wanted.kind !== 'int' || type.kind === 'int') ? 'all' : 'some';
    }
  }
}

/** What a value of the type is at run time. */
function familyOf(type: ResolvedType): string {
  switch (type.kind) {
    case 'int':
      return 'number';
    case 'literal':
    case 'enum':
      return type.values[0] === null ? 'null' : typeof type.values[0];
    case 'tuple':
      return 'list';
    case 'shape':
      return 'record';
    case 'refine':
      return familyOf(resolveType(type.type));
    default:
      return type.kind;
  }
}
