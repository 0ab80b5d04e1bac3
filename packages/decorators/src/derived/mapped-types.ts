import type { ClassLike } from '@mapwright/core';
import { warnOfUnknownOptions } from '@mapwright/core/kit';
import type { IsUnion } from '../fit.js';
import { derive } from './derive.js';
import { partialClass } from './partial.js';
import { someOf, wholeOf } from './parts.js';

type DataOf<Instance> = {
  [
    Name in keyof Instance as Instance[Name] extends (...parameters: never) => unknown
      ? never
      : Name
  ]: Instance[Name];
};

type Merged<Sources extends readonly ClassLike[]> = Sources extends readonly [
  ClassLike<infer First>,
  ...infer Rest extends readonly ClassLike[],
]
  ? DataOf<First> & Merged<Rest>
  : unknown;

type Whole = Date | URL | Iterable<unknown> | ((...parameters: never) => unknown);

/** An instance of `PartialType(Class, { deep: true })`. */
export type DeepPartial<Instance> = {
  [Name in keyof DataOf<Instance>]?: PartialValue<DataOf<Instance>[Name]>;
};

/** Collections, records and unions of several objects stay whole. */
type PartialValue<Value, Objects = Exclude<Extract<Value, object>, Whole>> = [Objects] extends [
  never,
]
  ? Value
  : true extends IsUnion<Objects> | (string extends keyof Objects ? true : false)
    ? Value
    : Exclude<Value, Objects> | DeepPartial<Objects>;

/**
 * A class in which every field may be absent and none has a default, so a PATCH holds only what was sent.
 * By default nested objects stay whole. With `deep: true`, nested classes and shapes are partial too,
 * though not a list's items.
 *
 * @example
 * class UpdateUser extends PartialType(CreateUser, { deep: true }) {}
 */
export function PartialType<Instance, const Deep extends boolean = false>(
  source: ClassLike<Instance>,
  options?: { readonly deep?: Deep | undefined },
): new () => [Deep] extends [false] ? Partial<DataOf<Instance>> : DeepPartial<Instance> {
  warnOfUnknownOptions('PartialType()', options, ['deep']);

  return partialClass(source, options?.deep === true);
}

/** A class with only the named fields. */
export function PickType<Instance, const Name extends keyof DataOf<Instance> & string>(
  source: ClassLike<Instance>,
  names: readonly Name[],
): new () => Pick<DataOf<Instance>, Name> {
  return derive(`Picked${source.name}`, [someOf(source, names, (isNamed) => isNamed)]);
}

/** A class with all but the named fields. */
export function OmitType<Instance, const Name extends keyof DataOf<Instance> & string>(
  source: ClassLike<Instance>,
  names: readonly Name[],
): new () => Omit<DataOf<Instance>, Name> {
  return derive(`Omitted${source.name}`, [someOf(source, names, (isNamed) => !isNamed)]);
}

/**
 * A class with the fields and checks of all. Of two fields of one name the later wins, and is hidden
 * from output wherever either is.
 */
export function IntersectionType<const Sources extends readonly [ClassLike, ...ClassLike[]]>(
  ...sources: Sources
): new () => Merged<Sources> {
  return derive(sources.map(({ name }) => name).join('And'), sources.map(wholeOf));
}
