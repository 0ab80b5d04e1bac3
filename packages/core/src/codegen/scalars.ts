// Writes the tests of scalars, and the code for dates.
import { isInCalendar } from '../dates/calendar.js';
import { isoTime } from '../dates/iso.js';
import { typeofNames } from '../readers/kinds.js';
import type { ConvertedFastPath, Reader, ScalarFastPath, ScalarType } from '../readers/reader.js';
import { FORMAT_TESTS } from '../readers/scalars/formats.js';
import { hasCodePoints } from '../readers/scalars/strings.js';
import type { TypeNode } from '../types/model.js';
import { flatMembersOf, presentType } from '../types/resolve.js';
import { multipleTest } from '../values/decimals.js';
import type { Done, Value } from './emission.js';
import { literal, type Program } from './program.js';

const MOST_COMPARISONS = 12;

const SCALAR_KINDS = ['string', 'int', 'number', 'boolean', 'literal', 'enum'];

export function scalarCode(
  { type, coerce }: ScalarFastPath,
  { input, output }: Value,
  { leave }: Done,
  program: Program,
): string {
  const asIs = `if (${scalarTest(type, input, program)}) { ${output} = ${input}; ${leave} }`;

  if (coerce === undefined) return asIs;

  return `if (typeof ${input} === 'string') {
      const coerced = ${program.bind(coerce)}(${input});
      if (${scalarTest(type, 'coerced', program)}) { run.casts++; ${output} = coerced; ${leave} }
    } else ${asIs}`;
}

export function dateCode(
  { input, output, isNeeded }: Value,
  { leave }: Done,
  program: Program,
): string {
  return `if (typeof ${input} === 'string') {
    const time = ${program.bind(isoTime)}(${input});

    if (${program.bind(isInCalendar)}(time)) {
      ${isNeeded ? '' : 'if (!hasFailed)'} ${output} = new Date(time);
      ${leave}
    }
  }`;
}

/**
 * An expression that is true only of values that the reader would give back as they are. It may be
 * false of some of those too: the reader then has the last word. `undefined` unless it reads scalars.
 */
export function asIsTest(
  { fastPath }: Reader,
  value: string,
  program: Program,
): string | undefined {
  if (fastPath?.kind === 'scalar') return `(${scalarTest(fastPath.type, value, program)})`;

  if (fastPath?.kind === 'union') {
    return fastPath.hasOthers ? undefined : scalarsTest(fastPath.scalars, value, program);
  }

  if (fastPath === undefined || !('inner' in fastPath)) return undefined;

  const inner = asIsTest(fastPath.inner, value, program);

  switch (fastPath.kind) {
    case 'nullable':
      return inner && `(${value} === null || ${inner})`;
    case 'not-blank':
      return inner && `(${inner} && !${program.bind(fastPath.isBlank)}(${value}))`;
    case 'present':
      if (fastPath.staysAbsent) return inner && `(${value} === undefined || ${inner})`;

      // A value that gets a default is as ordinary as any.
      return fastPath.isRequired ? inner : undefined;
    case 'refine':
    case 'root':
      return undefined;
  }
}

/** Like `asIsTest`, for any of the scalar members of a union. */
export function scalarsTest(members: readonly Reader[], value: string, program: Program): string {
  return `(${members.map((member) => asIsTest(member, value, program)).join(' || ') || false})`;
}

/** An expression for `takes(value)`, which answers by itself where the value's type is enough. */
export function fitTest(
  { type, takes }: NonNullable<ConvertedFastPath['from']>,
  value: string,
  program: Program,
): string {
  const whole = presentType(type);
  const scalars = (whole.kind === 'union' ? whole.members.map(presentType) : [whole]).filter(
    (each): each is ScalarType => SCALAR_KINDS.includes(each.kind) && !isTestedLater(each),
  );
  const names = flatMembersOf(type).map(typeofNames);
  const mayFit = names.includes(undefined)
    ? 'true'
    : [...new Set(names.flat())].map((name) => `typeof ${value} === '${name}'`).join(' || ');

  return [
    ...scalars.map((scalar) => scalarTest(scalar, value, program)),
    `(${mayFit}) && ${program.bind(takes)}(${value})`,
  ].join(' || ');
}

/** Whether its reader has a test that follows `scalarTest`, since that test may call the user's code. */
function isTestedLater(type: TypeNode): boolean {
  return type.kind === 'string' && (type.customFormat ?? type.range) !== undefined;
}

function scalarTest(type: ScalarType, value: string, program: Program): string {
  switch (type.kind) {
    case 'string':
      return stringTests(type, value, program).join(' && ');
    case 'int':
    case 'number':
      return numberTests(type, value, program).join(' && ');
    case 'literal':
    case 'enum':
      return type.values.length > MOST_COMPARISONS
        ? `${program.bind(new Set(type.values))}.has(${value})`
        : type.values.map((each) => `${value} === ${literal(each)}`).join(' || ');
    case 'boolean':
      return `typeof ${value} === 'boolean'`;
  }
}

function stringTests(type: TypeNode<'string'>, value: string, program: Program): string[] {
  const { min = 0, max, format, pattern } = type;
  const tests = [`typeof ${value} === 'string'`];

  // Bounds count code points, each of one or two units.
  const isLong = `${value}.length >= ${literal(Math.ceil(min) * 2 - 1)}`;

  if (min > 1)
    tests.push(`(${isLong} || ${program.bind(hasCodePoints)}(${value}, ${literal(min)}))`);
  else if (min > 0) tests.push(isLong);

  if (max !== undefined) tests.push(`${value}.length <= ${literal(max)}`);
  if (format) tests.push(`${program.bind(FORMAT_TESTS[format])}(${value}, ${program.bind(type)})`);
  if (pattern) tests.push(`${program.bind(pattern)}.test(${value})`);

  return tests;
}

function numberTests(type: TypeNode<'int' | 'number'>, value: string, program: Program): string[] {
  const { multipleOf } = type;
  const { gt, lt } = type.kind === 'number' ? type : {};
  const tests = [`Number.${type.kind === 'int' ? 'isSafeInteger' : 'isFinite'}(${value})`];

  for (const [operator, bound] of Object.entries({
    '>=': type.min,
    '<=': type.max,
    '>': gt,
    '<': lt,
  })) {
    if (bound !== undefined) tests.push(`${value} ${operator} ${literal(bound)}`);
  }

  if (multipleOf !== undefined) tests.push(`${program.bind(multipleTest(multipleOf))}(${value})`);

  return tests;
}
