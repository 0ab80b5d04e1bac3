// Writes the code for a class or a shape: its fields, their checks, and then the object.
import type { ObjectFastPath } from '../readers/reader.js';
import { ObjectChecks } from './checks.js';
import { construction } from './construction.js';
import { convertedLoading } from './converted-keys.js';
import { childOf, gathering, readChild, type Done, type Emit, type Value } from './emission.js';
import type { Field, Fields } from './fields.js';
import { countPresent, fixedLoading } from './loading.js';
import { hasPattern, isLeaf } from './questions.js';
import { asIsTest } from './scalars.js';

export function objectCode(fastPath: ObjectFastPath, given: Value, done: Done, emit: Emit): string {
  const value = { ...given, isNeeded: given.isNeeded || hasCallbacks(fastPath) };

  // Telling a bare object from one with keys would call the key converters once more.
  const isAmbiguous = fastPath.bare === 'any' && fastPath.keys.kind === 'converted';

  return `${bareCode(fastPath, value, done, emit)}
    ${isAmbiguous ? '' : keyedCode(fastPath, value, done, emit)}`;
}

/** Whether the user's code runs once the fields are read. It does so after an error elsewhere too. */
function hasCallbacks({ build, checks, crossChecks, classChecks }: ObjectFastPath): boolean {
  if (build.kind === 'call' || checks.length + crossChecks.length + classChecks.length > 0)
    return true;

  return build.kind === 'assign' && build.setters.length + build.readOnlyDefaults.size > 0;
}

/** Any field but a scalar might hand the value back to this class, which its reader guards against. */
function bareCode(fastPath: ObjectFastPath, value: Value, done: Done, emit: Emit): string {
  const [place] = fastPath.fieldReaders;
  const { input } = value;

  if (fastPath.bare === 'none' || place === undefined || !isLeaf(place.reader)) return '';

  const field = { ...value, output: emit.program.variable('output'), key: 'undefined', place };
  const code = fieldsCode({ fastPath, value, fields: [field], isBare: true }, () => '', done, emit);

  return `if (typeof ${input} !== 'object' && typeof ${input} !== 'function') { ${code} }`;
}

function keyedCode(fastPath: ObjectFastPath, value: Value, done: Done, emit: Emit): string {
  const { program } = emit;
  const places = fastPath.fieldReaders.map((place) => ({ ...childOf(value, emit), place }));
  const source = { input: value.input, class: fastPath.class };
  const loaded =
    fastPath.keys.kind === 'fixed'
      ? fixedLoading(fastPath.keys, source, places, program)
      : convertedLoading(fastPath.keys, source, places, program);
  const { hasOthers, reportOthers } = loaded;

  // A nested object is only read here if its scalars and keys are in order. Any other goes to its
  // own function, so the errors that a program has met don't slow this one. Patterns are left for
  // later, since that function would run them again.
  const isScreened = value.level > 0 && fastPath.keys.kind === 'fixed';

  const fields = places.map((field, index): Field => {
    const { reader } = field.place;
    const isCheap = isScreened && !hasPattern(reader);
    const test = isCheap ? asIsTest(reader, field.input, program) : undefined;

    return { ...field, key: loaded.keys[index] as string, test };
  });

  const tests = [
    ...(isScreened ? [`!${hasOthers}`] : []),
    ...(fastPath.bare === 'any' ? [`${countPresent(fields)} > 0`] : []),
    ...fields.flatMap(({ test }) => test ?? []),
  ];

  // Only where unknown keys are dropped does a union ask which member has used the most.
  const others = (trace: string): string => {
    const report = reportOthers ? `if (${hasOthers}) ${trace} = ${reportOthers(trace)};` : '';
    const refusesOthers = fastPath.keys.kind === 'fixed' && reportOthers !== undefined;

    if (refusesOthers) return isScreened ? '' : report;

    return `${report} run.keysUsed += ${countPresent(fields)};`;
  };

  const code = fieldsCode({ fastPath, value, fields, isBare: false }, others, done, emit);

  return `{
    ${loaded.before}
    if (${loaded.guard}) {
      ${loaded.loads}
      if (${tests.join(' && ') || true}) { ${code} }
    }
  }`;
}

/** `others` writes what becomes of the keys that belong to no field. */
function fieldsCode(
  object: Fields,
  others: (trace: string) => string,
  done: Done,
  emit: Emit,
): string {
  const { value, fields } = object;

  return gathering(value, done, emit, (parent) => {
    const { trace, exit } = parent;
    const checks = new ObjectChecks(object, trace, emit.program);

    const reads = fields.map((field, index) => {
      const read =
        field.test === undefined
          ? readChild(field, parent, emit)
          : `const ${field.output} = ${field.input};`;

      return read + checks.deferOwn(index);
    });

    return `${checks.start()}
      ${reads.join('\n')}
      ${checks.deferRedirected()}
      ${others(trace)}

      if (${value.isNeeded ? '' : 'hasFailed || '}${trace}?.failed) {
        ${checks.shareAfterFault()}
        break ${exit};
      }

      ${checks.shareValues()}
      ${construction(object, parent, emit.program)}
      ${checks.shareDefaults()}
      ${checks.deferClassChecks()}`;
  });
}
