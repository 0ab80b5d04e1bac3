// Writes the code for a value that may be absent.
import type { PresentFastPath } from '../readers/reader.js';
import { defaultOf } from '../types/resolve.js';
import type { Done, Emit, Value } from './emission.js';
import { literal, type Program } from './program.js';
import { constantDefaultOf } from './questions.js';
import { asIsTest } from './scalars.js';

export function presentCode(
  fastPath: PresentFastPath,
  value: Value,
  done: Done,
  emit: Emit,
): string {
  const { input } = value;
  const { inner, isRequired, alsoAbsent } = fastPath;
  const absent = isRequired
    ? ''
    : `if (${input} === undefined) { ${fill(fastPath, value, emit.program)} ${done.leave} }`;

  // A scalar's own test is false of all that counts as absent. A converter may take anything.
  const tests =
    asIsTest(inner, input, emit.program) === undefined
      ? [...(isRequired ? ['undefined'] : []), ...alsoAbsent.map(literal)]
      : [];
  const present = emit.fastPath(inner, value, done);

  return tests.length === 0
    ? `${absent}\n${present}`
    : `${absent}\nif (${tests.map((each) => `${input} !== ${each}`).join(' && ')}) { ${present} }`;
}

function fill(fastPath: PresentFastPath, { output }: Value, program: Program): string {
  if (fastPath.staysAbsent) return '';

  const constant = constantDefaultOf(fastPath);

  return constant === undefined
    ? `${output} = ${program.bind(defaultOf)}(${program.bind(fastPath.optional)});`
    : `${output} = ${program.bind(constant)};`;
}
