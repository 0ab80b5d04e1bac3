// TypeScript emits no type for `lines: Line[]` or `filter: Filter | null`, but a code-first schema has
// been told it. @nestjs/graphql keeps that in a global, which is complete once the schema is built.
import type { ClassLike } from '@mapwright/core';
import type { ModulesContainer } from '@nestjs/core';
import { lineageOf } from '../migration/old-rules.js';
import { expectMethods, unexpected } from './unexpected.js';

/** The type of an argument in the schema. */
export interface SchemaType {
  readonly item: unknown;
  /** How many lists are around the item. */
  readonly depth: number;
}

interface Typed {
  readonly typeFn: () => unknown;
  readonly options?: { readonly isArray?: boolean; readonly arrayDepth?: number };
}

interface Resolver {
  readonly target: ClassLike;
  readonly methodName: string;
  readonly methodArgs?: readonly (Typed & { readonly index: number })[];
}

interface Input {
  readonly properties?: readonly (Typed & { readonly name: string })[];
}

// Version 13 has no getter for the last of these, so all are read as properties.
const RESOLVER_LISTS = ['queries', 'mutations', 'subscriptions', 'fieldResolvers'] as const;

const INPUT_FINDERS = ['getInputTypeMetadataByTarget', 'getArgumentsMetadataByTarget'] as const;

type Storage = Record<(typeof RESOLVER_LISTS)[number], Resolver[]> &
  Record<(typeof INPUT_FINDERS)[number], (target: ClassLike) => Input | undefined>;

function storage(): Storage | undefined {
  const found = Reflect.get(globalThis, 'GqlTypeMetadataStorage') as Storage | undefined;

  if (found === undefined) return undefined;

  const missing = RESOLVER_LISTS.find((list) => !Array.isArray(found[list]));

  if (missing) throw unexpected(`the TypeMetadataStorage of @nestjs/graphql has no ${missing}`);

  expectMethods(found, 'the TypeMetadataStorage of @nestjs/graphql', INPUT_FINDERS);

  return found;
}

/** Returns the schema's type for each of a resolver's arguments, by position. */
export function schemaTypesOf(resolver: ClassLike, method: string): Map<number, SchemaType> {
  const found = storage();
  const named = RESOLVER_LISTS.flatMap((list) => found?.[list] ?? []).filter(
    ({ methodName }) => methodName === method,
  );
  const nearest = lineageOf(resolver)
    .flatMap((each) => named.filter(({ target }) => target === each))
    .at(-1);

  return new Map(
    nearest?.methodArgs?.map(({ index, typeFn, options }) => [
      index,
      { item: typeFn(), depth: options?.isArray ? (options.arrayDepth ?? 1) : 0 },
    ]),
  );
}

/** Returns the fields of an `@InputType()` or `@ArgsType()` class, each with the type of its items. */
export function inputFieldsOf(input: ClassLike): [name: string, item: unknown][] {
  const found = storage();

  return lineageOf(input)
    .flatMap((each) => INPUT_FINDERS.flatMap((finder) => found?.[finder](each)?.properties ?? []))
    .map(({ name, typeFn }) => [name, typeFn()]);
}

/**
 * Makes an app bind every `@ResolveField()` through its context creator. It would call one with no
 * parameter decorators directly, and the secrets in that result would not be hidden.
 */
export function bindEveryFieldResolver(modules: ModulesContainer): void {
  const method = 'canUseFastFieldResolver';

  for (const { providers } of modules.values()) {
    for (const { name, instance } of providers.values()) {
      if (name === 'ResolversExplorerService') Reflect.set(instance as object, method, () => false);
    }
  }
}
