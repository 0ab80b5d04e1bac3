export type { Bench } from './bench.js';
export { reply, runChild } from './child.js';
export { compileRun, type Contender } from './contender.js';
export { parsedInputs, plain } from './inputs.js';
export { BEST_PEER } from './summary.js';
export { aheadOf, target, within, withinBestPeer } from './targets.js';
