import { compileFunction } from 'node:vm';
import type { Probe } from './rounds.js';

/** One way to do a job. */
export interface Contender<Input> {
  readonly name: string;
  /**
   * The timed work, awaited if it returns a promise. Write it out for each contender, or use
   * `compileRun`: functions from one factory share their call sites, which slows all of them.
   */
  readonly run: (input: Input) => unknown;
  /** Brings a result to the form that `verify` expects. It is not timed. */
  readonly answer?: (result: never) => unknown;
}

type Loop = (passes: number) => unknown;

const SLICE_MS = 15;
const WARM_UP_MS = 250;

let loopCount = 0;
let runCount = 0;

/**
 * Compiles a contender's `run` from its own source text, so that it shares no call site with
 * another. The expression may use `input`, and the names in `constants`.
 *
 * @example
 * compileRun('schema.parse(input)', { schema });
 */
export function compileRun(
  expression: string,
  constants: Readonly<Record<string, unknown>>,
): Contender<unknown>['run'] {
  const source = `return function run${runCount++}(input) { return ${expression}; };`;
  const bind = compileFunction(source, Object.keys(constants)) as (
    ...values: unknown[]
  ) => Contender<unknown>['run'];

  return bind(...Object.values(constants));
}

/** Compiles a loop from its own source text, so that its call site only ever sees one function. */
function compileLoop<Input>(
  run: Contender<Input>['run'],
  inputs: readonly Input[],
  isAsync: boolean,
): Loop {
  const source = `
    return ${isAsync ? 'async' : ''} function loop${loopCount++}(passes) {
      for (let pass = 0; pass < passes; pass++) {
        for (let index = 0; index < inputs.length; index++) {
          results[index] = ${isAsync ? 'await' : ''} run(inputs[index]);
        }
      }
    };`;
  const bind = compileFunction(source, ['run', 'inputs', 'results']) as (
    ...values: unknown[]
  ) => Loop;

  // Results are stored, or the optimiser could leave out the work of building them.
  const results: unknown[] = inputs.map(() => null);

  return bind(run, inputs, results);
}

async function millisecondsOf(loop: Loop, passes: number): Promise<number> {
  const start = performance.now();
  await loop(passes);

  return performance.now() - start;
}

/** Runs the loop until it is optimised, and gives the number of passes that fill a slice. */
async function warmUp(loop: Loop, duration: number): Promise<number> {
  const end = performance.now() + duration;
  let passes = 1;

  while (performance.now() < end) {
    const elapsed = await millisecondsOf(loop, passes);
    passes = Math.min(passes * 4, Math.ceil((passes * SLICE_MS) / elapsed));
  }

  return passes;
}

/** A probe for the nanoseconds that a contender takes over one input. */
export async function stopwatch<Input>(
  { name, run }: Contender<Input>,
  inputs: readonly Input[],
  { warm }: { warm: boolean },
): Promise<Probe> {
  const first = run(inputs[0] as Input);
  await first;

  const loop = compileLoop(run, inputs, first instanceof Promise);
  const passes = await warmUp(loop, warm ? WARM_UP_MS : 0);
  const calls = passes * inputs.length;

  return { name, measure: async () => ((await millisecondsOf(loop, passes)) * 1e6) / calls };
}
