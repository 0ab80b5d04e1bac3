// The kinds of value that a type takes, and how messages name them.
import type { ValueKind } from '../messages/codes.js';
import { fault, type Fault } from '../messages/fault.js';
import type { LiteralValue, ResolvedType, TypeNode } from '../types/model.js';
import { flatMembersOf } from '../types/resolve.js';
import { runtimeOf } from '../types/runtime.js';
import type { Context } from './context.js';

// prettier-ignore
const KINDS: Record<ResolvedType['kind'], ValueKind> = {
  string: 'string', url: 'string', int: 'int', bigint: 'int', number: 'number', boolean: 'boolean',
  date: 'date', list: 'list', set: 'list', tuple: 'list', record: 'object', map: 'object',
  shape: 'object', class: 'object', instance: 'object', token: 'object', json: 'json',
  literal: 'value', enum: 'value', union: 'value', all: 'value', optional: 'value', refine: 'value',
  unknown: 'value', standard: 'value', param: 'value',
};

export function invalidType(expected: ValueKind): Fault {
  return fault('invalid_type', { expected });
}

export const NOT_AN_OBJECT = invalidType('object');

export function kindOf(type: ResolvedType): ValueKind {
  return KINDS[type.kind];
}

export function literalsOf(type: ResolvedType): readonly LiteralValue[] | undefined {
  return type.kind === 'literal' || type.kind === 'enum' ? type.values : undefined;
}

/** The one kind of value that a type takes beside `null`, or else `value`. */
export function expectedKind(type: TypeNode, context: Context): ValueKind {
  const kinds = new Set(
    inputTypesOf(type, context).flatMap(
      (each) => literalsOf(each)?.map(literalKind) ?? kindOf(each),
    ),
  );

  if (kinds.size > 1) kinds.delete('null');

  return kinds.size === 1 ? ([...kinds][0] as ValueKind) : 'value';
}

/** Each kind of value that a type takes, and each literal as JSON text. */
export function choicesOf(type: TypeNode, context: Context): readonly string[] {
  const choices = inputTypesOf(type, context).flatMap(
    (each) => literalsOf(each)?.map((value) => JSON.stringify(value)) ?? kindOf(each),
  );

  return Object.freeze([...new Set(choices)]);
}

function literalKind(value: LiteralValue): ValueKind {
  if (value === null) return 'null';

  return Number.isInteger(value) ? 'int' : (typeof value as ValueKind);
}

/** A class that takes a bare value is named by that value's type. */
function inputTypesOf(type: TypeNode, context: Context): ResolvedType[] {
  return flatMembersOf(type).flatMap((each) => {
    if (each.kind !== 'class' && each.kind !== 'token') return each;

    const { constructors, readsBuiltIn, singleValue, fields } = context.describe(each);
    const parameterLists = constructors.map(({ parameters }) => parameters);

    if (readsBuiltIn) parameterLists.push(singleValue ? fields : []);

    return parameterLists.flatMap(([only, second]) =>
      only && !second ? flatMembersOf(only.type) : each,
    );
  });
}

/** Whether a type is text, and makes that of a number without any coercion being allowed. */
export function takesNumbersAsText(type: ResolvedType): boolean {
  return type.kind === 'string' && type.format === 'decimal';
}

/** What `typeof` may say of a value that fits a type. A number's reader takes a long bigint too. */
export function typeofNames(type: ResolvedType): readonly string[] | undefined {
  const runtime = runtimeOf(type);

  if (runtime === undefined) return literalsOf(type)?.map((value) => typeof value);
  if (typeof runtime === 'function') return ['object', 'function'];
  if (takesNumbersAsText(type)) return ['string', 'number', 'bigint'];

  return runtime === 'number' ? ['number', 'bigint'] : [runtime];
}
