// The decisions that plugins share with the mapper. Each export is a promise for good: add few.
export { needsService } from '../checks/services.js';
export { inputFields, outputFields } from '../classes/field-lists.js';
export { compileFunction } from '../codegen/compile-function.js';
export { HiddenCopies } from '../copies/hidden-copies.js';
export { brandError } from '../messages/brand.js';
export { toInputError } from '../messages/input-error.js';
export { childrenOf } from '../types/children.js';
export { membersOf } from '../types/resolve.js';
export { copyData, isPlainObject, setOwn } from '../values/objects.js';
export { appliesTo, rulesForItems } from './rules.js';
