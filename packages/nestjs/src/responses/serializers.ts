import { DefinitionError, describeClass, resolveType, type ClassLike } from '@mapwright/core';
import { createHttpBinding, type HttpBinding } from '@mapwright/http';
import { createNormalizer } from '@mapwright/normalizer';
import { refuseHalfMovedOutput } from '../migration/half-moved.js';
import { hasOutputRules } from '../migration/old-rules.js';
import type { Profile } from '../profile.js';

/**
 * Which instances of classes without fields are refused where only Mapwright can serialize them: in a
 * stream, or inside a class with fields. Their `@Exclude()` properties would go out from there.
 */
export type Refusal = 'none' | 'with rules' | 'all';

const serializers = new WeakMap<Profile, Map<Refusal, HttpBinding>>();

export function serializerOf(profile: Profile, refusal: Refusal): HttpBinding {
  if (refusal === 'none') return profile.http;

  const known = serializers.get(profile) ?? new Map<Refusal, HttpBinding>();
  const { builder } = profile;
  const checkClass = (target: ClassLike): void => refuseLostRules(target, refusal);
  const serializer =
    known.get(refusal) ??
    createHttpBinding({ builder, normalizer: createNormalizer(builder, { checkClass }) });

  serializers.set(profile, known.set(refusal, serializer));

  return serializer;
}

function refuseLostRules(target: ClassLike, refusal: Refusal): void {
  // No route names the class of a result that isn't projected, so start-up never saw it.
  if (describeClass(target) !== undefined) {
    refuseHalfMovedOutput(target);
  } else if (refusal === 'all' || hasOutputRules(target)) {
    throw new DefinitionError(
      `${target.name} has no fields, and class-transformer can't reach it in a stream or in a class ` +
        'that has. Declare its fields, or use @Responds(type).',
    );
  }
}

/** What a builder's transformers may take of a result. */
export interface Transformed {
  /** Whether one may take a scalar, a date, a list or a plain object. */
  readonly plainData: boolean;
  readonly classes: readonly ClassLike[];
}

export function transformedBy({ builder }: Profile): Transformed {
  const types = builder.settings.transformers.map(({ from }) => from && resolveType(from));
  const classes = types.flatMap((type) => (type && type.kind === 'class' ? [type.class] : []));

  return { plainData: classes.length < types.length, classes };
}
