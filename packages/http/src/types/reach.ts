import { describeObject, resolveType } from '@mapwright/core';
import type { ClassLike, DescribedField, MapperBuilder } from '@mapwright/core';
import type { ObjectDescription, ResolvedType, TypeLike } from '@mapwright/core';

/** What a type holds, at any depth. */
export interface Reach {
  readonly classes: readonly ClassLike[];
  /** The checks of input, written as `[Class, 'method']`, that need an instance of their class. */
  readonly serviceChecks: readonly (readonly [service: ClassLike, method: string])[];
}

/** A function may give a new type at each level, so they need not run out. */
const MAX_TYPES = 10_000;

/**
 * Lists what a type holds, for an adapter to check at start-up. A read-only field is followed only
 * in `'output'`.
 *
 * @example
 * reachOf(SignUp, http.builderFor('body')).serviceChecks; // [[Accounts, 'isFree']]
 */
export function reachOf(
  root: TypeLike,
  builder: MapperBuilder,
  side: 'input' | 'output' = 'input',
): Reach {
  const types = new Set([resolveType(root)]);
  const classes = new Set<ClassLike>();
  const checks: ObjectDescription['checks'][number][] = [];

  for (const type of types) {
    if (types.size > MAX_TYPES) break;

    const inside = typesInside(type);

    // The forms of a generic class differ only in their arguments, which are followed anyway.
    if (type.kind === 'class' ? !classes.has(type.class) : type.kind === 'token') {
      const description = describeObject(type, builder);
      const fields = fieldsOf(description).filter(({ readOnly }) => side === 'output' || !readOnly);

      if (type.kind === 'class') classes.add(type.class);

      checks.push(...description.checks, ...fields.flatMap((field) => field.checks));
      inside.push(...fields.map((field) => field.type), ...(description.inference?.classes ?? []));
    }

    for (const each of inside) types.add(resolveType(each));
  }

  const serviceChecks = checks.flatMap(({ callback }) =>
    typeof callback === 'function' || callback[1] in callback[0] ? [] : [callback],
  );

  return { classes: [...classes], serviceChecks };
}

function fieldsOf({ fields, constructors, inference }: ObjectDescription): DescribedField[] {
  const functions = inference === undefined ? constructors : [...constructors, inference];

  return [...fields, ...functions.flatMap(({ parameters }) => parameters)];
}

function typesInside(type: ResolvedType): TypeLike[] {
  switch (type.kind) {
    case 'optional':
    case 'refine':
      return [type.type];
    case 'list':
    case 'set':
      return [type.item];
    case 'tuple':
      return [...type.items];
    case 'record':
    case 'map':
      return [type.key, type.value];
    case 'union':
    case 'all':
      return [...type.members];
    case 'shape':
      return [...type.fields.map((field) => field.type), ...(type.rest ? [type.rest] : [])];
    case 'class':
      return Object.values(type.typeArguments);
    default:
      return [];
  }
}
