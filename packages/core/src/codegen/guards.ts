// Expressions that tell whether generated code may read a container by itself.
import type { Reader } from '../readers/reader.js';
import { SOURCE } from '../settings/source.js';
import { isData } from '../values/objects.js';
import { literal, type Program } from './program.js';
import { readsRecord } from './questions.js';

export function objectTest(input: string): string {
  return `typeof ${input} === 'object' && ${input} !== null`;
}

/** True of data that names no class, whatever it inherits. Iterators and the like have a tag. */
export function classlessTest(input: string): string {
  return [
    objectTest(input),
    `${input}.constructor === Object`,
    `${input}[Symbol.toStringTag] === undefined`,
  ].join(' && ');
}

/**
 * True of plain data whose keys can be read without meeting an inherited one. TurboFan folds most of
 * this away, once looking for the tag has told it the object's hidden class.
 */
export function plainObjectTest(input: string, keys: readonly string[]): string {
  return [
    objectTest(input),
    `${input}[Symbol.toStringTag] === undefined`,
    `Object.getPrototypeOf(${input}) === Object.prototype`,
    ...keys.map((key) => `!(${literal(key)} in Object.prototype)`),
  ].join(' && ');
}

/** True of data that inherits nothing, as parsers of queries and forms return it. */
export function prototypelessTest(input: string, program: Program): string {
  return `${program.bind(hasNoPrototype)}(${input})`;
}

function hasNoPrototype(value: unknown): boolean {
  return isData(value) && Object.getPrototypeOf(value) === null;
}

/**
 * True of data whose own keys may be scanned. It loads no property: objects whose keys vary have so
 * many hidden classes that each load would miss V8's global cache, and call into the runtime.
 */
export function dataTest(input: string, program: Program): string {
  return `${program.bind(isData)}(${input})`;
}

/** True of what may be a `MappingSource`. For a record, `in` avoids the load, as `dataTest` does. */
export function sourceTest(input: string, reader: Reader, program: Program): string {
  const mark = program.bind(SOURCE);
  const isMarked = readsRecord(reader) ? `${mark} in ${input}` : `${input}[${mark}] !== undefined`;

  return `(${objectTest(input)} && ${isMarked})`;
}

/** Inside `for...in` over the same object, TurboFan reduces this very call to a hidden class check. */
export function ownKeyTest(input: string, key: string): string {
  return `Object.prototype.hasOwnProperty.call(${input}, ${key})`;
}

export function listTest(input: string, { min, max }: { min: number; max: number }): string {
  const tests = [`Array.isArray(${input}) && ${input}.constructor === Array`];

  if (min > 0) tests.push(`${input}.length >= ${literal(min)}`);
  if (max < Infinity) tests.push(`${input}.length <= ${literal(max)}`);

  return tests.join(' && ');
}
