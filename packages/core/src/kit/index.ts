// The decisions that plugins share with the mapper. Each export is a promise for good: add few.
export { needsService } from '../checks/services.js';
export { inputFields, outputFields } from '../classes/field-lists.js';
export { compileFunction } from '../codegen/compile-function.js';
export { HiddenCopies } from '../copies/hidden-copies.js';
export { dayOf } from '../dates/days.js';
export { brandError } from '../messages/brand.js';
export { toInputError } from '../messages/input-error.js';
export { warnOfUnknownOptions } from '../messages/unknown-options.js';
export { annotationsOf } from '../types/annotations.js';
export { childrenOf } from '../types/children.js';
export { withoutDefault } from '../types/defaults.js';
export { membersOf } from '../types/resolve.js';
export { toType as writtenType } from '../types/to-type.js';
export { plainDecimal } from '../values/decimals.js';
export { copyData, isPlainObject, setOwn } from '../values/objects.js';
export { appliesTo, rulesForItems } from './rules.js';
