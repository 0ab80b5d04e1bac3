// Writes the code for lists, tuples and records.
import type { ListFastPath, RecordFastPath, TupleFastPath } from '../readers/reader.js';
import { FAILED } from '../readers/run.js';
import { setOwn } from '../values/objects.js';
import {
  childOf,
  gathering,
  readChild,
  takeTrace,
  type Done,
  type Emit,
  type Parent,
  type Value,
} from './emission.js';
import { dataTest, listTest, ownKeyTest } from './guards.js';
import { literal, type Program } from './program.js';
import { isBuiltInScalar, isLeaf, keepsInput } from './questions.js';
import { asIsTest } from './scalars.js';

export function listCode(fastPath: ListFastPath, value: Value, done: Done, emit: Emit): string {
  const { program } = emit;
  const index = program.variable('index');
  const length = program.variable('length');
  const items = program.variable('items');
  const { reportRepeats } = fastPath;
  const isNeeded = value.isNeeded || reportRepeats !== undefined;
  const item = { ...childOf(value, emit), key: index, place: fastPath.item, isNeeded };

  const repeats = ({ trace }: Parent): string =>
    reportRepeats
      ? `${trace} = ${program.bind(reportRepeats)}(${items}, ${value.input}, undefined, run, ${trace});`
      : '';

  // The copy has such an item already. A store that has met several elements kinds would also make
  // V8 convert each list of integers to the most general kind. The search for repeats must be told
  // of an item that a refinement has refused, though.
  const { reader } = fastPath.item;
  const isKept = keepsInput(reader) && (!reportRepeats || isBuiltInScalar(reader));
  const unchanged = isKept ? 'continue;' : undefined;

  // Use `slice()`: V8 may pretenure a `new Array` site, which delays collecting short-lived items.
  const code = gathering(
    value,
    done,
    emit,
    (parent) => `const ${items} = ${value.input}.slice();
      const ${length} = ${items}.length;

      for (let ${index} = 0; ${index} < ${length}; ${index}++) {
        const ${item.input} = ${items}[${index}];
        ${readChild(item, parent, emit, unchanged)}
        ${items}[${index}] = ${item.output};
      }

      ${repeats(parent)}
      ${value.output} = ${items};`,
  );

  return `if (${listTest(value.input, fastPath)}) { ${code} }
    ${loneCode(fastPath, value, done, emit)}`;
}

/** Any item but a scalar might hand the text back to this list, which its reader guards against. */
function loneCode(fastPath: ListFastPath, value: Value, done: Done, emit: Emit): string {
  const { takesLone, item: place, min, max } = fastPath;

  if (!takesLone || min > 1 || max < 1 || !isLeaf(place.reader)) return '';

  const item = { ...childOf(value, emit), input: value.input, key: 'undefined', place };
  const code = gathering(
    value,
    done,
    emit,
    (parent) => `run.casts++;
      ${readChild(item, parent, emit)}
      ${value.output} = [${item.output}];`,
  );

  return `if (typeof ${value.input} === 'string') { ${code} }`;
}

export function tupleCode(fastPath: TupleFastPath, value: Value, done: Done, emit: Emit): string {
  const { length } = fastPath.items;
  const items = fastPath.items.map((place, index) => {
    return { ...childOf(value, emit), key: literal(index), place };
  });

  const code = gathering(value, done, emit, (parent) => {
    const reads = items.map(
      (item) => `const ${item.input} = ${value.input}[${item.key}];
        ${readChild(item, parent, emit)}`,
    );

    return `${reads.join('\n')}
      ${value.output} = [${items.map(({ output }) => output).join(', ')}];`;
  });

  return `if (${listTest(value.input, { min: length, max: length })}) { ${code} }`;
}

export function recordCode(fastPath: RecordFastPath, value: Value, done: Done, emit: Emit): string {
  const { program } = emit;
  const { textKey, readKey, min, tooShort } = fastPath;
  const [sentKey, key] = [program.variable('sentKey'), program.variable('key')];
  const [record, count] = [program.variable('record'), program.variable('count')];
  const item = { ...childOf(value, emit), key: sentKey, place: fastPath.item };
  const isKept = (textKey && asIsTest(textKey, sentKey, program)) ?? false;

  // A later key is compared with those stored, so none may be left out after an error.
  const entry = { ...item, isNeeded: item.isNeeded || isKept === false };

  const code = gathering(
    value,
    done,
    emit,
    (parent) => `const ${record} = {};
      let ${count} = 0;

      for (const ${sentKey} in ${value.input}) {
        if (!${ownKeyTest(value.input, sentKey)}) continue;

        const ${entry.input} = ${value.input}[${sentKey}];
        let ${key} = ${sentKey};

        if (${entry.input} === undefined) continue;

        ${count}++;

        if (!${isKept}) {
          ${key} = ${program.bind(readKey)}(${sentKey}, ${record}, run, depth - ${entry.level});
          ${takeTrace(`${sentKey}, undefined, undefined, ${key}`, parent)}
          if (${key} === ${program.bind(FAILED)}) continue;
        }

        ${readChild(entry, parent, emit)}

        if (${entry.output} === undefined) continue;
        ${storing(record, key, entry.output, program)}
      }

      if (${count} < ${literal(min)}) {
        ${parent.trace} = run.join(${parent.trace}, run.fail(${program.bind(tooShort)}));
      }

      ${value.output} = ${record};`,
  );

  return `if (${dataTest(value.input, program)}) { ${code} }`;
}

/**
 * Does what `setOwn` does, without looking each key up in `Object.prototype`. Plain assignment only
 * goes wrong for `__proto__`, and for a key such as `toString` where `Object.prototype` is frozen.
 */
function storing(record: string, key: string, value: string, program: Program): string {
  const define = `${program.bind(setOwn)}(${record}, ${key}, ${value});`;

  return `if (${key} === '__proto__') ${define}
    else try { ${record}[${key}] = ${value}; } catch { ${define} }`;
}
