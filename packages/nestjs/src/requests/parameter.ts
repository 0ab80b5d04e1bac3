import { defineClass, DefinitionError, describeObject, t } from '@mapwright/core';
import type { ClassLike, TypeLike } from '@mapwright/core';
import type { RequestPart } from '@mapwright/http';
import type { ArgumentMetadata } from '@nestjs/common';
import { refuseLostFields } from '../migration/mapped-types.js';
import type { Profile } from '../profile.js';

/** What a handler's parameter asks for: a part of the request, or one named value of it. */
export interface Wanted {
  readonly part: RequestPart;
  readonly name?: string | undefined;
  readonly type: TypeLike;
}

/** A parameter that is ready to be mapped. */
export interface Parameter extends Wanted {
  readonly profile: Profile;
  /** The type of the whole part. For a named value, it is a class that holds it as `value`. */
  readonly partType: TypeLike;
  /** For a named value that counts as `{}` when it is absent. */
  readonly emptyWhenAbsent?: boolean;
  /** For a GraphQL argument, whose schema has said whether it may be absent or `null`. */
  readonly passesNullish?: boolean;
}

/** What Nest tells a pipe. Version 12 adds the schema of `@Body({ schema })`. */
export type Reflected = Pick<ArgumentMetadata, 'type'> & {
  readonly data?: unknown;
  readonly metatype?: unknown;
  readonly schema?: unknown;
};

/** The part of a request that each of Nest's decorators reads. */
export const PARTS = { body: 'body', query: 'query', param: 'params' } as const;
const SCALARS: ReadonlySet<unknown> = new Set<unknown>([
  String,
  Number,
  Boolean,
  BigInt,
  Date,
  URL,
]);

/** A parameter whose type was given to its decorator. */
export function declaredParameter(wanted: Wanted, profile: Profile): Parameter {
  const { name, type } = wanted;

  return { ...wanted, profile, partType: name === undefined ? type : holderOf(name, type) };
}

/**
 * A parameter whose type is its annotation, or `undefined` for one that is left to others.
 * `ownPipe` says whether it was given a pipe, which may well check it or make it into its type.
 */
export function reflectedParameter(
  { type: kind, data, metatype }: Reflected,
  profile: Profile,
  ownPipe: 'yes' | 'no' | 'maybe',
): Parameter | undefined {
  if (kind === 'custom' || metatype === Buffer) return undefined;

  const part = PARTS[kind];
  const name = nameIn(data);
  const type = metatype as ClassLike;
  const form = formOf(metatype, profile);

  if (form === undefined) {
    if (isClass(metatype)) refuseLostFields(metatype);

    const { passUnknownClasses, optIn } = profile.options;
    const isExcused = ownPipe !== 'no' || passUnknownClasses === true || optIn === true;

    if (isExcused || (part !== 'body' && !isClass(metatype))) return undefined;

    throw uncheckable(kind, metatype);
  }

  if (name === undefined) return declaredParameter({ part, type }, profile);

  // As in `@Param('id', UserByIdPipe) user: User`, where the class is what the pipe gives.
  if (ownPipe === 'yes' && form !== 'scalar' && part !== 'body') return undefined;

  const partType = holderOf(name, t.optional(type));

  return { part, name, type, profile, partType, emptyWhenAbsent: form === 'fields' };
}

/** A parameter whose type is the Standard Schema of `@Body({ schema })`, which is new in Nest 12. */
export function schemaParameter(
  { type: kind, data, schema }: Reflected,
  profile: Profile,
): Parameter | undefined {
  if (kind === 'custom') return undefined;

  const wanted = { part: PARTS[kind], name: nameIn(data), type: schema as TypeLike };

  return declaredParameter(wanted, profile);
}

export function nameIn(data: unknown): string | undefined {
  return typeof data === 'string' && data !== '' ? data : undefined;
}

/** How the mapper reads an annotation, if it can. */
function formOf(
  metatype: unknown,
  { builder }: Profile,
): 'scalar' | 'fields' | 'built' | undefined {
  if (isScalar(metatype)) return 'scalar';
  if (!isClass(metatype)) return undefined;

  const { fields, constructors, inference, singleValue } = describeObject(metatype, builder);

  if (singleValue || constructors.length > 0 || inference !== undefined) return 'built';

  return fields.length > 0 ? 'fields' : undefined;
}

/** Whether it is a class that Mapwright has been told how to read. */
export function isDeclared(metatype: unknown, profile: Profile): metatype is ClassLike {
  return isClass(metatype) && formOf(metatype, profile) !== undefined;
}

export function isScalar(metatype: unknown): boolean {
  return SCALARS.has(metatype);
}

/** Whether it is an app's class, and not what TypeScript emits for a scalar, an array or an interface. */
export function isClass(metatype: unknown): metatype is ClassLike {
  const isBuiltIn = metatype === Object || metatype === Array || isScalar(metatype);

  return typeof metatype === 'function' && !isBuiltIn;
}

/** As a field, a named value has its name in paths, and is absent by the mapper's own rules. */
function holderOf(key: string, type: TypeLike): ClassLike {
  class Named {}

  defineClass(Named, { fields: { value: { key, type } } });

  return Named;
}

function uncheckable(kind: keyof typeof PARTS, metatype: unknown): DefinitionError {
  const decorator = { body: 'Body', query: 'Query', param: 'Param' }[kind];

  return new DefinitionError(
    `@${decorator}() would go unchecked, since ${causeOf(metatype)} ` +
      'To leave it to other pipes, set passUnknownClasses.',
  );
}

function causeOf(metatype: unknown): string {
  if (isClass(metatype)) return `${metatype.name} has no fields. Declare them with @Field().`;

  if (metatype === Array) {
    return "an array's items can't be reflected. Use @MappedBody(t.list(Item)).";
  }

  return metatype === undefined
    ? 'its type was not emitted. Turn on emitDecoratorMetadata, or use @MappedBody(type).'
    : "an interface or a union can't be reflected. Use a class, or @MappedBody(type).";
}
