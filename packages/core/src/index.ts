export type {
  ArgumentsOf,
  ClassDeclaration,
  ConstructorDeclaration,
  FieldDeclaration,
  FieldOptions,
  Parameter,
} from './classes/declaration.js';
export { defineClass } from './classes/define.js';
export { describeClass, type ClassDefinition } from './classes/describe-class.js';
export {
  describeObject,
  type DescribedField,
  type DescribedFunction,
  type ObjectDescription,
} from './classes/describe-object.js';
export type { FieldDefinition } from './classes/fields.js';
export { initialValues } from './classes/initial-values.js';
export { dateFormat, type DateFormat } from './dates/format.js';
export { MapperBuilder, type MapperPlugin } from './mapper/builder.js';
export { Mapper, type MapResult } from './mapper/mapper.js';
export type { MapOptions } from './settings/options.js';
export type { MapperSettings } from './settings/settings.js';
export { isMappingSource, SOURCE, type MappingSource, type Origin } from './settings/source.js';
export type { MessageCode, MessageParameters, ValueKind } from './messages/codes.js';
export { DefinitionError } from './messages/definition-error.js';
export type { ErrorNode } from './messages/error-node.js';
export { InputError, type InputErrorOptions } from './messages/input-error.js';
export { MappingError } from './messages/mapping-error.js';
export { NodeMessage, type MessageSite, type MessageText } from './messages/node-message.js';
export type { Location, PathKey } from './messages/path.js';
export { anyKeyCase, keyCase } from './mapper/key-case.js';
export type {
  Check,
  CheckFunction,
  Converter,
  KeyConverter,
  Transformer,
} from './plugins/points.js';
export { signatureOf } from './signature/print.js';
export { t } from './types/builders.js';
export type { Infer } from './types/infer.js';
export type {
  Annotations,
  ClassLike,
  JsonValue,
  LiteralValue,
  ResolvedType,
  Type,
  TypeLike,
  TypeNode,
} from './types/model.js';
export { resolveType } from './types/resolve.js';
export type { StandardSchema } from './types/standard-schema.js';
