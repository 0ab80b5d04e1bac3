// Nest's `PartialType` and its kin copy only class-validator's rules, so they lose Mapwright's fields.
import { DefinitionError, type ClassLike } from '@mapwright/core';
import { Logger } from '@nestjs/common';
import { lineageOf, validationsOf } from './old-rules.js';

const MEND = 'Import that function from @mapwright/decorators.';

/** For a class that has fields of its own. */
export function refuseNestParent(target: ClassLike): void {
  if (!isDerivedByNest(target)) return;

  throw new DefinitionError(
    `${target.name} has fields, and is derived by Nest's PartialType or its kin, which pass none on. ${MEND}`,
  );
}

/** Only a warning, since a class derived from a moved one looks just like one from an empty class. */
export function warnOfNestParent(target: ClassLike): void {
  if (!isDerivedByNest(target) || validationsOf(target).length > 0) return;

  new Logger('Mapwright').warn(
    `${target.name} is derived by Nest's PartialType or its kin, and has no rules. If its source has moved to @Field, its fields are lost. ${MEND}`,
  );
}

/** Their classes have no mark, but each constructor calls this function. */
function isDerivedByNest(target: ClassLike): boolean {
  return lineageOf(target).some((each) =>
    Function.prototype.toString.call(each).includes('inheritPropertyInitializers'),
  );
}
