// TypeScript emits no type for `lines: Line[]` or `filter: Filter | null`, but a code-first schema has
// been told it. @nestjs/graphql keeps that in a global, which is complete once the schema is built.
import type { ClassLike } from '@mapwright/core';
import { lineageOf } from '../migration/old-rules.js';
import { expectMethods } from './unexpected.js';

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
  /** For a field's resolver: `'external'` if it is a `@ResolveField()` method. */
  readonly kind?: string;
  readonly schemaName?: string;
  readonly methodArgs?: readonly (Typed & { readonly index: number })[];
}

interface ClassType {
  readonly name: string;
  readonly target: ClassLike;
  readonly properties?: readonly (Typed & { readonly name: string; readonly schemaName: string })[];
}

/** A field of an `@ObjectType()` class that GraphQL reads straight from the instance. */
export interface OutputField {
  readonly target: ClassLike;
  readonly property: string;
  /** The names in the schema. */
  readonly typeName: string;
  readonly fieldName: string;
}

const RESOLVER_LISTS = [
  'getQueriesMetadata',
  'getMutationsMetadata',
  'getSubscriptionsMetadata',
  'getFieldResolversMetadata',
] as const;

const INPUT_FINDERS = ['getInputTypeMetadataByTarget', 'getArgumentsMetadataByTarget'] as const;

const OUTPUT_FINDERS = ['getObjectTypesMetadata', 'getObjectTypeMetadataByTarget'] as const;

type Storage = Record<(typeof RESOLVER_LISTS)[number], () => Resolver[]> &
  Record<(typeof INPUT_FINDERS)[number], (target: ClassLike) => ClassType | undefined> & {
    getObjectTypesMetadata(): ClassType[];
    getObjectTypeMetadataByTarget(target: ClassLike): ClassType | undefined;
  };

function storage(): Storage | undefined {
  const found = Reflect.get(globalThis, 'GqlTypeMetadataStorage') as Storage | undefined;

  if (found)
    expectMethods(found, 'TypeMetadataStorage', [
      ...RESOLVER_LISTS,
      ...INPUT_FINDERS,
      ...OUTPUT_FINDERS,
    ]);

  return found;
}

/** Returns the schema's type for each of a resolver's arguments, by position. */
export function schemaTypesOf(resolver: ClassLike, method: string): Map<number, SchemaType> {
  const found = storage();
  const named = RESOLVER_LISTS.flatMap((list) => found?.[list]() ?? []).filter(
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

/** Returns the fields of every `@ObjectType()` class, but for those that a `@ResolveField()` serves. */
export function outputFieldsOfTypes(): OutputField[] {
  const found = storage();

  if (found === undefined) return [];

  const resolved = found.getFieldResolversMetadata().filter(({ kind }) => kind === 'external');

  return found.getObjectTypesMetadata().flatMap(({ name: typeName, target }) =>
    lineageOf(target)
      .flatMap((each) => found.getObjectTypeMetadataByTarget(each)?.properties ?? [])
      .map(({ name, schemaName }) => ({ target, property: name, typeName, fieldName: schemaName }))
      .filter(
        ({ fieldName }) =>
          !resolved.some((each) => each.schemaName === fieldName && servedType(each) === typeName),
      ),
  );
}

/** The name of the type in `@Resolver(() => Type)`. */
function servedType({ target }: Resolver): unknown {
  return Reflect.getMetadata('graphql:resolver_type', target);
}
