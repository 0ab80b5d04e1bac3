// The variables of an object that generated code is reading.
import type { FieldReader, ObjectFastPath } from '../readers/reader.js';
import type { Child, Value } from './emission.js';
import { literal } from './program.js';
import { isAlwaysThere, staysAbsent } from './questions.js';

export interface Field extends Child {
  readonly place: FieldReader;
  /** Set if the value is known to need no reading, by this test. */
  readonly test?: string | undefined;
}

export interface Fields {
  readonly fastPath: ObjectFastPath;
  readonly value: Value;
  readonly fields: readonly Field[];
  /** Whether the input is the value of the only field. */
  readonly isBare: boolean;
}

/** A property that gets the value of a variable, unless that is `undefined`. */
export interface Property {
  readonly name: string;
  readonly value: string;
  /** `usually` is for a required field whose converter or factory might return nothing. */
  readonly isThere: 'always' | 'usually' | 'maybe';
}

export function propertyOf({ place: { name, reader }, output }: Field): Property {
  const isThere = isAlwaysThere(reader) ? 'always' : staysAbsent(reader) ? 'maybe' : 'usually';

  return { name, value: output, isThere };
}

export function outputsOf(fields: readonly Field[]): string {
  return `[${fields.map(({ output }) => output).join(', ')}]`;
}

export function assignment({ name, value, isThere }: Property, target: string): string {
  const assign = `${target}[${literal(name)}] = ${value};`;

  return isThere === 'always' ? assign : `if (${value} !== undefined) ${assign}`;
}

/**
 * An object literal is copied from a boilerplate with all its properties in place, so it takes as
 * many as can be expected. Each later assignment is a hidden class transition.
 */
export function plainObject(properties: readonly Property[], output: string): string {
  const leading = (isEnd: (each: Property) => boolean): readonly Property[] =>
    properties.some(isEnd) ? properties.slice(0, properties.findIndex(isEnd)) : properties;

  const startingWith = (first: readonly Property[]): string => {
    const entries = first.map(({ name, value }) => `${literal(name)}: ${value}`);
    const others = properties.slice(first.length).map((each) => assignment(each, output));

    return `${output} = { ${entries.join(', ')} }; ${others.join('\n')}`;
  };

  const sure = leading(({ isThere }) => isThere !== 'always');
  const usual = leading(({ isThere }) => isThere === 'maybe');
  const tests = usual.flatMap(({ value, isThere }) =>
    isThere === 'always' ? [] : `${value} !== undefined`,
  );

  return tests.length === 0
    ? startingWith(sure)
    : `if (${tests.join(' && ')}) { ${startingWith(usual)} } else { ${startingWith(sure)} }`;
}
