import type { LiteralValue, TypeNode } from '@mapwright/core';
import { anyOf, compact, type JsonSchema } from '../document/json-schema.js';
import { describeDecimal, describeString } from './strings.js';
import type { View } from './view.js';

type Scalar = TypeNode<
  | 'string'
  | 'int'
  | 'number'
  | 'bigint'
  | 'boolean'
  | 'literal'
  | 'enum'
  | 'date'
  | 'url'
  | 'instance'
  | 'json'
  | 'unknown'
>;

const DATE_TIME = { type: 'string', format: 'date-time' };
const DAY = { type: 'string', format: 'date' };
const DIGITS = { type: 'string', pattern: String.raw`^[+-]?\d+$` };

export function describeScalar(type: Scalar, { io, builder }: View): JsonSchema {
  switch (type.kind) {
    case 'string':
      return type.format === 'decimal' ? describeDecimal(type, io) : describeString(type);
    case 'int':
      return compact({
        type: 'integer',
        minimum: type.min,
        maximum: type.max,
        multipleOf: type.multipleOf,
      });
    case 'number':
      return compact({
        type: 'number',
        minimum: type.min,
        maximum: type.max,
        exclusiveMinimum: type.gt,
        exclusiveMaximum: type.lt,
        multipleOf: type.multipleOf,
      });
    case 'bigint':
      return io === 'input' ? anyOf([DIGITS, { type: 'integer' }]) : DIGITS;
    case 'boolean':
      return { type: 'boolean' };
    case 'literal':
    case 'enum':
      return describeValues(type.values);
    case 'date':
      return io === 'input'
        ? anyOf((type.formats ?? builder.supportedDateFormats()).map(describeDate))
        : DATE_TIME;
    case 'url':
      return { type: 'string', format: 'uri' };
    // JSON has no instances, so no keyword describes one.
    case 'instance':
    case 'json':
      return {};
    case 'unknown':
      return type.objectsOnly ? anyOf([{ type: 'object' }, { type: 'array' }]) : {};
  }
}

export function describeValues(values: readonly LiteralValue[]): JsonSchema {
  const typeOf = (value: LiteralValue): string => {
    if (value === null) return 'null';

    return Number.isInteger(value) ? 'integer' : typeof value;
  };

  return anyOf(
    [...new Set(values.map(typeOf))].map((type) => {
      const ofType = values.filter((value) => typeOf(value) === type);

      if (type === 'null') return { type };

      return ofType.length === 1 ? { type, const: ofType[0] } : { type, enum: ofType };
    }),
  );
}

function describeDate(format: string): JsonSchema {
  switch (format) {
    case 'iso':
      return anyOf([DATE_TIME, DAY]);
    case 'yyyy-MM-dd':
      return DAY;
    case 'unix':
      return { type: 'number', description: 'Unix seconds' };
    case 'unix-ms':
      return { type: 'number', description: 'Unix milliseconds' };
    default:
      return { type: 'string', description: `A date as ${format}` };
  }
}
