import type { Reader } from '../readers/reader.js';
import type { Read } from '../readers/run.js';
import { conversionBody } from './callbacks.js';
import { mayGenerateCode } from './compile-function.js';
import { Emitter } from './emitter.js';
import { isBuiltInScalar } from './questions.js';

/** Code is written when it is first needed, since a reader that others inline may never be called. */
export function generateOnFirstUse(reader: Reader): Reader {
  const { fastPath } = reader;
  let generated: Read | undefined;

  if (fastPath === undefined || !mayGenerateCode()) return reader;

  return {
    fastPath,
    read(value, run, depth) {
      this.read = generated ??= generate(reader) ?? reader.read.bind(reader);

      return this.read(value, run, depth);
    },
  };
}

function generate(closure: Reader): Read | undefined {
  // A scalar alone gains nothing.
  if (isBuiltInScalar(closure)) return undefined;

  const emitter = new Emitter();
  const { program } = emitter;
  const { fastPath } = closure;
  const body =
    fastPath?.kind === 'conversion' ? conversionBody(fastPath, emitter) : bodyOf(closure, emitter);

  return program.compile(`function read(input, run, depth) { ${body} }`) as Read | undefined;
}

function bodyOf(closure: Reader, emitter: Emitter): string {
  const fallback = `return ${emitter.program.bind(closure)}.read(input, run, depth);`;
  const value = { input: 'input', output: 'output', level: 0, isNeeded: false };
  const code = emitter.read(closure, value, { after: '', miss: fallback });

  return `if (depth < ${emitter.deepest}) ${fallback}

    let output;
    let hasFailed = false;
    ${code}

    return output;`;
}
