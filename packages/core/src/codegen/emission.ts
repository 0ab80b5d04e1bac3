// What the parts of the emitter share: the names in generated code, and the frame of a container.
import type { Reader } from '../readers/reader.js';
import type { Place } from '../readers/trace.js';
import type { Program } from './program.js';

/** The variables of one value: where it is, where its result goes, and how deep it lies. */
export interface Value {
  readonly input: string;
  readonly output: string;
  readonly level: number;
  /**
   * Whether a callback will be given the result. If not, it isn't built once `hasFailed` is set,
   * since the function's result is lost by then.
   */
  readonly isNeeded: boolean;
}

/** The code that follows a fast path that has read its value. */
export interface Done {
  /** Takes the trace, and so follows whatever may leave one. */
  readonly after: string;
  /** Skips the other ways to read the value. */
  readonly leave: string;
}

/** The code on the ways out of a read. */
export interface Ways extends Pick<Done, 'after'> {
  /** Follows the fast path. By default it goes on after the read. */
  readonly leave?: string | undefined;
  /** Reads a value that has left the fast path. By default it calls the value's reader. */
  readonly miss?: string | undefined;
}

/** The variable that gathers a container's branches, and the label that ends its read. */
export interface Parent {
  readonly trace: string;
  readonly exit: string;
}

/** What the code of one kind of fast path may ask of the emitter. */
export interface Emit {
  readonly program: Program;
  /**
   * The code of a reader's fast path. It ends in `done` if it has read the value. Otherwise it falls
   * through, and has called no callback, so that a reader can start over.
   */
  fastPath(reader: Reader, value: Value, done: Done): string;
  /** Code that sets a value's output: by the reader's fast path, or else by calling the reader. */
  read(reader: Reader, value: Value, ways: Ways): string;
}

/** A value that a container holds. `key` is the code of its step in a path. */
export interface Child extends Value {
  readonly key: string;
  readonly place: Place & { readonly reader: Reader };
}

export function callReader(reader: Reader, value: Value, { program }: Emit): string {
  const { input, output, level } = value;

  return `${output} = ${program.bind(reader)}.read(${input}, run, depth - ${level});`;
}

export function childOf({ level, isNeeded }: Value, { program }: Emit): Value {
  return {
    input: program.variable('input'),
    output: program.variable('output'),
    level: level + 1,
    isNeeded,
  };
}

/** Declares a child's output, reads it, and links any trace that it leaves to its parent's. */
export function readChild(child: Child, parent: Parent, emit: Emit, leave?: string): string {
  const { key, place, input, output } = child;
  const after = takeTrace(`${key}, ${emit.program.bind(place)}, ${input}, ${output}`, parent);

  return `let ${output};
    ${emit.read(place.reader, child, { after, leave })}`;
}

/** `branch` is the code of the arguments of `run.branch` that follow the trace. */
export function takeTrace(branch: string, { trace, exit }: Parent): string {
  return `if (run.trace !== undefined && (${trace} = run.branch(${trace}, ${branch})).failed) {
    hasFailed = true;
    if (run.isHalted) break ${exit};
  }`;
}

/** Puts the branches that a container's children leave in one trace. */
export function gathering(
  { output }: Value,
  done: Done,
  { program }: Emit,
  body: (parent: Parent) => string,
): string {
  const trace = program.variable('trace');
  const exit = program.variable('exit');

  return `let ${trace};
    ${exit}: { ${body({ trace, exit })} }
    if (${trace} !== undefined) { ${output} = run.finish(${trace}, ${output}); ${done.after} }
    ${done.leave}`;
}
