// The types that say little or nothing of their value.
import { DefinitionError } from '../../messages/definition-error.js';
import { fault } from '../../messages/fault.js';
import type { TypeNode } from '../../types/model.js';
import { JSON_VALUE, NUMBER, STRING } from '../../types/nodes.js';
import { isData, isObject } from '../../values/objects.js';
import { NO_SCOPE, type Context } from '../context.js';
import { invalidType, NOT_AN_OBJECT } from '../kinds.js';
import type { Reader } from '../reader.js';
import { numberReader } from '../scalars/numbers.js';
import { listReader } from './lists.js';
import { recordReader } from './records.js';

const NOT_JSON = invalidType('json');

export function jsonReader(context: Context): Reader {
  const list = listReader({ kind: 'list', item: JSON_VALUE }, NO_SCOPE, context);
  const record = recordReader(
    { kind: 'record', key: STRING, value: JSON_VALUE },
    NO_SCOPE,
    context,
  );
  const longInteger = numberReader(NUMBER, false);

  return {
    read(value, run, depth) {
      if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
      if (Number.isFinite(value)) return value;
      if (Array.isArray(value)) return list.read(value, run, depth);
      if (isData(value)) return record.read(value, run, depth);

      return typeof value === 'bigint' ? longInteger.read(value, run, depth) : run.fail(NOT_JSON);
    },
  };
}

export function instanceReader({ class: target }: TypeNode<'instance'>): Reader {
  const reason = fault('invalid_type', { expected: 'object', instanceOf: target.name });

  return { read: (value, run) => (value instanceof target ? value : run.fail(reason)) };
}

export function unknownReader({ objectsOnly }: TypeNode<'unknown'>, context: Context): Reader {
  if (!context.settings.permissiveTypes) {
    throw new DefinitionError(
      `${objectsOnly ? 'object' : 'mixed'} checks nothing. Use a precise type or t.json(), or call allowPermissiveTypes().`,
    );
  }

  return {
    read: (value, run) => (objectsOnly && !isObject(value) ? run.fail(NOT_AN_OBJECT) : value),
  };
}
