import { describeClass, describeObject, MapperBuilder } from '@mapwright/core';
import type { ClassLike, ResolvedType, TypeLike } from '@mapwright/core';
import { membersOf, outputFields } from '@mapwright/core/kit';
import type { NormalizeOptions } from '@mapwright/normalizer';

/** A builder only spells keys, and properties are looked up by name. */
const BUILDER = new MapperBuilder();

/**
 * Whether a property of a result is sent, as far as its type or its class tells. The getter of one
 * that isn't may be a lazy relation's, which runs a query.
 */
export function isSent(
  result: object,
  name: string,
  { as, groups }: Pick<NormalizeOptions, 'as' | 'groups'>,
): boolean {
  const type = as ?? declaredClassOf(result);
  const descriptions = objectsOf(type).map((each) => describeObject(each, BUILDER));
  const field = outputFields(...descriptions).find((each) => each.name === name);

  if (field === undefined) {
    return descriptions.length === 0 || descriptions.some(({ rest }) => rest !== undefined);
  }

  return !field.secret && (field.outputGroups?.some((each) => groups?.includes(each)) ?? true);
}

function declaredClassOf(result: object): ClassLike | undefined {
  const { constructor } = Object(Reflect.getPrototypeOf(result)) as { constructor: ClassLike };

  return describeClass(constructor)?.fields.length ? constructor : undefined;
}

function objectsOf(type: TypeLike | undefined): ResolvedType[] {
  return (type === undefined ? [] : membersOf(type)).flatMap((member) => {
    if (member.kind === 'all') return member.members.flatMap(objectsOf);

    return member.kind === 'class' || member.kind === 'shape' ? [member] : [];
  });
}
