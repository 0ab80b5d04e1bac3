import {
  defineClass,
  MapperBuilder,
  type ClassDeclaration,
  type Mapper,
  type MappingError,
  type TypeLike,
} from '@mapwright/core';

export const builder = new MapperBuilder();
export const strict = builder.mapper();
export const casting = builder.allowScalarValueCasting().mapper();

export function errorOf(type: TypeLike, source: unknown, mapper: Mapper = strict): MappingError {
  const { error } = mapper.tryMap(type, source);

  if (error === undefined) throw new Error('The source mapped.');

  return error;
}

/** Each fault as `path code`, or as its code alone at the root. */
export function codes({ messages }: MappingError): string[] {
  return messages.map(({ path, code }) => `${path} ${code}`.trim());
}

export function faultsOf(type: TypeLike, source: unknown, mapper: Mapper = strict): string[] {
  return codes(errorOf(type, source, mapper));
}

/** A new class with no members of its own. */
export function declare(
  name: string,
  declaration: ClassDeclaration,
): new () => Record<string, unknown> {
  const target = Object.defineProperty(class {}, 'name', { value: name });
  defineClass(target, declaration);

  return target as new () => Record<string, unknown>;
}
