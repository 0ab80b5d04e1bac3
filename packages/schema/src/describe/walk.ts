import {
  DefinitionError,
  describeObject,
  resolveType,
  signatureOf,
  type DescribedField,
  type ObjectDescription,
  type ResolvedType,
  type TypeLike,
} from '@mapwright/core';
import type { Definitions } from '../document/definitions.js';
import { anyOf, type JsonSchema } from '../document/json-schema.js';
import { describeList, describeRecord, describeTuple } from './collections.js';
import { describeForeign } from './foreign.js';
import { describeIntersection } from './intersections.js';
import { describeConstructors, describeInput, describeOutput } from './objects.js';
import { withClassRules, withConverters, withTransformers } from './rules.js';
import { describeScalar } from './scalars.js';
import type { FieldRules, View, Walk } from './view.js';

/** A type that is being described, or that has a definition. */
interface Visit {
  readonly keyConverters: readonly unknown[];
  ref: string | undefined;
}

export function createWalk(view: View, definitions: Definitions): Walk {
  const visits = new Map<ResolvedType, Set<Visit>>();
  const walk: Walk = { ...view, definitions, describe };
  const withRules = view.io === 'input' ? withConverters : withTransformers;

  function describe(like: TypeLike, rules: FieldRules = {}): JsonSchema {
    const type = resolveType(like);

    // These only pass the value on, so the field's rules meet what is inside.
    if (type.kind === 'optional' || type.kind === 'refine') return describe(type.type, rules);

    return withRules(type, rules, walk, () => describeOnce(type, rules));
  }

  /** A class gets a definition, and so does any other type that is met again inside itself. */
  function describeOnce(type: Unwrapped, rules: FieldRules): JsonSchema {
    const { keyConverters = [] } = rules;
    const known = visits.get(type) ?? new Set();
    const reserve = (): string => definitions.reserve(nameOf(type), view.io);

    for (const visit of known) {
      if (areSame(visit.keyConverters, keyConverters)) return { $ref: (visit.ref ??= reserve()) };
    }

    const isNamed = type.kind === 'class' || type.kind === 'token';
    const visit: Visit = { keyConverters, ref: isNamed ? reserve() : undefined };
    visits.set(type, known.add(visit));

    const schema = describeKind(type, rules, walk);

    if (visit.ref === undefined) {
      known.delete(visit);

      return schema;
    }

    definitions.define(visit.ref, schema);

    return { $ref: visit.ref };
  }

  return walk;
}

type Unwrapped = Exclude<ResolvedType, { kind: 'optional' | 'refine' }>;

function describeKind(type: Unwrapped, rules: FieldRules, walk: Walk): JsonSchema {
  const description = objectOf(type, rules, walk);

  if (type.kind === 'class' || type.kind === 'shape' || type.kind === 'token') {
    return (walk.io === 'input' ? describeInput : describeOutput)(type, description, walk);
  }

  // A builder may give constructors to any type.
  return walk.io === 'input'
    ? describeConstructors(description, () => describeBuiltIn(type, rules, walk), walk)
    : describeBuiltIn(type, rules, walk);
}

function objectOf(type: Unwrapped, rules: FieldRules, walk: Walk): ObjectDescription {
  const description = describeObject(type, walk.builder, rules.keyConverters);
  const complete = (field: DescribedField): DescribedField =>
    withClassRules(field, type, description);

  return {
    ...description,
    fields: description.fields.map(complete),
    constructors: description.constructors.map((each) => ({
      ...each,
      parameters: each.parameters.map(complete),
    })),
  };
}

function describeBuiltIn(
  type: Exclude<Unwrapped, { kind: 'class' | 'shape' | 'token' }>,
  rules: FieldRules,
  walk: Walk,
): JsonSchema {
  const describeItem = (item: TypeLike): JsonSchema => walk.describe(item);

  switch (type.kind) {
    case 'list':
    case 'set':
      return describeList(type, describeItem);
    case 'tuple':
      return describeTuple(type, describeItem);
    case 'record':
    case 'map':
      return describeRecord(type, describeItem, walk);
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
    default:
      return describeScalar(type, walk);
  }
}

/** `Page<User>` is `PageOfUser`. */
function nameOf(type: ResolvedType): string {
  if (type.kind === 'token') return type.name;
  if (type.kind !== 'class') return 'Recursive';

  const words = Object.values(type.typeArguments).flatMap(
    (each) => signatureOf(each).match(/\w+/g) ?? [],
  );
  const capitalised = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1));

  return words.length === 0 ? type.class.name : `${type.class.name}Of${capitalised.join('')}`;
}

function areSame(first: readonly unknown[], second: readonly unknown[]): boolean {
  return first.length === second.length && first.every((each, index) => each === second[index]);
}
