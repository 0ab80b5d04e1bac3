import { DefinitionError, t, type ClassLike, type TypeLike } from '@mapwright/core';
import { inputFieldsOf, schemaTypesOf } from '../internals/graphql.js';
import type { Argument, Handler } from '../internals/handlers.js';
import { refuseLostFields } from '../migration/mapped-types.js';
import { profileWith, type Profile } from '../profile.js';
import { declaredParameter, isClass, isDeclared, nameIn } from '../requests/parameter.js';
import type { Parameter } from '../requests/parameter.js';

const DROPS_UNKNOWN_KEYS = { whitelist: true, forbidNonWhitelisted: false };

const profiles = new WeakMap<Profile, Profile>();

/** The schema names a resolver's arguments, so `keyCase` must not. */
export function graphqlProfile(profile: Profile): Profile {
  if (profile.builder.settings.keyConverters.length === 0) return profile;

  const made =
    profiles.get(profile) ??
    profileWith(profile, { builder: profile.builder.withoutKeyConverters() });

  profiles.set(profile, made);

  return made;
}

/** An argument whose class has fields. The schema has already checked the others. */
export function graphqlParameter(
  { index, type: kind, data, metatype }: Argument,
  { controller, method, parameters }: Handler,
  profile: Profile,
): Parameter | undefined {
  if (kind !== 'body') return undefined;

  const inSchema = schemaTypesOf(controller, method).get(index);
  const { item, depth } = isClass(metatype) || !inSchema ? { item: metatype, depth: 0 } : inSchema;

  if (!isDeclared(item, profile)) {
    if (isClass(item)) refuseDeclaredInside(item, profile);

    return undefined;
  }

  const name = nameIn(data);

  if (name !== undefined) {
    const parameter = declaredParameter({ part: 'body', name, type: listOf(item, depth) }, profile);

    return { ...parameter, passesNullish: true };
  }

  // `@Args()` gets all of the field's arguments, and so also those that its siblings declare.
  const hasSiblings = parameters.some((each) => each.type === 'body' && each.index !== index);

  return declaredParameter(
    { part: 'body', type: item },
    hasSiblings ? profileWith(profile, DROPS_UNKNOWN_KEYS) : profile,
  );
}

/** The schema has refused any `null` that it doesn't allow. */
function listOf(item: TypeLike, depth: number): TypeLike {
  return depth === 0 ? item : t.list(t.nullable(listOf(item, depth - 1)));
}

/** Nothing would validate a class with fields inside an input that has none. */
function refuseDeclaredInside(root: ClassLike, profile: Profile): void {
  const inputs = new Set([root]);

  for (const input of inputs) {
    refuseLostFields(input);

    for (const [name, item] of inputFieldsOf(input)) {
      if (isDeclared(item, profile)) {
        throw new DefinitionError(
          `${input.name} has no fields, so ${input.name}.${name} would not be checked as ${item.name}. ` +
            `Declare the fields of ${input.name} with Mapwright's @Field too.`,
        );
      }

      if (isClass(item)) inputs.add(item);
    }
  }
}
