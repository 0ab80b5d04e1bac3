export { Check, Required, UniqueCallback, type CheckCallback } from './checks.js';
export { SingleValue, TypeArguments } from './classes.js';
export { Constructor, type ConstructorDecorator } from './constructor.js';
export {
  ArrayToList,
  CastToBool,
  CastToFloat,
  CastToInt,
  CastToString,
  DateTimeFormat,
  Explode,
  JsonDecode,
  LowerCase,
  Trim,
  UpperCase,
} from './converters.js';
export {
  IntersectionType,
  OmitType,
  PartialType,
  PickType,
  type DeepPartial,
} from './derived/mapped-types.js';
export { Field, type FieldDecorator, type Ref } from './field.js';
export { CamelCaseKeys, RenameKeys } from './keys.js';
export { Convert, ConvertKeys, Transform } from './rules.js';
export { RequiredIf, SameAs } from './siblings.js';
export type { Decorator } from './target.js';
