import { MAX_DATE_BYTES, putDate } from '../json/dates.js';
import { bigintJson } from '../json/leaves.js';
import { MAX_NUMBER_BYTES, putFloat, putNumber } from '../json/numbers.js';
import { MAX_BYTES_PER_CHARACTER, putAscii, putString } from '../json/strings.js';
import { mayMistakeRows, refusesUnmatched } from '../plans/false-rows.js';
import { isFieldsAlone } from '../plans/layout.js';
import type { ObjectAlternative, Plan, Scalar } from '../plans/plan.js';
import type { Planner } from '../plans/planner.js';
import { timeOf } from '../values/kinds.js';
import { WRAPPER_KEYS } from '../values/wrappers.js';
import { putText, type Program } from './program.js';

/** One kind of value that generated code writes itself. Each part is code. */
export interface Case {
  readonly test: string;
  /** The most bytes that `write` needs, where it doesn't check for itself. */
  readonly room: string;
  readonly write: string;
}

/** The functions that the cases call. */
export const RUNTIME = {
  putAscii,
  putDate,
  putFloat,
  putNumber,
  putString,
  bigintJson,
  timeOf,
};

const ANY_SCALAR: readonly Scalar[] = ['string', 'number', 'boolean', 'null'];

/** The scalars that a plan declares and that no transformer takes. */
export function scalarCases(plan: Plan, value: string): Case[] {
  const scalars = plan.alternatives.flatMap((each) => {
    if (each.kind === 'any') return ANY_SCALAR;

    return each.kind === 'scalar' ? [each.scalar] : [];
  });

  return [...new Set(scalars)].flatMap((scalar) =>
    scalar !== 'url' && plan.untouched[scalar] ? scalarCase(scalar, plan, value) : [],
  );
}

function scalarCase(scalar: Exclude<Scalar, 'url'>, { isFloat }: Plan, value: string): Case {
  switch (scalar) {
    case 'string':
      return {
        test: `typeof ${value} === 'string'`,
        room: `${value}.length * ${MAX_BYTES_PER_CHARACTER} + 2`,
        write: `at = putString(bytes, at, ${value}, output.asides);`,
      };
    case 'int':
    case 'number': {
      const plainly = `putNumber(bytes, at, ${value})`;
      const asFloat = `walk.options.preserveZeroFraction === true ? putFloat(bytes, at, ${value})`;

      return {
        test: `Number.${scalar === 'int' ? 'isInteger' : 'isFinite'}(${value})`,
        room: String(MAX_NUMBER_BYTES),
        write: isFloat ? `at = ${asFloat} : ${plainly};` : `at = ${plainly};`,
      };
    }
    case 'boolean':
      return {
        test: `typeof ${value} === 'boolean'`,
        room: '5',
        write: `if (${value}) { ${putText('true')} } else { ${putText('false')} }`,
      };
    case 'null':
      return { test: `${value} === null`, room: '4', write: putText('null') };
    case 'bigint':
      return {
        test: `typeof ${value} === 'bigint'`,
        room: `(json = bigintJson(${value}, walk.options)).length`,
        write: 'at = putAscii(bytes, at, json);',
      };
    case 'date':
      return {
        test: `${isMadeBy('Date', value)} && ${value}.toJSON === Date.prototype.toJSON && !Number.isNaN(time = timeOf(${value}))`,
        room: String(MAX_DATE_BYTES),
        write: 'at = putDate(bytes, at, time);',
      };
  }
}

function isMadeBy(target: string, value: string): string {
  return `typeof ${value} === 'object' && ${value} !== null && ${value}.constructor === ${target}`;
}

/** The test of an array that is a list and nothing else, where the plan has one kind of list. */
export function listTest(plan: Plan, value: string, planner: Planner): string | undefined {
  if (plan.alternatives.some(({ kind }) => kind === 'tuple' || isOpen(kind))) return undefined;
  if (!planner.leavesAlone(plan.rules, [])) return undefined;

  return `Array.isArray(${value}) && ${value}.constructor === Array && ${value}.toJSON === undefined`;
}

function isOpen(kind: Plan['alternatives'][number]['kind']): boolean {
  return kind === 'any' || kind === 'schema';
}

/** The test of an object that the closures would write as these fields, with no transformer. */
export function objectTest(
  plan: Plan,
  alternative: ObjectAlternative,
  value: string,
  { planner, program }: { readonly planner: Planner; readonly program: Program },
): string | undefined {
  const layout = alternative.layout();
  const target = layout.class;

  if (!isFieldsAlone(layout) || !planner.leavesAlone(plan.rules, layout.sample)) return undefined;

  const rivals = plan.alternatives.filter((each) => each !== alternative && each.kind !== 'scalar');
  const tests = [];

  if (target && rivals.every((each) => each.kind !== 'object' || each.class !== target)) {
    tests.push(isMadeBy(program.constant('Class', target), value));
  }

  const takesRows = plan.isProjection && rivals.length === 0 && !refusesUnmatched(plan, layout);

  if (takesRows && planner.leavesAlone(plan.rules, {})) {
    const protocols = ['.then', '[Symbol.iterator]', '[Symbol.asyncIterator]'];
    const wrappers = mayMistakeRows(plan, layout) ? WRAPPER_KEYS.map((key) => `.${key}`) : [];
    const lacks = [...protocols, ...wrappers].map((key) => `${value}${key} === undefined`);

    tests.push([isMadeBy('Object', value), ...lacks].join(' && '));
  }

  return tests.length === 0 ? undefined : `(${tests.join(' || ')})`;
}
