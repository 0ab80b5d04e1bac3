// Writes the code that takes the values of an object's fields out of it.
import type { FieldReader, FixedKeys, ObjectFastPath } from '../readers/reader.js';
import { inherits } from '../values/objects.js';
import { classlessTest, ownKeyTest, plainObjectTest, prototypelessTest } from './guards.js';
import { literal, type Program } from './program.js';
import { isOptional } from './questions.js';

/** From here on, objects come in more hidden classes than the four that an inline cache holds. */
const FEWEST_OPTIONAL = 3;
/** A scan compares each key with half the fields. */
const MOST_SCANNED = 64;

export interface LoadedField {
  readonly place: FieldReader;
  /** The variable that gets the value that was sent. */
  readonly input: string;
}

export interface Loading {
  /** Statements that the guard needs. */
  readonly before: string;
  /** An expression that is true if the loads are safe. */
  readonly guard: string;
  /** Statements after which each field's variable is set. */
  readonly loads: string;
  /** The code of the key that each field was sent under. */
  readonly keys: readonly string[];
  /** An expression that is true if the object may have a key that is refused. */
  readonly hasOthers: string;
  /** The code of a call that reports those keys, and returns the trace. */
  readonly reportOthers: ((trace: string) => string) | undefined;
}

export interface Source extends Pick<ObjectFastPath, 'class'> {
  readonly input: string;
}

/**
 * Asking for each key is fastest while all objects have the same ones. Where they vary, going
 * through the keys that are there is ten times as fast, and asking is for what that can't settle.
 */
export function fixedLoading(
  { reportOthers: report }: FixedKeys,
  source: Source,
  fields: readonly LoadedField[],
  program: Program,
): Loading {
  const { input } = source;
  const names = fields.map(({ place }) => place.key);
  const loads = fields.map((field) => `${field.input} = ${input}[${literal(field.place.key)}];`);

  const asking = {
    before: fields.map((field) => `let ${field.input};`).join('\n'),
    guard: `${plainObjectTest(input, names)} || ${prototypelessTest(input, program)}`,
    loads: loads.join('\n'),
    keys: names.map(literal),
    hasOthers: 'false',
    reportOthers: report && ((trace: string) => `${program.bind(report)}(${input}, run, ${trace})`),
  };

  const optional = fields.filter(({ place }) => isOptional(place.reader));

  if (fields.length <= MOST_SCANNED && optional.length >= FEWEST_OPTIONAL) {
    const isScanned = program.variable('isScanned');
    const guard = classlessTest(input) + notInstanceTest(source, program);

    return {
      ...asking,
      before: asking.before + scan(input, guard, fields, isScanned),
      guard: `${isScanned} || ${asking.guard}`,
      loads: `if (!${isScanned}) { ${asking.loads} }`,
      hasOthers: report ? `!${isScanned}` : 'false',
    };
  }

  if (report === undefined) return asking;

  const count = program.variable('count');

  return {
    ...asking,
    loads: `${asking.loads}
      let ${count} = 0;
      for (const key in ${input}) ${count}++;`,
    hasOthers: `(${count} !== ${countPresent(fields)})`,
  };
}

export function countPresent(fields: readonly LoadedField[]): string {
  return ['0', ...fields.map(({ input }) => `(${input} === undefined ? 0 : 1)`)].join(' + ');
}

/** Getting the prototype is slow where hidden classes vary. A scan only needs it to be no instance. */
export function notInstanceTest({ input, class: target }: Source, program: Program): string {
  return target
    ? ` && !${program.bind(inherits)}(${input}, ${program.bind(target.prototype)})`
    : '';
}

/** Settles an object whose keys are all its own, enumerable and known. */
function scan(
  input: string,
  guard: string,
  fields: readonly LoadedField[],
  isScanned: string,
): string {
  const cases = fields.map(
    (field) => `case ${literal(field.place.key)}: ${field.input} = ${input}[key]; break;`,
  );

  return `let ${isScanned} = false;

    scan: if (${guard}) {
      let count = 0;

      for (const key in ${input}) {
        if (!${ownKeyTest(input, 'key')}) break scan;

        switch (key) {
          ${cases.join('\n')}
          default: break scan;
        }

        count++;
      }

      ${isScanned} = count === ${fields.length} || count === Object.getOwnPropertyNames(${input}).length;
    }`;
}
