import { fault } from '../../messages/fault.js';
import type { TypeNode } from '../../types/model.js';
import { invalidType } from '../kinds.js';
import type { Reader } from '../reader.js';
import { castToBoolean, castToNumber, castToString } from './casts.js';

const NOT_BOOLEAN = invalidType('boolean');

/** In the order that casts rank. */
const CASTS = [castToNumber, castToString, castToBoolean];

export function booleanReader(type: TypeNode<'boolean'>, casting: boolean): Reader {
  return {
    fastPath: { kind: 'scalar', type, coerce: casting ? castToBoolean : undefined },
    read(value, run) {
      if (typeof value === 'boolean') return value;

      const cast = casting ? castToBoolean(value) : undefined;
      run.casts++;

      return cast ?? run.fail(NOT_BOOLEAN);
    },
  };
}

export function literalReader(type: TypeNode<'literal' | 'enum'>, casting: boolean): Reader {
  const values = new Set<unknown>(type.values);
  const casts = casting ? CASTS : [];
  const unlisted = fault('invalid_value', { allowed: type.values });

  return {
    fastPath: { kind: 'scalar', type },
    read(value, run) {
      if (values.has(value)) return value;

      run.casts++;

      for (const cast of casts) {
        const result = cast(value);

        if (values.has(result)) return result;
      }

      return run.fail(unlisted);
    },
  };
}
