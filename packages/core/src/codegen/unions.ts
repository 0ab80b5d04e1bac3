// Writes the code that picks the member of a union.
import type { TaggedFastPath, UnionFastPath } from '../readers/reader.js';
import { callReader, type Done, type Emit, type Value } from './emission.js';
import { classlessTest, objectTest, plainObjectTest } from './guards.js';
import { literal } from './program.js';
import { scalarsTest } from './scalars.js';

export function unionCode(
  { scalars, refined, container }: UnionFastPath,
  value: Value,
  done: Done,
  emit: Emit,
): string {
  const { input, output } = value;
  const asIs = `if (${scalarsTest(scalars, input, emit.program)}) { ${output} = ${input}; ${done.leave} }`;

  const refinements = refined.map(({ reader, scalar, noMatch }) => {
    const after = `if (run.trace !== undefined) run.trace = ${emit.program.bind(noMatch)}; ${done.after}`;

    return `if (${scalarsTest([scalar], input, emit.program)}) {
      ${emit.fastPath(reader, value, { ...done, after })}
    }`;
  });

  if (container === undefined) return [asIs, ...refinements].join('\n');

  const test = container.inputKind === 'list' ? `Array.isArray(${input})` : classlessTest(input);

  return `${asIs}
    if (${test}) { ${emit.fastPath(container.reader, value, done)} }`;
}

export function taggedCode(
  { key, members }: TaggedFastPath,
  value: Value,
  done: Done,
  emit: Emit,
): string {
  const { program } = emit;
  const { input } = value;

  // Empty text may count as missing, which is the reader's to say.
  const known = [...members].filter(([tag]) => tag !== undefined && tag !== '');
  const indexes = program.bind(new Map(known.map(([tag], index) => [tag, index])));

  // V8 shares one inline cache among the loads of a property from one variable. With a variable for
  // each member, the test meets one hidden class, and TurboFan folds it away.
  const cases = known.map(([, member], index) => {
    const own = program.variable('member');

    return `case ${index}:
      const ${own} = ${input};
      if (${plainObjectTest(own, [key])}) { ${callReader(member, value, emit)} ${done.after} ${done.leave} }
      break;`;
  });

  return `switch (${objectTest(input)} ? ${indexes}.get(${input}[${literal(key)}]) : -1) {
    ${cases.join('\n')}
  }`;
}
