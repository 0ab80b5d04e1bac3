import type { LiteralValue, ResolvedType, TypeNode } from '@mapwright/core';
import * as z from 'zod';
import type { Delegate } from './delegate.js';

/** The types whose mapped value is the input itself. */
export type Scalar = TypeNode<'string' | 'int' | 'number' | 'boolean' | 'literal' | 'enum'>;

const SCALARS = new Set(['string', 'int', 'number', 'boolean', 'literal', 'enum']);

export function isScalar(type: ResolvedType): type is Scalar {
  return SCALARS.has(type.kind);
}

/**
 * The outline of a scalar that has a rule which zod lacks, or applies less exactly, so that the mapper
 * must test it. `undefined` for any other type.
 */
export function mappedScalarOutline(type: ResolvedType): z.ZodType | undefined {
  if ((type.kind === 'int' || type.kind === 'number') && type.multipleOf !== undefined) {
    return (type.kind === 'int' ? z.int() : z.number()).meta({ multipleOf: type.multipleOf });
  }

  if (type.kind !== 'string') return undefined;
  if (type.format === 'decimal') return z.unknown().meta({ type: ['string', 'number'] });
  if (type.format === 'day') return z.string().meta({ format: 'date' });
  if (type.format === 'time' || type.requireProtocol === false) return z.string();

  return type.customFormat && z.string().meta({ format: type.customFormat.name });
}

export function scalarSchema(type: Scalar, delegate: Delegate): z.ZodType {
  switch (type.kind) {
    case 'string':
      return stringSchema(type, delegate);
    case 'int':
      return z.int().check(...given(type.min, z.gte), ...given(type.max, z.lte));
    case 'number':
      return z
        .number()
        .check(...given(type.min, z.gte), ...given(type.max, z.lte))
        .check(...given(type.gt, z.gt), ...given(type.lt, z.lt));
    case 'boolean':
      return z.boolean();
    case 'literal':
    case 'enum':
      return valuesSchema(type.values);
  }
}

/** The check for an option, if it was given. */
export function given<Option, Check>(
  option: Option | undefined,
  check: (option: Option) => Check,
): Check[] {
  return option === undefined ? [] : [check(option)];
}

function stringSchema(type: TypeNode<'string'>, delegate: Delegate): z.ZodType {
  // zod has its own idea of an email address or a URL.
  const text = type.format
    ? z.stringFormat(type.format, (value) => delegate.accepts(type, value))
    : z.string();

  return text.check(
    ...given(type.min, z.minLength),
    ...given(type.max, z.maxLength),
    ...given(type.pattern, z.regex),
  );
}

function valuesSchema(values: readonly LiteralValue[]): z.ZodType {
  if (values.length === 1) return values[0] === null ? z.null() : z.literal(values);

  return values.every((value) => typeof value === 'string') ? z.enum(values) : z.literal(values);
}
