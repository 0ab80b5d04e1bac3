import { targetOf } from '../classes/registered.js';
import { DefinitionError } from '../messages/definition-error.js';
import { signatureOf } from '../signature/print.js';
import type { ResolvedType } from '../types/model.js';
import { listReader, setReader, tupleReader } from './collections/lists.js';
import { instanceReader, jsonReader, unknownReader } from './collections/open.js';
import { mapReader, recordReader } from './collections/records.js';
import type { Context, Scope } from './context.js';
import { objectReader } from './objects/objects.js';
import { shapeReader } from './objects/shapes.js';
import type { Reader } from './reader.js';
import { refineReader } from './refine.js';
import { dateReader } from './scalars/dates.js';
import { decimalReader } from './scalars/decimals.js';
import { booleanReader, literalReader } from './scalars/literals.js';
import { bigintReader, numberReader } from './scalars/numbers.js';
import { stringReader, urlReader } from './scalars/strings.js';
import { standardReader } from './standard.js';
import { allReader } from './unions/all.js';
import { unionReader } from './unions/unions.js';

/** Makes the reader of a value that is there, and that converters have had their turn at. */
export function createReader(type: ResolvedType, scope: Scope, context: Context): Reader {
  const { constructors, inferences } = context.settings;
  const builtIn = (): Reader => builtInReader(type, scope, context);
  const isBuilt = [...constructors, ...inferences].some(({ target }) => target === targetOf(type));

  return type.kind === 'class' || isBuilt ? objectReader(type, scope, context, builtIn) : builtIn();
}

function builtInReader(type: ResolvedType, scope: Scope, context: Context): Reader {
  const { scalarCasting, dateFormats } = context.settings;

  switch (type.kind) {
    case 'string':
      return type.format === 'decimal' ? decimalReader(type) : stringReader(type, scalarCasting);
    case 'int':
    case 'number':
      return numberReader(type, scalarCasting);
    case 'bigint':
      return bigintReader;
    case 'boolean':
      return booleanReader(type, scalarCasting);
    case 'literal':
    case 'enum':
      return literalReader(type, scalarCasting);
    case 'date':
      return dateReader(type.formats ?? dateFormats, type.range);
    case 'url':
      return urlReader;
    case 'instance':
      return instanceReader(type);
    case 'list':
      return listReader(type, scope, context);
    case 'set':
      return setReader(type, scope, context);
    case 'tuple':
      return tupleReader(type, scope, context);
    case 'record':
      return recordReader(type, scope, context);
    case 'map':
      return mapReader(type, scope, context);
    case 'shape':
      return shapeReader(type, scope, context);
    case 'union':
      return unionReader(type, scope, context);
    case 'optional':
      return context.member(type.type, scope);
    case 'all':
      return allReader(type, scope, context);
    case 'refine':
      return refineReader(type, scope, context);
    case 'json':
      return jsonReader(context);
    case 'unknown':
      return unknownReader(type, context);
    case 'standard':
      return standardReader(type);
    case 'param':
      throw new DefinitionError(
        `The type parameter ${type.name} is not bound. Use t.of(Class, { ${type.name}: type }), or @TypeArguments on a subclass.`,
      );
    case 'class':
    case 'token':
      throw new DefinitionError(
        `Nothing builds ${signatureOf(type)}. Call registerConstructor() or infer() for it.`,
      );
  }
}
