// Which types satisfy class-validator's rules for numbers, dates, lists, instances and lengths.
import type { ResolvedType } from '@mapwright/core';
import { lineageOf, type Validation } from './old-rules.js';
import { accepts, hasOnlyOptions, optionOf } from './rule-arguments.js';

/** `argument` is the decorator's first. */
type Implies = (type: ResolvedType, argument: unknown, rule: Validation) => boolean;

const hasMin: Implies = (type, bound) => 'min' in type && (type.min ?? -Infinity) >= Number(bound);
const hasMax: Implies = (type, bound) => 'max' in type && (type.max ?? Infinity) <= Number(bound);

/** The number that each of a type's values is a multiple of, if there is one. */
function stepOf(type: ResolvedType): number | undefined {
  if (type.kind === 'int') return type.multipleOf ?? 1;

  return type.kind === 'number' ? type.multipleOf : undefined;
}

const isNumber: Implies = (type, options) => {
  const places = optionOf(options, 'maxDecimalPlaces');
  const step = stepOf(type);

  if (type.kind !== 'int' && type.kind !== 'number') return false;
  if (!hasOnlyOptions(options, 'maxDecimalPlaces')) return false;
  if (places === undefined || type.kind === 'int') return true;

  return step !== undefined && Number(step.toFixed(Number(places))) === step;
};

const isDivisibleBy: Implies = (type, divisor) => (stepOf(type) ?? NaN) % Number(divisor) === 0;

/** How far a type's bound is after the old rule's. `NaN` if either is a function, which may change. */
function timeAfter(type: ResolvedType, side: 'min' | 'max', oldBound: unknown): number {
  const bound = type.kind === 'date' ? type.range?.[side] : undefined;

  return typeof bound === 'string' && oldBound instanceof Date
    ? Date.parse(bound) - oldBound.getTime()
    : NaN;
}

/**
 * class-validator does not record the function in `@ArrayUnique(fn)`, so it is found by trying the
 * rule: two empty objects differ only when they are compared by reference.
 */
const isUnique: Implies = (type, _argument, rule) =>
  type.kind === 'list' && type.unique !== undefined && accepts(rule, [{}, {}]);

const isInstance: Implies = (type, expected) =>
  (type.kind === 'instance' || type.kind === 'class') &&
  lineageOf(type.class).some((each) => each === expected);

/** By class-validator's name for a rule. */
export const VALUE_RULES = new Map<string, Implies>([
  ['isInt', ({ kind }) => kind === 'int'],
  ['isNumber', isNumber],
  ['isDivisibleBy', isDivisibleBy],
  ['isBoolean', ({ kind }) => kind === 'boolean'],
  ['isDate', ({ kind }) => kind === 'date'],
  ['minDate', (type, bound) => timeAfter(type, 'min', bound) >= 0],
  ['maxDate', (type, bound) => timeAfter(type, 'max', bound) <= 0],
  ['isArray', ({ kind }) => kind === 'list'],
  ['arrayUnique', isUnique],
  ['isInstance', isInstance],
  ['min', hasMin],
  ['minLength', hasMin],
  ['arrayMinSize', hasMin],
  ['max', hasMax],
  ['maxLength', hasMax],
  ['arrayMaxSize', hasMax],
]);
