import { DefinitionError, signatureOf, type ResolvedType, type TypeLike } from '@mapwright/core';
import { rulesForItems } from '@mapwright/core/kit';
import type { Definitions } from '../document/definitions.js';
import { anyOf, type JsonSchema } from '../document/json-schema.js';
import { annotatedDescriber, withAnnotations } from './annotated.js';
import { describeList, describeRecord, describeTuple } from './collections.js';
import { describeForeign } from './foreign.js';
import { describeIntersection } from './intersections.js';
import { describeConstructors, describeInput, describeOutput } from './objects.js';
import { describeWithClassRules, withConverters, withTransformers } from './rules.js';
import { describeScalar } from './scalars.js';
import { annotationsOf, areSame, sideOf, type FieldRules, type View, type Walk } from './view.js';

/** A type that is being described, or that has a definition. */
interface Visit {
  /** The rules that it was described under. */
  readonly rules: readonly unknown[];
  ref: string | undefined;
}

export function createWalk(view: View, definitions: Definitions): Walk {
  const named = new Map<ResolvedType, Visit[]>();
  const walk: Walk = { ...view, definitions, describe };
  const describeAnnotated = annotatedDescriber(walk);
  /** The types without a name that are being described, since the innermost class. */
  let open = new Map<ResolvedType, Visit[]>();

  function describe(like: TypeLike, rules: FieldRules = {}): JsonSchema {
    const type = withAnnotations(like);

    if (type.kind === 'lazy') return describeAnnotated(type, rules);

    // These only pass the value on, so the field's rules meet what is inside.
    if (type.kind === 'optional' || type.kind === 'refine') return describe(type.type, rules);

    if (view.io === 'mapped') return describeOnce(type, {});

    const withRules = view.io === 'input' ? withConverters : withTransformers;

    return withRules(type, rules, walk, () => describeOnce(type, rules));
  }

  /** A class gets a definition, and so does any other type that is met again inside itself. */
  function describeOnce(type: Unwrapped, rules: FieldRules): JsonSchema {
    const { converters = [], keyConverters = [], transformers = [] } = rules;
    const isNamed = type.kind === 'class' || type.kind === 'token';
    const reaching = isNamed ? keyConverters : [...converters, ...keyConverters, ...transformers];
    const visits = isNamed ? named : open;
    const known = visits.get(type) ?? [];
    const earlier = known.find((each) => areSame(each.rules, reaching));
    const reserve = (): string => definitions.reserve(nameOf(type, view), sideOf(view));

    if (earlier !== undefined) return { $ref: (earlier.ref ??= reserve()) };

    const visit: Visit = { rules: reaching, ref: isNamed ? reserve() : undefined };
    const outer = open;

    visits.set(type, [...known, visit]);

    // The class's own definition ends any recursion through it, so no other type needs one.
    if (isNamed) open = new Map();

    const schema = describeKind(type, rules, walk);

    open = outer;

    if (!isNamed) open.set(type, known);
    if (visit.ref === undefined) return schema;

    definitions.define(visit.ref, schema);

    return { $ref: visit.ref };
  }

  return walk;
}

type Unwrapped = Exclude<ResolvedType, { kind: 'optional' | 'refine' }>;

function describeKind(type: Unwrapped, rules: FieldRules, walk: Walk): JsonSchema {
  const description = describeWithClassRules(type, rules, walk);

  if (type.kind === 'class' || type.kind === 'shape' || type.kind === 'token') {
    const describeSide = walk.io === 'input' ? describeInput : describeOutput;

    return {
      ...describeSide(type, description, { ...walk, owners: [type] }),
      ...annotationsOf(type, walk).keywords,
    };
  }

  // A builder may give constructors to any type.
  return walk.io === 'input'
    ? describeConstructors(description, () => describeBuiltIn(type, rules, walk), walk)
    : describeBuiltIn(type, rules, walk);
}

function describeBuiltIn(
  type: Exclude<Unwrapped, { kind: 'class' | 'shape' | 'token' }>,
  rules: FieldRules,
  walk: Walk,
): JsonSchema {
  const describeItem = (item: TypeLike): JsonSchema =>
    walk.describe(item, rulesForItems(rules, type, walk.builder));

  switch (type.kind) {
    case 'list':
    case 'set':
      return describeList(type, describeItem, walk);
    case 'tuple':
      return describeTuple(type, describeItem, walk);
    case 'record':
    case 'map':
      return describeRecord(type, describeItem);
    case 'union':
      return anyOf(type.members.map((member) => walk.describe(member, rules)));
    case 'all':
      return describeIntersection(type, rules, walk);
    case 'standard':
      return describeForeign(type.schema, walk);
    case 'param':
      throw new DefinitionError(
        `The type parameter ${type.name} is not bound. Use t.of(TheClass, { ${type.name}: … }).`,
      );
    case 'string':
    case 'int':
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'literal':
    case 'enum':
    case 'date':
    case 'url':
    case 'instance':
    case 'json':
    case 'unknown':
      return describeScalar(type, walk);
  }
}

/** `Page<User>` is `PageOfUser`. */
function nameOf(type: ResolvedType, view: View): string {
  if (type.kind === 'token') return type.name;
  if (type.kind !== 'class') return 'Recursive';

  const { name = type.class.name } = annotationsOf(type, view);
  const words = Object.values(type.typeArguments).flatMap(
    (each) => signatureOf(each).match(/\w+/g) ?? [],
  );
  const capitalised = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1));

  return words.length === 0 ? name : `${name}Of${capitalised.join('')}`;
}
