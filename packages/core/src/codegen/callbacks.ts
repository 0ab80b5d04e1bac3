// Writes the calls of refinements and converters. Each callback gets a call site of its own, whose
// target is a constant, so TurboFan can inline it.
import {
  CONVERTER_LABEL,
  failConversion,
  keepAttempts,
  readNext,
  recordAttempt,
} from '../readers/conversion.js';
import type {
  ConversionFastPath,
  ConvertedFastPath,
  Reader,
  RefineFastPath,
} from '../readers/reader.js';
import { FAILED } from '../readers/run.js';
import { refusePromise } from '../values/callbacks.js';
import { callReader, type Done, type Emit, type Value } from './emission.js';
import type { Program } from './program.js';
import { isBuiltInScalar, isLeaf } from './questions.js';
import { asIsTest, fitTest } from './scalars.js';

export function refineCode(
  { inner, predicate, refuse }: RefineFastPath,
  value: Value,
  done: Done,
  emit: Emit,
): string {
  const { program } = emit;
  const { output } = value;
  const [missed, read] = [program.variable('missed'), program.variable('read')];
  const code = emit.fastPath(
    inner,
    { ...value, isNeeded: true },
    { after: '', leave: `break ${read};` },
  );

  // The fast path of a scalar neither fails nor leaves a trace.
  const isScalar = isBuiltInScalar(inner);
  const hasResult = isScalar || `${output} !== ${program.bind(FAILED)} && ${output} !== undefined`;

  return `${missed}: {
    ${read}: { ${code} break ${missed}; }

    if (${hasResult}) {
      try {
        const answer = ${program.bind(predicate)}(${output});
        ${isScalar ? `if (answer === true) ${done.leave}` : 'if (answer !== true)'}
        ${output} = ${program.bind(refuse)}(answer, run);
      } catch (error) {
        ${output} = run.failAfter(run.faultFor(error));
      }
    }

    ${done.after}
    ${done.leave}
  }`;
}

/** Inside a union, the reader remembers what it made of each object. */
export function convertedCode(
  { from, conversion, rest }: ConvertedFastPath,
  value: Value,
  done: Done,
  emit: Emit,
): string {
  const { input } = value;
  const convert = `${callReader(conversion, value, emit)} ${done.after}`;

  // `from` may have a refinement, so from here on the value can't be left to the outer reader.
  const code = from
    ? `if (${fitTest(from, input, emit.program)}) { ${convert} } else ${emit.read(rest, value, done)}`
    : convert;

  return `if (typeof ${input} !== 'object' || run.memory === undefined) { ${code} ${done.leave} }`;
}

/**
 * The body of the function that calls one converter. It is not inlined by the emitter: V8 keeps the
 * variables that `next` captures in a heap context, which would slow every other use of `run`. Once
 * TurboFan has inlined the converter and `next`, escape analysis removes the closure and `site`.
 */
export function conversionBody(
  { converter, type, rest, builtIn }: ConversionFastPath,
  emit: Emit,
): string {
  const { program } = emit;

  return `let isContinued = false;
    let attempts;
    let result;

    const next = function (given) {
      const value = arguments.length === 0 ? input : given;
      isContinued = true;

      ${nextCode(rest, emit)}
    };

    try {
      const site = { context: run.options?.context, type: ${program.bind(type)} };

      result = ${program.bind(converter)}.convert(input, next, site);
      ${promiseRefusal('result', CONVERTER_LABEL, program)}
    } catch (error) {
      return ${program.bind(failConversion)}(error, attempts, run);
    }

    if (attempts !== undefined) return ${program.bind(keepAttempts)}(attempts, result, run);
    if (isContinued || ${asIsTest(builtIn, 'result', program) ?? false}) return result;

    return ${program.bind(builtIn)}.read(result, run, depth);`;
}

/** A scalar is read in place, as by the next converter of a chain, and taken back if that left anything. */
function nextCode(rest: Reader, emit: Emit): string {
  const { program } = emit;
  const asIs = asIsTest(rest, 'value', program);
  const attempt = `return ${program.bind(readNext)}(${program.bind(rest)}, value, run, depth, attempts ??= []);`;

  if (asIs !== undefined) return `if (${asIs}) return value; ${attempt}`;
  if (!isLeaf(rest)) return attempt;

  return `if (run.trace !== undefined) ${attempt}

    const { faults, casts } = run;
    let output;
    ${emit.read(rest, { input: 'value', output: 'output', level: 0, isNeeded: true }, { after: '' })}

    if (run.trace === undefined && run.casts === casts) return output;

    return ${program.bind(recordAttempt)}(run.retract(output, faults, casts), attempts ??= []);`;
}

/** `then` is looked up here, where the inline cache meets the results of one callback only. */
export function promiseRefusal(result: string, label: string, program: Program): string {
  return `if (typeof ${result} === 'object' && ${result}?.then !== undefined) {
    ${program.bind(refusePromise)}(${result}, ${program.bind(label)});
  }`;
}
