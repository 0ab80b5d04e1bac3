import {
  describeObject,
  MapperBuilder,
  resolveType,
  type ClassLike,
  type ResolvedType,
  type Transformer,
  type TypeLike,
} from '@mapwright/core';
import { isPlainObject } from '@mapwright/core/kit';
import { builtInKindOf, kindOf } from '../values/kinds.js';
import { lazily, type TransformerRule, type ValueFilter } from './plan.js';

type Test = ValueFilter['takes'];

// What it means to fit a bound, a format or a shape is the mapper's to say.
const judge = lazily(() => new MapperBuilder().allowPermissiveTypes().mapper());

export function ruleOf(transformer: Transformer, builder: MapperBuilder): TransformerRule {
  const { from } = transformer;

  return { transformer, ...(from === undefined ? byKind(() => true) : filterOf(from, builder)) };
}

function filterOf(like: TypeLike, builder: MapperBuilder): ValueFilter {
  const type = resolveType(like);

  switch (type.kind) {
    case 'optional':
      return filterOf(type.type, builder);
    case 'refine': {
      const filter = filterOf(type.type, builder);

      return { ...filter, takes: (value) => filter.takes(value) && type.predicate(value) };
    }
    case 'union':
    case 'all': {
      const filters = type.members.map((member) => filterOf(member, builder));
      const quantifier = type.kind === 'union' ? 'some' : 'every';

      return {
        mayTake: (value) => filters[quantifier]((filter) => filter.mayTake(value)),
        takes: (value) => filters[quantifier]((filter) => filter.takes(value)),
        isDuckTyped: filters.some((filter) => filter.isDuckTyped),
      };
    }
    case 'class':
    case 'instance':
      return byClass([type.class]);
    case 'token':
      return byClass(describeObject(type, builder).inference?.classes ?? []);
    case 'date':
    case 'url':
      return byKind((value) => builtInKindOf(value) === type.kind);
    case 'bigint':
    case 'boolean':
      return byKind((value) => kindOf(value) === type.kind);
    case 'unknown':
      return byKind((value) => !type.objectsOnly || (typeof value === 'object' && value !== null));
    case 'string':
      return byMapper(type, (value) => typeof value === 'string');
    case 'int':
    case 'number':
      return byMapper(type, (value) => typeof value === 'number');
    case 'literal':
    case 'enum':
      return byMapper(type, (value) => type.values.some((each) => kindOf(each) === kindOf(value)));
    case 'list':
    case 'tuple':
      return byMapper(type, Array.isArray);
    case 'set':
      return byMapper(type, (value) => value instanceof Set);
    case 'map':
      return byMapper(type, (value) => builtInKindOf(value) === 'map');
    case 'record':
    case 'shape':
      return byMapper(type, isPlainObject);
    case 'json':
    case 'standard':
    case 'param':
      return byMapper(type, () => true);
  }
}

/** `mayTake` keeps from the mapper what it would convert, and the iterators that it would use up. */
function byMapper(type: ResolvedType, mayTake: Test): ValueFilter {
  return { mayTake, takes: (value) => mayTake(value) && judge().tryMap(type, value).ok };
}

function byKind(test: Test): ValueFilter {
  return { mayTake: test, takes: test };
}

function byClass(classes: readonly ClassLike[]): ValueFilter {
  return {
    ...byKind((value) => classes.some((each) => value instanceof each)),
    isDuckTyped: classes.some((each) => each[Symbol.hasInstance] !== Function[Symbol.hasInstance]),
  };
}
