export type { Bench } from './bench.js';
export { reply, runChild } from './child.js';
export type { Contender } from './contender.js';
export { parsedInputs, plain } from './inputs.js';
export { aheadOf, target, within } from './targets.js';
