// Reads what class-validator and class-transformer were told. Neither is a dependency: an app
// without them has no such rules.
import { createRequire } from 'node:module';
import type { ClassLike } from '@mapwright/core';

/** One decorator of class-validator's. */
export interface Validation {
  readonly propertyName: string;
  readonly type: string;
  readonly name?: string | undefined;
  readonly each?: boolean | undefined;
  readonly constraints?: readonly unknown[] | undefined;
  readonly constraintCls?: (new () => { validate(value: unknown): unknown }) | undefined;
}

/** One decorator of class-transformer's. That of a whole class has no property. */
export interface Transformation {
  readonly propertyName: string | undefined;
  readonly options?: {
    readonly toClassOnly?: boolean;
    readonly toPlainOnly?: boolean;
    readonly name?: string;
    readonly groups?: readonly string[];
    readonly discriminator?: { readonly subTypes: readonly { readonly value: unknown }[] };
  };
  readonly typeFunction?: (help: object) => unknown;
}

interface ValidatorStorage {
  getTargetValidationMetadatas(target: ClassLike, schema: string): Validation[];
}

type ByProperty = Map<string | undefined, Transformation | Transformation[]>;
type TransformerStorage = Partial<Record<string, Map<ClassLike, ByProperty>>>;

let transformerStorage: TransformerStorage | undefined;

const exposedNames = new WeakMap<ClassLike, readonly string[]>();

/** Those of a class and of its parents. */
export function validationsOf(target: ClassLike): Validation[] {
  const shared = globalThis as { classValidatorMetadataStorage?: ValidatorStorage };

  return shared.classValidatorMetadataStorage?.getTargetValidationMetadatas(target, '') ?? [];
}

/** Those of a class and of its parents. For one property, the nearest class's count. */
export function transformationsOf(
  target: ClassLike,
  decorator: 'exclude' | 'expose' | 'transform' | 'type',
): Transformation[] {
  const byClass = (transformerStorage ??= loadTransformerStorage())[`_${decorator}Metadatas`];
  const entries = lineageOf(target).flatMap((each) => [...(byClass?.get(each) ?? [])]);

  return [...new Map(entries).values()].flat();
}

/** The names of the getters and methods that class-transformer calls on an instance, by `@Expose()`. */
export function exposedNamesOf({ constructor }: { constructor?: unknown }): readonly string[] {
  if (typeof constructor !== 'function') return [];

  const names =
    exposedNames.get(constructor) ??
    transformationsOf(constructor, 'expose')
      .flatMap(({ propertyName }) => propertyName ?? [])
      .filter((name) => name in Object(constructor.prototype));

  exposedNames.set(constructor, names);

  return names;
}

/** Whether class-transformer would leave out or change some of a class's properties on output. */
export function hasOutputRules(target: ClassLike): boolean {
  return (['exclude', 'expose', 'transform'] as const).some((decorator) =>
    transformationsOf(target, decorator).some(affectsOutput),
  );
}

export function affectsOutput({ options = {} }: Transformation): boolean {
  return options.toClassOnly !== true || options.toPlainOnly === true;
}

/** What `@Type()` says a property holds, or else its annotation. */
export function classesAt(target: ClassLike, property: string): ClassLike[] {
  const typed = transformationsOf(target, 'type').find((each) => each.propertyName === property);
  const subTypes = typed?.options?.discriminator?.subTypes.map(({ value }) => value) ?? [];
  const annotated: unknown = Reflect.getMetadata(
    'design:type',
    target.prototype as object,
    property,
  );

  let given: unknown;

  try {
    given = typed?.typeFunction?.({ newObject: {}, object: {}, property });
  } catch {
    // It picks a class by the data, and there is none yet.
  }

  return [given ?? annotated, ...subTypes].filter((each) => typeof each === 'function');
}

/** A class and its parents, from the oldest down. */
export function lineageOf(target: ClassLike): ClassLike[] {
  const parent = Object.getPrototypeOf(target) as ClassLike | null;

  return parent === null || parent === Function.prototype
    ? [target]
    : [...lineageOf(parent), target];
}

/** The copy that Nest itself would load, by the path that its mapped types use. */
function loadTransformerStorage(): TransformerStorage {
  try {
    const load = createRequire(createRequire(import.meta.url).resolve('@nestjs/common'));
    const loaded = load('class-transformer/cjs/storage') as { defaultMetadataStorage?: object };

    return loaded.defaultMetadataStorage ?? {};
  } catch {
    return {};
  }
}
