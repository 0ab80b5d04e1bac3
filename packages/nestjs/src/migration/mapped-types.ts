// Nest's `PartialType` and its kin copy only class-validator's rules, so they lose Mapwright's fields.
import { DefinitionError, describeClass, type ClassLike } from '@mapwright/core';
import { isDerivedByNest, sourcesOf } from '../internals/mapped-types.js';
import { validationsOf } from './old-rules.js';

const FIX = 'Import that function from @mapwright/decorators.';

/** For a class that has fields of its own. */
export function refuseNestParent(target: ClassLike): void {
  if (!isDerivedByNest(target)) return;

  throw new DefinitionError(
    `${target.name} has fields, and is derived by Nest's PartialType or its kin, which pass none on. ${FIX}`,
  );
}

/** For a class that has no fields, and so would be left to class-validator or go unchecked. */
export function refuseLostFields(target: ClassLike): void {
  if (!isDerivedByNest(target)) return;

  const sources = sourcesOf(target);
  const declared = sources.find((source) => (describeClass(source)?.fields.length ?? 0) > 0);

  if (declared !== undefined) {
    throw new DefinitionError(
      `${target.name} is derived from ${declared.name} by Nest's PartialType or its kin, which pass none ` +
        `of its fields on, so they would go unchecked. ${FIX} In GraphQL, keep this class for the ` +
        'schema, as in @Args(name, { type }), and annotate the parameter with the other.',
    );
  }

  if (sources.length === 0 && validationsOf(target).length === 0) {
    throw new DefinitionError(
      `${target.name} is derived by Nest's PartialType or its kin, has no rules, and its source can't be ` +
        `made without arguments, so nothing shows whether that has fields. ${FIX}`,
    );
  }
}
