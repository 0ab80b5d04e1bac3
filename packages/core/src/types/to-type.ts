import { DefinitionError } from '../messages/definition-error.js';
import { parseSignature, type Lookup } from '../signature/parse.js';
import { memoize, memoizeText } from '../values/memo.js';
import type { ClassLike, TypeKind, TypeLike, TypeNode } from './model.js';
import {
  BIGINT,
  BOOLEAN,
  classType,
  DATE,
  enumType,
  node,
  NUMBER,
  STRING,
  URL_INSTANCE,
} from './nodes.js';
import type { StandardSchema } from './standard-schema.js';

const BUILT_IN_CLASSES = new Map<unknown, TypeNode>([
  [String, STRING],
  [Number, NUMBER],
  [Boolean, BOOLEAN],
  [BigInt, BIGINT],
  [Date, DATE],
  [URL, URL_INSTANCE],
]);

// prettier-ignore
const KINDS = new Set<unknown>(Object.keys({
  string: 0, int: 0, number: 0, bigint: 0, boolean: 0, literal: 0, enum: 0, date: 0, url: 0, list: 0,
  set: 0, tuple: 0, record: 0, map: 0, shape: 0, class: 0, instance: 0, union: 0, all: 0,
  optional: 0, refine: 0, json: 0, unknown: 0, standard: 0, token: 0, param: 0, lazy: 0,
} satisfies Record<TypeKind, 0>));

/**
 * Returns a type as plain data, as it was written: unlike `resolveType`, it calls no arrow function
 * and keeps what `t.annotate` says.
 *
 * @example
 * writtenType(t.annotate(t.int(), { label: 'Age' })).kind; // 'lazy'
 */
export function toType(like: TypeLike): TypeNode {
  const type = recognise(like);

  if (type !== undefined) return type;

  throw new DefinitionError(`Expected a type, but got ${typeof like}. ${hintFor(like)}`);
}

function hintFor(like: unknown): string {
  // The compiler can't see an import that is still undefined.
  if (like === undefined) {
    return 'If it is a class that is declared or imported later, write `() => TheClass`.';
  }

  if (Array.isArray(like)) return 'For a list, write t.list(Item).';

  return 'Wrap an enum in t.enum(), and an object of fields in t.shape(). Options go after the type.';
}

export function recognise(like: unknown): TypeNode | undefined {
  if (typeof like === 'string') return plainSignature(like);
  if ((typeof like !== 'object' && typeof like !== 'function') || like === null) return undefined;
  if ('~standard' in like) return standardType(like as StandardSchema);
  if (typeof like === 'function') return functionType(like);

  return 'kind' in like && KINDS.has(like.kind) ? (like as TypeNode) : undefined;
}

const origins = new WeakMap<object, StandardSchema>();

const standardType = memoize((schema: StandardSchema) =>
  node({ kind: 'standard', schema, origins }),
);

const functionType = memoize((like: ClassLike): TypeNode => {
  // Of the functions that users write, only arrows have no prototype.
  if (like.prototype === undefined) return lazyType(() => toType((like as () => TypeLike)()));

  return BUILT_IN_CLASSES.get(like) ?? classType(like);
});

export function lazyType(create: () => TypeNode): TypeNode {
  let type: TypeNode | undefined;

  return node({ kind: 'lazy', resolve: () => (type ??= create()) });
}

const plainSignature = memoizeText((text) => parseSignature(text, () => undefined));

export function scopedSignature(text: string, scope: object): TypeNode {
  const lookup: Lookup = (name) => {
    if (!Object.hasOwn(scope, name)) return undefined;

    const source = Reflect.get(scope, name) as object;
    const isEnum = (): boolean => Object(source) === source && recognise(source) === undefined;

    return { source, type: () => (isEnum() ? enumType(source) : toType(source as TypeLike)) };
  };

  return parseSignature(text, lookup);
}
